package io.chanfield.demo.cli;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Guarded;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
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
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code chanfield sample}. */
final class SampleCommand extends Command {
    private static final double USUAL_HEIGHT = 1.5;
    private static final int BATCH = 4096;
    private static final Flag OUT = new Flag("--out", "FILE", "the CSV file to write");
    private static final Flag DIMENSIONS =
            new Flag("--dimensions", "D", "1 for x alone, 2 for x and y, 3 for all (default 3, if the provider can)");

    private final Supplier<Discovery> providers;

    SampleCommand(Supplier<Discovery> providers) {
        super(
                "sample",
                "read one random field along tracks",
                "--acf exponential --distance 10 --terminals cars.csv --out field.csv",
                Flags.all(
                        TrackFlags.HINTS,
                        AcfArgument.ACF,
                        Flags.DISTANCE,
                        TrackFlags.TERMINALS,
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
        Input input = TrackFlags.input(arguments, TrackFlags.TERMINALS, Input.bundledCars(), err::println);
        List<Path> inputs = Stream.of(acf.inputs().stream(), input.file().stream(), Flags.filesOf(provider.selector()))
                .flatMap(paths -> paths)
                .toList();
        try (Track track = TrackFlags.track(arguments, input, Role.TERMINALS, err::println);
                PendingFile pending = new PendingFile(file, inputs)) {
            Cursor cursor = track.inMetres(TrackFlags.projection(arguments, track, err::println))
                    .cursor();
            TrackFlags.noteHeights(track, USUAL_HEIGHT, "", err::println);
            pending.write("terminal,time_s,x_m,y_m,z_m,normal,uniform\n");

            Progress progress = Progress.ifSlow(err, "sampling");
            for (long done = 0; done < track.size(); done += BATCH) {
                progress.accept((double) done / (double) track.size());
                pending.write(rows(source, cursor.next(BATCH)));
            }
            PendingFile.publish(List.of(pending));
            err.println(track.size() + " values are in " + file);
        }
        return DONE;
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

    private static String rows(CorrelatedRandomSource source, List<Point> read) {
        List<Point> points = read.stream()
                .map(point -> point.withHeightIfMissing(USUAL_HEIGHT))
                .toList();
        double[] values = source.normal(Point.positions(points));
        CsvRows rows = new CsvRows();
        for (int i = 0; i < values.length; i++) {
            Point point = points.get(i);
            rows.text(point.id())
                    .exact(point.time())
                    .exact(point.x())
                    .exact(point.y())
                    .exact(point.z())
                    .exact(values[i])
                    .exact(StandardNormal.toUniform(values[i]))
                    .end();
        }
        return rows.toString();
    }
}
