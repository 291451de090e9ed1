package io.chanfield.demo.cli;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.output.Cells;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Guarded;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** {@code chanfield sample}. */
final class SampleCommand extends Command {
    private static final double USUAL_HEIGHT = 1.5;
    private static final int BATCH = 4096;
    private static final int CSV_BYTES = 70;
    private static final List<String> COLUMNS = List.of("time_s", "x_m", "y_m", "z_m", "normal", "uniform");
    private static final Flag OUT =
            new Flag("--out", "FILE", "the file to write: CSV, or NumPy's format if it ends in .npy");
    private static final Flag DIMENSIONS =
            new Flag("--dimensions", "D", "1 for x alone, 2 for x and y, 3 for all (default 3, if the provider can)");

    private final Supplier<Discovery> providers;

    SampleCommand(Supplier<Discovery> providers) {
        super(
                "sample",
                "read one random field along tracks, or over an area",
                "--acf exponential --distance 10 --terminals cars.csv --out field.csv",
                Flags.all(
                        TrackFlags.HINTS,
                        AcfArgument.ACF,
                        Flags.DISTANCE,
                        TrackFlags.TERMINALS,
                        Flags.AREA,
                        Flags.CELL,
                        OUT,
                        Flags.PROVIDER,
                        Flags.SEED,
                        DIMENSIONS));
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        Path file = Path.of(arguments.required(OUT));
        AcfArgument acf = Flags.acf(arguments, err);
        SpatialConsistencyProvider provider = providers.get().provider(Flags.provider(arguments));
        CorrelatedRandomSource source = new Guarded(provider).source(spec(arguments, provider, acf.acf(), err));
        List<Path> inputs = new ArrayList<>(acf.inputs());
        Flags.filesOf(provider.selector()).forEach(inputs::add);
        if (arguments.optional(Flags.AREA).isPresent()) {
            Stream.concat(Stream.of(TrackFlags.TERMINALS), TrackFlags.HINTS.stream())
                    .filter(flag -> !flag.equals(TrackFlags.HEIGHT)
                            && arguments.optional(flag).isPresent())
                    .findFirst()
                    .ifPresent(flag -> {
                        throw new IllegalArgumentException(
                                flag.name() + " is for tracks, and cannot go with " + Flags.AREA.name());
                    });
            Area area = Flags.area(arguments, Extent::of);
            double height = arguments.number(TrackFlags.HEIGHT, USUAL_HEIGHT, 0, 10_000);
            OutputFolder.requireRoom(
                    file,
                    (double) area.size() * (isNpy(file) ? Double.BYTES : CSV_BYTES),
                    "a field of " + area.columns() + " by " + area.rows() + " cells",
                    "use a larger --cell or a smaller --area");
            write(source, cells(area, height), Optional.of(area), new PendingFile(file, inputs), isNpy(file), err);
        } else {
            if (arguments.optional(Flags.CELL).isPresent()) {
                throw new IllegalArgumentException(Flags.CELL.name() + " needs " + Flags.AREA.name());
            }
            Input input = TrackFlags.input(arguments, TrackFlags.TERMINALS, Input.bundledCars(), err::println);
            input.file().ifPresent(inputs::add);
            try (Track track = TrackFlags.track(arguments, input, Role.TERMINALS, err::println)) {
                PointSource rows = track.inMetres(TrackFlags.projection(arguments, track, err::println));
                TrackFlags.noteHeights(track, USUAL_HEIGHT, "", err::println);
                write(source, rows, Optional.empty(), new PendingFile(file, inputs), isNpy(file), err);
            }
        }
        err.println("the values are in " + file);
        return DONE;
    }

    private static boolean isNpy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
    }

    /** The cells' centres, named by their numbers from 1. */
    private static PointSource cells(Area area, double height) {
        return new PointSource("the area", area.size(), true, () -> {
            AtomicLong next = new AtomicLong();
            return most -> LongStream.range(next.get(), Math.min(next.addAndGet(most), area.size()))
                    .mapToObj(
                            cell -> new Point(Long.toString(cell + 1), Double.NaN, area.x(cell), area.y(cell), height))
                    .toList();
        });
    }

    /** In NumPy's format, an area is an array of [y, x], and a track has a record for each row. It closes the file. */
    private static void write(
            CorrelatedRandomSource source,
            PointSource positions,
            Optional<Area> area,
            PendingFile file,
            boolean npy,
            PrintWriter err)
            throws IOException {
        try (file) {
            file.writeAt(
                    0,
                    !npy
                            ? StandardCharsets.UTF_8.encode("terminal," + String.join(",", COLUMNS) + "\n")
                            : area.map(cells -> Npy.header(Npy.FLOAT64, cells.rows(), cells.columns()))
                                    .orElse(Npy.header(Npy.recordType(COLUMNS, name -> false), positions.size())));
            Cursor cursor = positions.cursor();
            Progress progress = Progress.ifSlow(err, "sampling");
            for (long done = 0; done < positions.size(); done += BATCH) {
                progress.accept((double) done / (double) positions.size());
                List<Point> points = cursor.next(BATCH).stream()
                        .map(point -> point.withHeightIfMissing(USUAL_HEIGHT))
                        .toList();
                double[] values = source.normal(Point.positions(points));
                byte[] bytes = !npy
                        ? csv(points, values)
                        : area.isPresent() ? Npy.bytes(values).array() : records(points, values);
                file.write(bytes, bytes.length);
            }
            PendingFile.publish(List.of(file));
        }
    }

    private static FieldSpec spec(Arguments arguments, SpatialConsistencyProvider provider, Acf acf, PrintWriter err) {
        int most = provider.capabilities().contains(Capability.SPATIAL)
                ? 3
                : provider.capabilities().contains(Capability.PLANAR) ? 2 : 1;
        if (most < 3 && arguments.optional(DIMENSIONS).isEmpty()) {
            err.println("provider " + provider.name() + " has no 3-D fields: using " + DIMENSIONS.name() + " " + most);
        }
        long seed = Flags.seed(arguments);
        return switch (arguments.choice(DIMENSIONS, List.of(1, 2, 3), String::valueOf, most)) {
            case 1 -> FieldSpec.linear(acf, seed);
            case 2 -> FieldSpec.planar(acf, seed);
            default -> FieldSpec.spatial(acf, seed);
        };
    }

    private static byte[] csv(List<Point> points, double[] values) {
        CsvRows rows = new CsvRows();
        for (int i = 0; i < values.length; i++) {
            append(rows.text(points.get(i).id()), points.get(i), values[i]);
        }
        return rows.take();
    }

    private static byte[] records(List<Point> points, double[] values) {
        Npy.Records records = new Npy.Records(values.length * COLUMNS.size());
        for (int i = 0; i < values.length; i++) {
            append(records, points.get(i), values[i]);
        }
        return records.bytes().array();
    }

    private static void append(Cells row, Point point, double value) {
        row.exact(point.time())
                .exact(point.x())
                .exact(point.y())
                .exact(point.z())
                .exact(value)
                .exact(StandardNormal.toUniform(value))
                .end();
    }
}
