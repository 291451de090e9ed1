package io.chanfield.demo.settings;

import io.chanfield.demo.input.Checksum;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The flags of one run or model, with what follows from reading them: its manifest, its input files, and
 * what it says to the user. So a flag is read, recorded and warned of in one place.
 *
 * <p>Every flag that the user gave is in the manifest as it was typed. The methods that take a default record that too, so
 * that a repeat does not depend on the defaults of its release.
 */
public final class RunFlags {
    public final Arguments arguments;
    public final Manifest manifest = new Manifest();

    public final Messages messages;

    private final List<Flag> recordable;
    private final List<Path> inputs = new ArrayList<>();

    public RunFlags(Arguments arguments, List<Flag> recorded, Consumer<Message> user) {
        this.arguments = arguments;
        messages = new Messages(user);
        recordable = recorded;
        recorded.forEach(flag -> arguments.optional(flag).ifPresent(typed -> manifest.setting(flag, typed)));
        List<String> piped = recorded.stream()
                .filter(flag -> arguments.optional(flag).equals(Optional.of(Input.STANDARD_INPUT)))
                .map(Flag::name)
                .sorted()
                .toList();
        if (piped.size() > 1) {
            throw new IllegalArgumentException("only one of " + String.join(" and ", piped) + " can be standard input");
        }
    }

    public boolean has(Flag flag) {
        return arguments.optional(flag).isPresent();
    }

    public boolean isOn(Flag flag) {
        return arguments.isOn(flag);
    }

    public <E extends Enum<E>> E choice(Flag flag, E byDefault) {
        return recorded(flag, Flags.choice(arguments, flag, byDefault), Flags::word);
    }

    public double number(Flag flag, double byDefault, double min, double max) {
        return recorded(flag, arguments.number(flag, byDefault, min, max), Decimals::exact);
    }

    /** Returns a value. If the command has that flag, it is recorded in the spelling that reads back the same. */
    public <T> T recorded(Flag flag, T value, Function<T, String> spelling) {
        if (recordable.contains(flag)) {
            manifest.setting(flag, spelling.apply(value));
        }
        return value;
    }

    /** Reads a file by its path, for which it may open it more than once. */
    @FunctionalInterface
    public interface PathReader<T> {
        T read(Path file) throws IOException;
    }

    /**
     * Reads the file that a flag names, which may be a pipe or standard input. The manifest gets its checksum, a repeat may name it
     * anew, and no result replaces it.
     */
    public <T> T file(Flag flag, PathReader<T> reader) throws IOException {
        Input input = Input.of(arguments.required(flag));
        input.file().ifPresent(this::protect);
        return Rereadable.read(input, file -> {
            T content = reader.read(file);
            manifest.input(flag, arguments.optional(flag), Checksum.of(file));
            return content;
        });
    }

    /** Records a track or site file as {@link #file} does, and how it was understood. */
    public void read(Flag flag, Input input, Track track) {
        input.file().ifPresent(this::protect);
        manifest.input(flag, arguments.optional(flag), track.sha256());
        manifest.understood(flag, track.summary());
    }

    @FunctionalInterface
    public interface Parser<T> {
        T read(Input input) throws IOException;
    }

    /** Parses the input of a flag to its end, in one pass, and records it as {@link #file} does. */
    public <T> T checksummed(Flag flag, Input input, Parser<T> parser) throws IOException {
        MessageDigest digest = Checksum.start();
        T parsed = parser.read(new Input(
                input.name(),
                input.file(),
                () -> new DigestInputStream(input.opener().get(), digest)));
        input.file().ifPresent(this::protect);
        manifest.input(flag, input.file().map(Path::toString), Checksum.finish(digest));
        return parsed;
    }

    /** Keeps the results from replacing a file. */
    public void protect(Path input) {
        inputs.add(input);
    }

    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Warns that a flag which the user gave has no effect. The reason goes on from there, as in "without --power". */
    public void unusedIf(boolean unused, Flag flag, String reason) {
        warnIf(unused && has(flag), flag.name() + " has no effect " + reason);
    }

    /** Says what was read or done. */
    public void inform(String text) {
        messages.accept(Message.info(text));
    }

    public void warn(String warning) {
        messages.accept(Message.warning(warning));
    }

    public void warnIf(boolean applies, String warning) {
        if (applies) {
            warn(warning);
        }
    }

    public void note(String note) {
        messages.accept(Message.note(note));
    }

    public void noteIf(boolean applies, String note) {
        if (applies) {
            note(note);
        }
    }

    /** Does what a flag asks for. If that is refused, the message starts with the flag as the user typed it. */
    public <T> T blaming(Flag flag, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            String value =
                    flag.placeholder().isEmpty() ? "" : arguments.optional(flag).orElse("");
            throw new IllegalArgumentException((flag.name() + " " + value).strip() + ": " + e.getMessage(), e);
        }
    }

    /** Refuses a flag that the user gave. The reason goes on from its name, as in "needs --pairs". */
    public void refuseIf(boolean wrong, Flag flag, String reason) {
        if (wrong && has(flag)) {
            throw new IllegalArgumentException(flag.name() + " " + reason);
        }
    }
}
