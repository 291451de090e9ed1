package io.chanfield.internal;

/** A line for the user that does not stop the work. It prints with the label of its severity. */
public record Message(Severity severity, String text) {
    public enum Severity {
        /** What was read or done. */
        INFO(""),
        /** Something that is right, but may surprise. */
        NOTE("note: "),
        /** Something that may make the results differ from what the user meant. */
        WARNING("warning: ");

        private final String label;

        Severity(String label) {
            this.label = label;
        }
    }

    public static Message info(String text) {
        return new Message(Severity.INFO, text);
    }

    public static Message note(String text) {
        return new Message(Severity.NOTE, text);
    }

    public static Message warning(String text) {
        return new Message(Severity.WARNING, text);
    }

    /** The same message, said of a subject such as a file. */
    public Message about(String subject) {
        return new Message(severity, subject + ": " + text);
    }

    @Override
    public String toString() {
        return severity.label + text;
    }
}
