package io.chanfield.api.check;

/**
 * The outcome of one check of the {@link ConformanceKit}. A check of bits or of errors counts faults, and expects 0.
 *
 * @param name what was checked
 * @param outcome whether it passed
 * @param measured what was found; NaN if the check could not run
 * @param expected what theory says; NaN if the check could not run
 * @param tolerance how far the two may differ; NaN if the check could not run
 * @param note why the check could not run, and otherwise empty
 */
public record CheckResult(
        String name, Outcome outcome, double measured, double expected, double tolerance, String note) {

    /** Whether a check passed. */
    public enum Outcome {
        /** The measured value is within the tolerance. */
        PASSED,
        /** It is not, or the provider threw an exception. */
        FAILED,
        /** The provider does not offer this, and says so. */
        NOT_OFFERED
    }

    /** {@return whether the outcome is {@link Outcome#FAILED}} */
    public boolean failed() {
        return outcome == Outcome.FAILED;
    }
}
