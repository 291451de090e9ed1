package io.chanfield.api.check;

import io.chanfield.api.check.CheckResult.Outcome;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns measurements into results under a heading, with the tolerances that sampling error gives them. */
record Findings(String heading, Consumer<CheckResult> sink) {
    /** A right provider is this many standard errors off in 7 of a million checks, so fails 1 run of the kit in 1,000. */
    static final double STANDARD_ERRORS = 4.5;

    /** Kolmogorov's distribution has the same tail beyond this. */
    private static final double KOLMOGOROV_LIMIT = 2.51;

    Findings under(String part) {
        return new Findings(heading.isEmpty() ? part : heading + ", " + part, sink);
    }

    /** Runs checks of what the provider has declared. An exception fails them. */
    void section(String part, Consumer<Findings> checks) {
        try {
            checks.accept(under(part));
        } catch (RuntimeException | LinkageError e) {
            under(part).unmeasured(Outcome.FAILED, e.toString());
        }
    }

    /** Runs checks of what a provider may refuse. */
    void optionalSection(String part, Consumer<Findings> checks) {
        section(part, findings -> {
            try {
                checks.accept(findings);
            } catch (UnsupportedOperationException e) {
                findings.unmeasured(Outcome.NOT_OFFERED, String.valueOf(e.getMessage()));
            }
        });
    }

    void unmeasured(Outcome outcome, String note) {
        sink.accept(new CheckResult(heading, outcome, Double.NaN, Double.NaN, Double.NaN, note));
    }

    void within(String name, double measured, double expected, double tolerance) {
        Outcome outcome = Math.abs(measured - expected) <= tolerance ? Outcome.PASSED : Outcome.FAILED;
        sink.accept(new CheckResult(heading + ": " + name, outcome, measured, expected, tolerance, ""));
    }

    void none(String faults, long count) {
        within(faults, (double) count, 0, 0);
    }

    void sameBits(String when, double[] a, double[] b) {
        none(
                "values that change " + when,
                IntStream.range(0, a.length)
                        .filter(i -> Double.compare(a[i], b[i]) != 0)
                        .count());
    }

    /** The allowance is for the error of a method, beyond that of sampling. */
    void correlation(String name, double[] a, double[] b, double expected, double allowance) {
        double error = (1 - expected * expected) / Math.sqrt(a.length);
        within("correlation " + name, Moments.of(a, b).correlation(), expected, allowance + STANDARD_ERRORS * error);
    }

    void independent(String name, double[] a, double[] b) {
        correlation(name, a, b, 0, 0);
    }

    void variance(String name, double[] values) {
        within(name, Moments.of(values, values).variance(), 1, STANDARD_ERRORS * Math.sqrt(2.0 / values.length));
    }

    void standardNormal(double[] values) {
        GoodnessOfFit test = GoodnessOfFit.normal(values);
        within("mean", test.mean(), 0, STANDARD_ERRORS / Math.sqrt(values.length));
        variance("variance", values);
        within("gap to the normal CDF", test.distance(), 0, KOLMOGOROV_LIMIT / Math.sqrt(values.length));
    }

    void refused(String calls, Class<? extends RuntimeException> with, Runnable... attempts) {
        none(
                calls + " not refused with " + with.getSimpleName(),
                Arrays.stream(attempts)
                        .filter(attempt -> !isRefused(attempt, with))
                        .count());
    }

    private static boolean isRefused(Runnable attempt, Class<? extends RuntimeException> with) {
        try {
            attempt.run();
            return false;
        } catch (RuntimeException e) {
            return with.isInstance(e) && e.getMessage() != null;
        }
    }
}
