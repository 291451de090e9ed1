package io.chanfield.demo.cli;

import io.chanfield.api.Acf;
import io.chanfield.demo.track.Coordinates;
import io.chanfield.demo.track.Input;
import io.chanfield.demo.track.Track;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The flags that several commands have, and how they are read. */
final class Flags {
    static final Flag PROVIDER =
            new Flag("--provider", "NAME", "with any options, as in sos:sinusoids=256 (default sos)");
    static final Flag SEED = new Flag("--seed", "N", "any whole number (default 1)");
    static final Flag TERMINALS = new Flag(
            "--terminals",
            "FILE",
            "CSV, SUMO XML or GPX, gzipped or not; - for standard input (default: bundled cars)");
    static final Flag COORDINATES =
            new Flag("--coordinates", "UNIT", "metres or degrees: what columns x and y hold, where that is in doubt");
    static final Flag ENCODING = new Flag(
            "--encoding", "NAME", "the code page of track and site files that are not Unicode, such as windows-1251");
    static final Flag ORIGIN = new Flag(
            "--origin", "LAT,LON", "where x = y = 0 for files in degrees (default: the first terminal, to 0.1 degree)");
    static final Flag DISTANCE = new Flag(
            "--distance", "METRES", "where the correlation falls to 1/e (default: 10, or that of the ACF's file)");
    static final Flag OUT_FOLDER = new Flag("--out", "DIR", "the folder for the results");

    private Flags() {}

    /** How a user spells an enum constant. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E choice(Arguments arguments, Flag flag, E byDefault) {
        return arguments.choice(
                flag, List.of(byDefault.getDeclaringClass().getEnumConstants()), Flags::word, byDefault);
    }

    static long seed(Arguments arguments) {
        return arguments.whole(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    static String provider(Arguments arguments) {
        return arguments.optional(PROVIDER).orElse("sos");
    }

    /** The ACF of {@code --acf}, at the scale of {@code --distance}. */
    static AcfArgument acf(Arguments arguments, PrintWriter err) throws IOException {
        AcfArgument given = AcfArgument.read(arguments.optional(AcfArgument.ACF).orElse("exponential"), err::println);
        if (given.acf().kind() == Acf.Kind.SAMPLED
                && arguments.optional(DISTANCE).isEmpty()) {
            return given;
        }
        return new AcfArgument(
                given.acf().withDecorrelationDistance(arguments.number(DISTANCE, 10, 1e-3, 1e6)), given.inputs());
    }

    /** The file of a flag, or else a bundled one, which the user is told of. */
    static Input input(Arguments arguments, Flag flag, Input bundled, PrintWriter err) {
        if (arguments.optional(flag).isEmpty()) {
            err.println("no " + flag.name() + " given: using " + bundled.name());
        }
        return arguments.optional(flag).map(Input::of).orElse(bundled);
    }

    static Track track(Arguments arguments, Input input, Track.Role role, PrintWriter err) throws IOException {

        Optional<Coordinates> declared =
                arguments.optional(COORDINATES).map(unused -> choice(arguments, COORDINATES, Coordinates.METRES));
        return Track.read(
                input,
                role,
                new Track.Hints(declared, arguments.optional(ENCODING).map(Flags::charset)),
                err::println);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    ENCODING.name() + " must be a name such as windows-1251 or GBK, but is '" + name + "'", e);
        }
    }

    /** The files that a provider's options name, which no result may replace. */
    static Stream<Path> filesOf(String selector) {
        return Stream.of(selector.split("[:,]\\s*[\\w-]+\\s*=")).skip(1).flatMap(value -> {
            try {
                return Stream.of(Path.of(value.strip())).filter(Files::isRegularFile);
            } catch (InvalidPathException e) {
                return Stream.empty();
            }
        });
    }
}
