package io.chanfield.demo.cli;

import io.chanfield.demo.input.Checksum;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.track.Track;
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
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The flags of one run of {@code chanfield channel}, with what follows from reading them: its manifest, its input files, and
 * what it says to the user. So a flag is read, recorded and warned of in one place.
 *
 * <p>Every flag that the user gave is in the manifest as it was typed. The methods that take a default record that too, so
 * that a repeat does not depend on the defaults of its release.
 */
final class RunFlags {
    final Arguments arguments;
    final Manifest manifest = new Manifest();

    /** The report repeats each line that starts with {@code warning:} or {@code note:}. */
    final Messages err;

    private final List<Path> inputs = new ArrayList<>();

    RunFlags(Arguments arguments, List<Flag> recorded, Messages err) {
        this.arguments = arguments;
        this.err = err;
        recorded.forEach(flag -> arguments.optional(flag).ifPresent(typed -> manifest.setting(flag, typed)));
    }

    boolean has(Flag flag) {
        return arguments.optional(flag).isPresent();
    }

    boolean isOn(Flag flag) {
        return arguments.isOn(flag);
    }

    <E extends Enum<E>> E choice(Flag flag, E byDefault) {
        return recorded(flag, Flags.choice(arguments, flag, byDefault), Flags::word);
    }

    double number(Flag flag, double byDefault, double min, double max) {
        return recorded(flag, arguments.number(flag, byDefault, min, max), Decimals::exact);
    }

    /** Records a value in the spelling that reads back the same, and returns it. */
    <T> T recorded(Flag flag, T value, Function<T, String> spelling) {
        manifest.setting(flag, spelling.apply(value));
        return value;
    }

    /** The file that a flag names. The manifest gets its checksum, a repeat may name it anew, and no result replaces it. */
    Optional<Path> file(Flag flag) throws IOException {
        Optional<Path> file = arguments.optional(flag).map(Path::of);
        if (file.isPresent()) {
            protect(file.get());
            manifest.input(flag, arguments.optional(flag), Checksum.of(file.get()));
        }
        return file;
    }

    /** Records a track or site file as {@link #file} does, and how it was understood. */
    void read(Flag flag, Input input, Track track) {
        input.file().ifPresent(this::protect);
        manifest.input(flag, arguments.optional(flag), track.sha256());
        manifest.understood(flag, track.summary());
    }

    @FunctionalInterface
    interface Parser<T> {
        T read(Input input) throws IOException;
    }

    /** Parses the input of a flag to its end, in one pass, and records it as {@link #file} does. */
    <T> T checksummed(Flag flag, Input input, Parser<T> parser) throws IOException {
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
    void protect(Path input) {
        inputs.add(input);
    }

    List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Warns that a flag which the user gave has no effect. The reason goes on from there, as in "without --power". */
    void unusedIf(boolean unused, Flag flag, String reason) {
        warnIf(unused && has(flag), flag.name() + " has no effect " + reason);
    }

    void warn(String warning) {
        err.println(Message.warning(warning));
    }

    void warnIf(boolean applies, String warning) {
        if (applies) {
            warn(warning);
        }
    }

    void note(String note) {
        err.println(Message.note(note));
    }

    void noteIf(boolean applies, String note) {
        if (applies) {
            note(note);
        }
    }

    /** Does what a flag asks for. If that is refused, the message starts with the flag as the user typed it. */
    <T> T blaming(Flag flag, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            String value =
                    flag.placeholder().isEmpty() ? "" : arguments.optional(flag).orElse("");
            throw new IllegalArgumentException((flag.name() + " " + value).strip() + ": " + e.getMessage(), e);
        }
    }

    /** Refuses a flag that the user gave. The reason goes on from its name, as in "needs --pairs". */
    void refuseIf(boolean wrong, Flag flag, String reason) {
        if (wrong && has(flag)) {
            throw new IllegalArgumentException(flag.name() + " " + reason);
        }
    }
}
