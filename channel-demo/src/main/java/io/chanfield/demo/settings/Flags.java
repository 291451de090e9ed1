package io.chanfield.demo.settings;

import io.chanfield.api.Acf;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The flags that several commands have, and how they are read. */
public final class Flags {
    public static final Flag PROVIDER =
            new Flag("--provider", "NAME", "with any options, as in sos:sinusoids=256 (default sos)");
    public static final Flag SEED = new Flag("--seed", "N", "any whole number (default 1)");
    public static final Flag DISTANCE = new Flag(
            "--distance", "METRES", "where the correlation falls to 1/e (default: 10, or that of the ACF's file)");
    public static final Flag OUT_FOLDER = new Flag("--out", "DIR", "the folder for the results");

    public static final Flag QUICK =
            new Flag("--quick", "", "a small run of a few seconds, to try the command; not for quoting");

    public static final Flag THREADS =
            new Flag("--threads", "N", "the results are the same for any (default: every core)");
    public static final Flag AREA = new Flag("--area", "XMIN,YMIN,XMAX,YMAX", "the rectangle to cover, in metres");
    public static final Flag CELL =
            new Flag("--cell", "METRES", "the side of a cell (default: up to 500 along the longer side)");

    private Flags() {}

    /** How a user spells an enum constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E choice(Arguments arguments, Flag flag, E byDefault) {
        return arguments.choice(
                flag, List.of(byDefault.getDeclaringClass().getEnumConstants()), Flags::word, byDefault);
    }

    public static OptionalDouble optionalNumber(Arguments arguments, Flag flag, double min, double max) {
        return arguments.optional(flag).isPresent()
                ? OptionalDouble.of(arguments.number(flag, min, min, max))
                : OptionalDouble.empty();
    }

    /** For a command's list of flags. */
    public static Flag[] all(List<Flag> some, Flag... first) {
        return Stream.concat(Stream.of(first), some.stream()).toArray(Flag[]::new);
    }

    public static int threads(Arguments arguments) {
        return (int) arguments.whole(THREADS, Runtime.getRuntime().availableProcessors(), 1, 4096);
    }

    /** The cells of {@code --area} and {@code --cell}. */
    public static Area area(Arguments arguments, Supplier<Extent> byDefault) {
        Extent extent = arguments.optional(AREA).map(Flags::extent).orElseGet(byDefault);
        return arguments.optional(CELL).isPresent() || extent.longerSide() <= 0
                ? Area.over(extent, arguments.number(CELL, 1, 1e-4, 1e7))
                : Area.withAtMost(extent, 500);
    }

    private static Extent extent(String text) {
        double[] edges = Stream.of(text.split(",", -1))
                .mapToDouble(
                        edge -> Coordinates.checkMetres(Require.decimal("each edge of " + AREA.name(), edge.strip())))
                .toArray();
        if (edges.length != 4) {
            throw new IllegalArgumentException(
                    AREA.name() + " must be " + AREA.placeholder() + " in metres, but is '" + text + "'");
        }
        return new Extent(edges[0], edges[1], edges[2], edges[3]);
    }

    public static long seed(Arguments arguments) {
        return arguments.whole(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public static String provider(Arguments arguments) {
        return arguments.optional(PROVIDER).orElse("sos");
    }

    /** The ACF of {@code --acf}, at the scale of {@code --distance}. */
    public static AcfArgument acf(Arguments arguments, PrintWriter err) throws IOException {
        AcfArgument given = AcfArgument.read(arguments.optional(AcfArgument.ACF).orElse("exponential"), err::println);
        if (given.acf().kind() == Acf.Kind.SAMPLED
                && arguments.optional(DISTANCE).isEmpty()) {
            return given;
        }
        return new AcfArgument(
                given.acf().withDecorrelationDistance(arguments.number(DISTANCE, 10, 1e-3, 1e6)), given.inputs());
    }

    /** The files that a provider's options name, which no result may replace. */
    public static Stream<Path> filesOf(String selector) {
        return Stream.of(selector.split("[:,]\\s*[\\w-]+\\s*=")).skip(1).flatMap(value -> {
            try {
                return Stream.of(Path.of(value.strip())).filter(Files::isRegularFile);
            } catch (InvalidPathException e) {
                return Stream.empty();
            }
        });
    }
}
