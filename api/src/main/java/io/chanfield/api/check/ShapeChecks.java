package io.chanfield.api.check;

import static io.chanfield.api.check.Probes.ALLOWANCE;

import io.chanfield.api.Acf;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether a field has the kind of ACF that was asked for. A provider may refuse a kind, but not serve another.
 *
 * <p>At d/2 each shape here is 0.15 or more above the exponential, where the tolerance is at most 0.06 + 4.5 * 0.008 =
 * 0.096. So the exponential is 7 standard errors beyond it, and passes with a chance of 1e-12. The longer lag tells the
 * shapes from each other.
 *
 * @param thorough whether to go beyond d/2, to the longer lag, the variance and other distances
 */
record ShapeChecks(Slice field, boolean thorough) {
    private static final double NEAR_ERROR = 0.008;
    private static final double FAR_ERROR = 0.012;

    /** A cap or a floor on the distance gives a correlation near 0 or 1 here, so little precision is needed. */
    private static final double EXTREME_ERROR = 0.03;

    private static final double D = 2 * Probes.D;

    /** The lag is in decorrelation distances, and the further distances are in metres. */
    private record Shape(String name, Acf acf, double farLag, List<Double> distances) {}

    /** The sampled ACF has one distance, because a provider may need a long fit for each. */
    private static final List<Shape> SHAPES = List.of(
            new Shape("Gaussian", Acf.gaussian(D), 1.5, List.of(0.01, 100_000.0)),
            new Shape("combined", Acf.combined(D), 1.5, List.of(0.01, 100_000.0)),
            new Shape("sampled", dampedWave(), 2, List.of()));

    static Stream<Acf> acfs() {
        return SHAPES.stream()
                .flatMap(shape -> Stream.concat(
                        Stream.of(shape.acf()),
                        shape.distances().stream().map(shape.acf()::withDecorrelationDistance)));
    }

    void run(Findings findings) {
        for (Shape shape : SHAPES) {
            findings.optionalSection(shape.name(), under -> {
                Lattice near = correlation(under, shape, 0.5, 2 * ALLOWANCE, NEAR_ERROR);
                if (thorough) {
                    correlation(under, shape, shape.farLag(), ALLOWANCE, FAR_ERROR);
                    Lattice.Mean variance = near.variance();
                    under.estimate("variance", variance.value(), 1, ALLOWANCE, variance.standardError(), 1);
                    shape.distances().forEach(distance -> atDistance(under, shape.acf(), distance));
                }
            });
        }
    }

    private Lattice correlation(Findings findings, Shape shape, double lag, double allowance, double wanted) {
        double metres = lag * shape.acf().decorrelationDistance();
        Lattice lattice = Lattice.overall(field, shape.acf(), metres, wanted);
        Lattice.Mean measured = lattice.overall();
        double exponential = StrictMath.exp(-lag);
        boolean looksExponential =
                Math.abs(measured.value() - exponential) <= allowance + Findings.STANDARD_ERRORS * wanted;
        findings.failingWith("the field does not have the " + shape.name() + " ACF that was asked for"
                        + (looksExponential
                                ? ": is the exponential served instead? That has " + Findings.rounded(exponential)
                                : ""))
                .estimate(
                        "correlation at " + lag + " d",
                        measured.value(),
                        shape.acf().correlation(metres),
                        allowance,
                        measured.standardError(),
                        wanted);
        return lattice;
    }

    private void atDistance(Findings findings, Acf shape, double distance) {
        findings.optionalSection("d = " + DistanceChecks.metres(distance), under -> {
            Lattice.Mean measured = Lattice.overall(
                            field, shape.withDecorrelationDistance(distance), distance, EXTREME_ERROR)
                    .overall();
            under.failingWith(
                            "is the decorrelation distance " + (measured.value() < 1 / Math.E ? "capped?" : "floored?"))
                    .estimate(
                            "correlation at d",
                            measured.value(),
                            1 / Math.E,
                            2 * ALLOWANCE,
                            measured.standardError(),
                            EXTREME_ERROR);
        });
    }

    /** exp(-r²/8) sin(2r) / 2r. Both factors are ACFs in space, so the product is one, and it dips below 0 unlike the rest. */
    private static Acf dampedWave() {
        double[] r = IntStream.rangeClosed(0, 32).mapToDouble(i -> i / 8.0).toArray();
        double[] rho = Arrays.stream(r)
                .map(x -> x == 0 ? 1 : StrictMath.exp(-x * x / 8) * StrictMath.sin(2 * x) / (2 * x))
                .toArray();
        return Acf.sampled(r, rho).withDecorrelationDistance(D);
    }
}
