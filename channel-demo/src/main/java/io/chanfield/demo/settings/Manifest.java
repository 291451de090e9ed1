package io.chanfield.demo.settings;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.input.Checksum;
import io.chanfield.demo.input.Input;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.FileErrors;
import io.chanfield.internal.io.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Every setting, version and input checksum of a run, as Java properties. It holds nothing that the results do not depend
 * on, such as the date or the number of threads, so a repeated run has the same manifest.
 */
public final class Manifest {
    public static final String FILE_NAME = "manifest.properties";
    private static final String FORMAT = "1";
    private static final String SETTING = "setting.";
    private static final String CHECKSUM = "sha256.";

    private static final String PLUGIN = CHECKSUM + "plugin";

    private final Properties entries = new Properties();

    public Manifest() {
        entries.setProperty("format", FORMAT);
        entries.setProperty("version.chanfield", versionOf(Manifest.class));
    }

    /** Of the jar or module that holds a class. */
    public static String versionOf(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(module -> module.rawVersion())
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
                .orElse("unknown");
    }

    public static Manifest read(Path file, Consumer<Message> notes) throws IOException {
        Manifest manifest = new Manifest();
        manifest.entries.clear();
        Properties raw = new Properties();
        try (InputStream in = FileErrors.openInput(file)) {
            BufferedReader text = TextDecoder.open(file.toString(), in, Optional.empty(), notes);
            try {
                raw.load(text);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
            }
        }
        raw.stringPropertyNames()
                .forEach(key ->
                        manifest.entries.setProperty(key, raw.getProperty(key).strip()));
        String format = manifest.entries.getProperty("format", "");
        if (!format.equals(FORMAT)) {
            throw new IllegalArgumentException(
                    format.isEmpty()
                            ? file + ": expected the " + FILE_NAME + " of a run, but it has no line format=" + FORMAT
                            : file + " has format version " + format + ", and this release reads version " + FORMAT);
        }
        return manifest;
    }

    public void setting(Flag flag, String value) {
        entries.setProperty(SETTING + key(flag), value);
    }

    public boolean has(Flag flag) {
        return entries.containsKey(SETTING + key(flag));
    }

    /** Whether a flag names an input, whose checksum a repeat compares. */
    public boolean hasInput(Flag flag) {
        return entries.containsKey(CHECKSUM + key(flag));
    }

    /** How an input was read, for whoever reads the manifest. */
    public void understood(Flag flag, String summary) {
        entries.setProperty("read." + key(flag), summary);
    }

    public void provider(SpatialConsistencyProvider provider) throws IOException {
        List<String> jars = new ArrayList<>();
        for (Path jar : Plugins.jarsOf(provider)) {
            jars.add(Checksum.of(jar));
        }
        if (!jars.isEmpty()) {
            entries.setProperty(PLUGIN, String.join(" ", jars));
        }
        entries.setProperty("version.provider", versionOf(provider.getClass()));
        for (Path file : Flags.filesOf(provider.selector()).toList()) {
            entries.setProperty(CHECKSUM + "provider." + file.getFileName(), Checksum.of(file));
        }
    }

    /** Records an input by its checksum, and by its path or hyphen unless it is bundled. */
    public void input(Flag flag, Optional<String> argument, String sha256) {
        argument.map(given -> given.equals(Input.STANDARD_INPUT)
                        ? given
                        : Path.of(given).toAbsolutePath().normalize().toString())
                .ifPresent(path -> setting(flag, path));
        entries.setProperty(CHECKSUM + key(flag), sha256);
    }

    /** Gives its settings to the flags that the user left out. */
    public void fillIn(Arguments arguments, List<Flag> flags) {
        for (String name : entries.stringPropertyNames()) {
            if (name.startsWith(SETTING)) {
                Flag flag = flags.stream()
                        .filter(each -> name.equals(SETTING + key(each)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("the manifest has an unknown " + name));
                arguments.fallBack(flag, entries.getProperty(name));
            }
        }
    }

    /** Refuses to pass this run off as a repeat of an earlier one if an input differs. */
    public void checkRepeats(Manifest earlier, Consumer<Message> notes) {
        TreeSet<String> names = new TreeSet<>(entries.stringPropertyNames());
        names.addAll(earlier.entries.stringPropertyNames());
        for (String name : names) {
            String then = earlier.entries.getProperty(name, "none");
            String now = entries.getProperty(name, "none");
            if (name.equals(PLUGIN)) {
                checkPlugin(then, now, notes);
            } else if (name.startsWith(CHECKSUM) && !then.equals(now)) {
                String input = name.substring(CHECKSUM.length());
                String flag = input.replaceFirst("\\..*", "");
                throw new IllegalArgumentException("the input --" + flag + " " + entries.getProperty(SETTING + flag, "")
                        + " has changed since the manifest was written (SHA-256 " + then + ", now " + now
                        + "), so the run cannot be repeated");
            }
            if (name.startsWith("version.") && !then.equals(now)) {
                notes.accept(Message.info("the manifest has " + name + " " + then + ", and this is " + now));
            }
        }
    }

    /** Further libraries beside the plugin do no harm. */
    private void checkPlugin(String then, String now, Consumer<Message> notes) {
        String provider = entries.getProperty(SETTING + key(Flags.PROVIDER));
        if (then.equals("none")) {
            notes.accept(Message.warning("the manifest has no checksum of the plugin " + provider
                    + ", so a change in it would go unnoticed"));
        } else if (!List.of(now.split(" ", -1)).containsAll(List.of(then.split(" ", -1)))) {
            throw new IllegalArgumentException("the jar of the plugin " + provider
                    + ", or a library beside it, has changed since the manifest was written (SHA-256 " + then + ", now "
                    + now + "), so the run cannot be repeated");
        }
    }

    /** Of a run of one command. */
    public String text(String command) throws IOException {
        StringWriter stored = new StringWriter();
        entries.store(stored, null);
        return stored.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining(
                        "\n", "# Repeat this run with: chanfield " + command + " --manifest FILE --out DIR\n", "\n"));
    }

    private static String key(Flag flag) {
        return flag.name().substring(2);
    }
}
