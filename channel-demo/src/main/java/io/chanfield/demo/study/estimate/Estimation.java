package io.chanfield.demo.study.estimate;

import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.internal.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** The fits to a drive test, one for each state that has enough positions, and the files that give them to the model. */
public final class Estimation {
    /** The state of measurements whose line of sight is not known. */
    public static final String ANY_STATE = "all";

    static final int LEAST_POINTS = 50;

    /** A correlation between sites with a larger error is not written. */
    private static final double SETTLED = 0.25;

    /** The one with the most positions is first. */
    final List<StateFit> fits = new ArrayList<>();

    final MeasuredAcf acf;

    private final boolean oneState;

    /**
     * Fits the rows, and passes on its doubts.
     *
     * @throws IllegalArgumentException if no state has enough positions
     */
    public Estimation(List<Measurement> rows, Consumer<Message> user) {
        List<DriveTest> tests = DriveTest.grouped(rows, Measurement::state).stream()
                .map(DriveTest::of)
                .sorted(Comparator.comparingInt(test -> -test.points().size()))
                .toList();
        oneState = tests.size() == 1;
        int most = tests.isEmpty() ? 0 : tests.get(0).points().size();
        if (most < LEAST_POINTS) {
            throw new IllegalArgumentException("too few rows: a fit needs " + LEAST_POINTS + " different positions"
                    + (tests.size() > 1 ? " in one state" : "") + ", and the test has " + most);
        }
        for (DriveTest test : tests) {
            String state = test.points().get(0).state();
            if (test.points().size() < LEAST_POINTS) {
                user.accept(Message.warning(state + " has only "
                        + Words.count(test.points().size(), "position") + ", and keeps 3GPP's values"));
            } else {
                StateFit fit = new StateFit(test);
                fits.add(fit);
                new Doubts(fit)
                        .all()
                        .forEach(doubt -> user.accept(
                                Message.warning((state.equals(ANY_STATE) ? "" : "in " + state + ", ") + doubt)));
            }
        }
        acf = new MeasuredAcf(fits.get(0));
        if (betweenSites().isEmpty() && fits.stream().anyMatch(fit -> fit.betweenSites.isPresent())) {
            user.accept(Message.note(
                    "the sites were seldom measured at the same places, so their correlation is not known"));
        }
        betweenSites()
                .filter(rho -> rho.value() < 0)
                .ifPresent(
                        rho -> user.accept(
                                Message.note(
                                        "the correlation between sites comes out below 0, which the model does not have; rho_sites_SF is 0")));
    }

    /** Whether all measurements have one state, so that its ACF may serve every link. */
    public boolean hasOneState() {
        return oneState;
    }

    /** Those that were fitted. */
    public List<String> states() {
        return fits.stream().map(StateFit::state).toList();
    }

    /** Over all states, each weighted by its precision. */
    Optional<Estimate> betweenSites() {
        List<Estimate> each =
                fits.stream().flatMap(fit -> fit.betweenSites.stream()).toList();
        double precision = each.stream()
                .mapToDouble(rho -> 1 / (rho.error() * rho.error()))
                .sum();
        return Optional.of(new Estimate(
                        each.stream()
                                        .mapToDouble(rho -> rho.value() / (rho.error() * rho.error()))
                                        .sum()
                                / precision,
                        1 / Math.sqrt(precision)))
                .filter(rho -> rho.error() < SETTLED);
    }

    /** For {@code --parameters}. The test says whether the scenario has a further parameter in a state. */
    public String parametersCsv(BiPredicate<String, String> scenarioHas) {
        CsvRows rows = new CsvRows();
        rows.text("state")
                .text("parameter")
                .text("value")
                .text("standard_error")
                .end();
        for (StateFit fit : fits) {
            add(rows, fit.state(), "PL_intercept", fit.interceptDb());
            add(rows, fit.state(), "PL_slope", fit.slopeDb());
            add(rows, fit.state(), "sigma_SF", fit.sigmaDb);
            if (scenarioHas.test(fit.state(), "sigma_SF_far")) {
                add(rows, fit.state(), "sigma_SF_far", fit.sigmaDb);
            }
            add(rows, fit.state(), "dcor_SF", fit.distanceMetres);
        }
        betweenSites()
                .filter(rho -> scenarioHas.test(ANY_STATE, "rho_sites_SF"))
                .ifPresent(rho ->
                        add(rows, ANY_STATE, "rho_sites_SF", new Estimate(Math.max(0, rho.value()), rho.error())));
        return rows.toString();
    }

    /** For {@code --shadowing-acf}, of the state with the most positions. */
    public String acfCsv() {
        return acf.csv();
    }

    private static void add(CsvRows rows, String state, String name, Estimate figure) {
        rows.text(state)
                .text(name)
                .fixed(figure.value(), 3)
                .fixed(figure.error() < 1e9 ? figure.error() : Double.NaN, 3)
                .end();
    }
}
