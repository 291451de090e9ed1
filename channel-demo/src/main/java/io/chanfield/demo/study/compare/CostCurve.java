package io.chanfield.demo.study.compare;

import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Timing;
import io.chanfield.internal.io.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** A provider's total time against the number of positions, from a run in each round. What was not run is marked as estimated. */
record CostCurve(String label, List<CostRun> rounds) {
    private static final double FEW = CostRun.POSITIONS[0];
    private static final double MANY = 1e9;
    private static final String UNDECIDED = "cannot tell";

    static Table breakEvenTable() {
        return new Table(
                "Break-even", "variables", "faster for few", "faster for many", "from positions", "basis", "pair");
    }

    Timing secondsAt(double positions) {
        return new Timing(rounds.stream().map(run -> run.secondsAt(positions)).toList());
    }

    boolean isMeasured(double positions) {
        return !isScaled() && positions <= positionsReached();
    }

    /** A crossing is given only if the timings decide both ends. */
    List<String> breakEvenRow(CostCurve other) {
        String forFew = fasterAt(FEW, other);
        String forMany = fasterAt(MANY, other);
        boolean decided = !forFew.equals(UNDECIDED) && !forMany.equals(UNDECIDED);
        OptionalDouble crossing = decided && !forFew.equals(forMany) ? lastCrossing(other) : OptionalDouble.empty();
        double basis = crossing.orElse(MANY);
        return List.of(
                Integer.toString(rounds.get(0).variables),
                forFew,
                forMany,
                crossing.isPresent() ? Decimals.rough(crossing.getAsDouble()) : decided ? "no crossing" : UNDECIDED,
                isMeasured(basis) && other.isMeasured(basis) ? "measured" : "estimated",
                label + " and " + other.label);
    }

    /** The medians, with bars for the spread of the rounds. */
    Series series() {
        double[] positions = CostRun.POSITIONS;
        List<Timing> times = Arrays.stream(positions).mapToObj(this::secondsAt).toList();
        double[] medians = times.stream().mapToDouble(Timing::median).toArray();
        String beyond =
                isMeasured(positions[positions.length - 1]) ? "" : ", estimated beyond " + (long) positionsReached();
        Series curve = isScaled()
                ? Series.dashed(
                        label + ", scaled from " + rounds.get(0).variablesRun + " variables", positions, medians)
                : Series.line(label + beyond, positions, medians);
        return curve.withBars(
                times.stream().mapToDouble(Timing::low).toArray(),
                times.stream().mapToDouble(Timing::high).toArray());
    }

    private boolean isScaled() {
        return rounds.get(0).variablesRun < rounds.get(0).variables;
    }

    private double positionsReached() {
        return rounds.stream().mapToDouble(CostRun::positionsReached).min().orElseThrow();
    }

    private String fasterAt(double positions, CostCurve other) {
        Timing ours = secondsAt(positions);
        Timing theirs = other.secondsAt(positions);
        return ours.beats(theirs) ? label : theirs.beats(ours) ? other.label : UNDECIDED;
    }

    /** The number of positions beyond which the order of the two medians no longer changes. */
    private OptionalDouble lastCrossing(CostCurve other) {
        DoublePredicate isCheaper = positions ->
                secondsAt(positions).median() < other.secondsAt(positions).median();
        boolean atLast = isCheaper.test(MANY);
        return DoubleStream.concat(
                        DoubleStream.iterate(MANY, positions -> positions > FEW, positions -> positions / 1.02),
                        DoubleStream.of(FEW))
                .filter(positions -> isCheaper.test(positions) != atLast)
                .findFirst();
    }
}
