package io.chanfield.api.check;

/**
 * The outcome of one check of the {@link ConformanceKit}. A check of bits or of errors counts faults, and expects 0.
 *
 * @param name what was checked
 * @param outcome whether it passed
 * @param measured what was found; NaN if the check could not run
 * @param expected what theory says; NaN if the check could not run
 * @param tolerance how far the two may differ; NaN if the check could not run
 * @param note why the check could not run, what a failure points to, or a caution on a pass; often empty
 */
public record CheckResult(
        String name, Outcome outcome, double measured, double expected, double tolerance, String note) {

    /** Starts the note of a result that is {@link #undecided}. */
    static final String UNDECIDED = "not checked: ";

    /** Whether a check passed. */
    public enum Outcome {
        /** The measured value is within the tolerance. */
        PASSED,
        /** It is not, or the provider threw an exception. */
        FAILED,
        /** There is no verdict: the provider does not offer this and says so, or the check is {@link #undecided}. */
        NOT_OFFERED
    }

    /** {@return whether the outcome is {@link Outcome#FAILED}} */
    public boolean failed() {
        return outcome == Outcome.FAILED;
    }

    /**
     * Tells a check that is missing from one that does not apply. Both have the outcome {@link Outcome#NOT_OFFERED}.
     *
     * @return whether the check applies to the provider, but could not be made or could not decide; the note says why
     */
    public boolean undecided() {
        return outcome == Outcome.NOT_OFFERED && note.startsWith(UNDECIDED);
    }
}
