package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.demo.cli.channel.ChannelCommand;
import io.chanfield.demo.settings.Guarded;
import io.chanfield.demo.settings.Manifest;
import io.chanfield.demo.settings.Plugins;
import io.chanfield.internal.LongTasks;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Progress;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;

/** The entry point of {@code bin/chanfield}. */
public final class Main {

    /** Commands that the help lists together. */
    private record Group(String title, List<Command> commands) {}

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Charset terminal = Charset.forName(System.getProperty("native.encoding"));
        PrintWriter err = new PrintWriter(System.err, true, terminal);
        LongTasks.reportTo(task -> Progress.ifSlow(err, task));
        System.exit(run(new PrintWriter(System.out, true, terminal), err, args));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        try {
            List<Path> plugins = Plugins.takeFolders(words);
            return dispatch(commands(() -> Plugins.discover(plugins, err::println)), words, out, err);
        } catch (IllegalArgumentException e) {
            err.println("chanfield: " + e.getMessage());
            return Command.BAD_USAGE;
        } catch (Guarded.Failure e) {
            err.println("chanfield: " + e.getMessage());
            return Command.FAILED;
        } catch (OutOfMemoryError e) {
            err.println(
                    "chanfield: out of memory; give Java more, as in CHANFIELD_OPTS=-Xmx4g, or use fewer --threads");
            return Command.FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static List<Group> commands(Supplier<Discovery> providers) {
        List<Command> fields = new ArrayList<>(
                List.of(new ProvidersCommand(providers), new SampleCommand(providers), new CompareCommand(providers)));
        ToolProvider.findFirst("fit")
                .filter(Command.class::isInstance)
                .map(Command.class::cast)
                .ifPresent(fields::add);
        return List.of(
                new Group("Draw channels", List.of(new ChannelCommand(providers), new CoverageCommand(providers))),
                new Group(
                        "Prepare your inputs",
                        List.of(new InspectCommand(), new LayoutCommand(), new EstimateCommand(providers))),
                new Group("Work with the random fields", fields),
                new Group(
                        "Check Chanfield, or a provider of your own",
                        List.of(
                                new CalibrateCommand(providers),
                                new VerifyCommand(providers),
                                new PaperCommand(providers))));
    }

    private static int dispatch(List<Group> groups, List<String> words, PrintWriter out, PrintWriter err) {
        String name = words.isEmpty() ? "" : words.remove(0);
        if (name.equals("help") && !words.isEmpty()) {
            name = words.set(0, "--help");
        }
        for (Command command :
                groups.stream().flatMap(group -> group.commands.stream()).toList()) {
            if (command.name().equals(name)) {
                return command.run(out, err, words.toArray(String[]::new));
            }
        }
        if (name.equals("--version")) {
            out.println("chanfield " + Manifest.versionOf(Main.class));
            return Command.DONE;
        }
        boolean asked = List.of("--help", "-h", "help").contains(name);
        PrintWriter to = asked ? out : err;
        if (!asked && !name.isEmpty()) {
            to.println("chanfield: unknown command '" + name + "'");
        }
        to.println("Usage: chanfield COMMAND [FLAGS]");
        for (Group group : groups) {
            to.printf("%n%s:%n", group.title);
            group.commands.forEach(command -> to.printf("  %-11s%s%n", command.name(), command.summary()));
        }
        to.println();
        to.println("estimate fits the channel model to your measurements, fit fits sinusoids to an ACF,");
        to.println("and calibrate fits nothing: it compares the model with 3GPP's published results.");
        to.println();
        to.println("chanfield COMMAND --help lists a command's flags, with an example.");
        return asked ? Command.DONE : Command.BAD_USAGE;
    }
}
