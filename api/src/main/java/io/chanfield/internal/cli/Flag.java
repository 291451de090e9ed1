package io.chanfield.internal.cli;

/**
 * A flag of a command.
 *
 * @param name with its two hyphens, or empty for the words that follow no flag
 * @param placeholder stands for the value in the help, or empty for a switch, which needs none
 * @param help one line
 */
public record Flag(String name, String placeholder, String help) {
    /** The flag as a user types it. */
    public String usage() {
        return (name + " " + placeholder).strip();
    }
}
