package io.chanfield.internal.cli;

import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** A command of {@code chanfield}. This class gives all of them the same help, error messages and exit statuses. */
public abstract class Command implements ToolProvider {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;

    /** The launcher takes this flag off before any command sees it. */
    public static final Flag PLUGINS = new Flag("--plugins", "DIR", "a folder of jars with further providers");

    private final String name;
    private final String summary;
    private final String example;
    private final List<FlagGroup> groups;

    /** The example is the words after the command's name. */
    protected Command(String name, String summary, String example, Flag... flags) {
        this(name, summary, example, List.of(FlagGroup.of("Flags", flags)));
    }

    /** The first group has the flags that are needed, if any are. The help adds {@link #PLUGINS} to the last. */
    protected Command(String name, String summary, String example, List<FlagGroup> groups) {
        this.name = name;
        this.summary = summary;
        this.example = example;
        this.groups = List.copyOf(groups);
    }

    /**
     * Does the work. Results go to {@code out} or to files, and messages to {@code err}.
     *
     * @return {@link #DONE}, or {@link #FAILED} for a check that did not pass
     * @throws IllegalArgumentException for a mistake in the arguments or in an input file
     * @throws IOException if reading or writing fails
     */
    protected abstract int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException;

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
                return DONE;
            }
            return execute(new Arguments(FlagGroup.all(groups), words), out, err);
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            err.println("chanfield " + name + ": " + e.getMessage());
            return BAD_USAGE;
        } catch (IOException e) {
            err.println("chanfield " + name + ": " + FileErrors.describe(e));
            return FAILED;
        } catch (UncheckedIOException e) {
            err.println("chanfield " + name + ": " + FileErrors.describe(e.getCause()));
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void printHelp(PrintWriter out) {
        out.println("chanfield " + name + ": " + summary);
        out.println();
        List<FlagGroup> listed = new ArrayList<>(groups);
        listed.add(listed.remove(listed.size() - 1).and(List.of(PLUGINS)));
        String needed = listed.get(0).isNeeded()
                ? listed.get(0).flags().stream().map(flag -> " " + flag.usage()).collect(Collectors.joining())
                : "";
        out.println("Usage: chanfield " + name + needed + " [FLAGS]");
        int width = FlagGroup.all(listed).stream()
                .mapToInt(flag -> flag.usage().length())
                .max()
                .orElseThrow();
        for (FlagGroup group : listed) {
            out.println();
            out.println(group.title() + ":");
            for (Flag flag : group.flags()) {
                out.println("  " + flag.usage()
                        + " ".repeat(width + 2 - flag.usage().length()) + flag.help());
            }
        }
        out.println();
        out.println("Example:");
        out.println(("  chanfield " + name + " " + example).stripTrailing());
    }
}
