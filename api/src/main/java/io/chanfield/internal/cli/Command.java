package io.chanfield.internal.cli;

import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** A command of {@code chanfield}. This class gives all of them the same help, error messages and exit statuses. */
public abstract class Command implements ToolProvider {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;

    private final String name;
    private final String summary;
    private final String example;
    private final List<Flag> flags;

    /** The example is the words after the command's name. */
    protected Command(String name, String summary, String example, Flag... flags) {
        this.name = name;
        this.summary = summary;
        this.example = example;
        this.flags = List.of(flags);
    }

    /**
     * Does the work. Results go to {@code out} or to files, and messages to {@code err}.
     *
     * @throws IllegalArgumentException for a mistake in the arguments or in an input file
     * @throws IOException if reading or writing fails
     */
    protected abstract void execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException;

    @Override
    public final String name() {
        return name;
    }

    public final String summary() {
        return summary;
    }

    @Override
    public final int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = List.of(args);
        try {
            if (words.contains("--help") || words.contains("-h")) {
                printHelp(out);
            } else {
                execute(new Arguments(flags, words), out, err);
            }
            return DONE;
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            err.println("chanfield " + name + ": " + e.getMessage());
            return BAD_USAGE;
        } catch (IOException e) {
            err.println("chanfield " + name + ": " + FileErrors.describe(e));
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void printHelp(PrintWriter out) {
        out.println("chanfield " + name + ": " + summary);
        out.println();
        int width = flags.stream().mapToInt(flag -> flag.usage().length()).max().orElse(0);
        for (Flag flag : flags) {
            out.println(
                    "  " + flag.usage() + " ".repeat(width + 2 - flag.usage().length()) + flag.help());
        }
        out.println((flags.isEmpty() ? "" : System.lineSeparator()) + "Example:");
        out.println(("  chanfield " + name + " " + example).stripTrailing());
    }
}
