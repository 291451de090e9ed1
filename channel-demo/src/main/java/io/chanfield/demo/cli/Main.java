package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.internal.LongTasks;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Progress;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;

/** The entry point of {@code bin/chanfield}. */
public final class Main {
    /** Set by the launcher: the folder that holds bin, lib and plugins. */
    private static final String HOME = "chanfield.home";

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
            List<Path> plugins = takePluginFolders(words);
            Messages messages = new Messages(err);
            return dispatch(
                    commands(() -> Plugins.discover(plugins, messages::println), messages), words, out, messages);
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

    /** Of the jar or module that holds a class. */
    static String versionOf(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(module -> module.rawVersion())
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
                .orElse("unknown");
    }

    private static List<Command> commands(Supplier<Discovery> providers, Messages messages) {
        List<Command> commands = new ArrayList<>(List.of(
                new ProvidersCommand(providers),
                new ChannelCommand(providers, messages),
                new InspectCommand(),
                new LayoutCommand(),
                new SampleCommand(providers),
                new CompareCommand(providers),
                new VerifyCommand(providers),
                new CalibrateCommand(providers),
                new PaperCommand(providers)));
        ToolProvider.findFirst("fit")
                .filter(Command.class::isInstance)
                .map(Command.class::cast)
                .ifPresent(commands::add);
        return commands;
    }

    private static int dispatch(List<Command> commands, List<String> words, PrintWriter out, PrintWriter err) {
        String name = words.isEmpty() ? "" : words.remove(0);
        if (name.equals("help") && !words.isEmpty()) {
            name = words.set(0, "--help");
        }
        for (Command command : commands) {
            if (command.name().equals(name)) {
                return command.run(out, err, words.toArray(String[]::new));
            }
        }
        if (name.equals("--version")) {
            out.println("chanfield " + versionOf(Main.class));
            return Command.DONE;
        }
        boolean asked = List.of("--help", "-h", "help").contains(name);
        PrintWriter to = asked ? out : err;
        if (!asked && !name.isEmpty()) {
            to.println("chanfield: unknown command '" + name + "'");
        }
        to.println("Usage: chanfield COMMAND [FLAGS]");
        to.println();
        commands.forEach(command -> to.printf("  %-11s%s%n", command.name(), command.summary()));
        to.println();
        to.println("chanfield COMMAND --help lists a command's flags, with an example.");
        return asked ? Command.DONE : Command.BAD_USAGE;
    }

    private static List<Path> takePluginFolders(List<String> words) {
        List<Path> folders = new ArrayList<>();
        Optional.ofNullable(System.getProperty(HOME))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .ifPresent(folders::add);
        String flag = Command.PLUGINS.name();
        for (int i = 0; i < words.size(); ) {
            if (!words.get(i).equals(flag) && !words.get(i).startsWith(flag + "=")) {
                i++;
                continue;
            }
            String word = words.remove(i);
            String folder =
                    !word.equals(flag) ? word.substring(flag.length() + 1) : i < words.size() ? words.remove(i) : "";
            if (folder.isEmpty() || !Files.isDirectory(Path.of(folder))) {
                throw new IllegalArgumentException(flag + " needs a folder of jars, and '" + folder + "' is none");
            }
            folders.add(Path.of(folder));
        }
        return folders;
    }
}
