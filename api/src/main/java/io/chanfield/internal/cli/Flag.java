package io.chanfield.internal.cli;

/**
 * A flag of a command. Every flag takes a value.
 *
 * @param name with its two hyphens, or empty for the words that follow no flag
 * @param placeholder stands for the value in the help
 * @param help one line
 */
public record Flag(String name, String placeholder, String help) {
    /** The flag as a user types it. */
    public String usage() {
        return (name + " " + placeholder).strip();
    }
}
