package io.chanfield.api.check;

import io.chanfield.api.check.CheckResult.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Turns measurements into results under a heading, with the tolerances that sampling error gives them.
 *
 * @param diagnosis the note of a result that fails
 */
record Findings(String heading, String diagnosis, Consumer<CheckResult> sink) {
    /**
     * A right provider is this many standard errors off in 7 of a million checks. The kit makes up to some 400 statistical
     * ones, so it fails at most 1 right provider in 350, and far fewer of those that leave their allowances unused.
     */
    static final double STANDARD_ERRORS = 4.5;

    /** Kolmogorov's distribution has the same tail beyond this. */
    private static final double KOLMOGOROV_LIMIT = 2.51;

    Findings(Consumer<CheckResult> sink) {
        this("", "", sink);
    }

    /** To three digits, for a note. */
    static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    Findings under(String part) {
        return new Findings(heading.isEmpty() ? part : heading + ", " + part, "", sink);
    }

    Findings failingWith(String note) {
        return new Findings(heading, note, sink);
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
        boolean passed = Math.abs(measured - expected) <= tolerance;
        sink.accept(new CheckResult(
                heading + ": " + name,
                passed ? Outcome.PASSED : Outcome.FAILED,
                measured,
                expected,
                tolerance,
                passed ? "" : diagnosis));
    }

    /** Hands on a result from elsewhere, under this heading. */
    void relay(CheckResult result) {
        sink.accept(new CheckResult(
                under(result.name()).heading(),
                result.outcome(),
                result.measured(),
                result.expected(),
                result.tolerance(),
                result.note()));
    }

    /** For a check that the kit could not make, or that could not decide. */
    void notChecked(String name, String reason) {
        new Findings(heading + ": " + name, "", sink).unmeasured(Outcome.NOT_OFFERED, CheckResult.UNDECIDED + reason);
    }

    /** An estimate whose standard error is larger than wanted can still fail, but cannot pass. */
    void estimate(
            String name, double measured, double expected, double allowance, double standardError, double wanted) {
        double tolerance = allowance + STANDARD_ERRORS * standardError;
        if (standardError > wanted && Math.abs(measured - expected) <= tolerance) {
            notChecked(
                    name,
                    "the fields differ too much from seed to seed: " + rounded(measured) + " has a standard error of "
                            + rounded(standardError) + ", and a verdict needs " + wanted);
        } else {
            within(name, measured, expected, tolerance);
        }
    }

    void none(String faults, long count) {
        within(faults, (double) count, 0, 0);
    }

    /** A pass, with a caution or an empty note. */
    void noneFound(String faults, String note) {
        sink.accept(new CheckResult(heading + ": " + faults, Outcome.PASSED, 0, 0, 0, note));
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
