package io.chanfield.demo.cli;

import io.chanfield.api.Capability;
import io.chanfield.api.Discovery;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Guarded;
import io.chanfield.demo.study.compare.Comparison;
import io.chanfield.demo.study.compare.Workload;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** {@code chanfield compare}. */
final class CompareCommand extends Command {
    private static final Flag AREA =
            new Flag("--area", "METRES", "the side of a square of random positions (default 50 distances)");
    private static final Flag POSITIONS =
            new Flag("--positions", "N", "how many (default 10000, or the rows of --terminals)");
    private static final Flag VARIABLES =
            new Flag("--variables", "N", "the number of fields at each position (default 7)");
    private static final Flag DIMENSIONS = new Flag("--dimensions", "D", "2 (default) or 3");
    private static final Flag TOLERANCE = new Flag(
            "--tolerance",
            "ERROR",
            "the largest rms error of a correlation that you accept (default " + Comparison.USUAL_TOLERANCE + ")");
    private static final Flag TERMINALS =
            new Flag(TrackFlags.TERMINALS.name(), "FILE", "a track file, instead of --area");

    private final Supplier<Discovery> providers;

    CompareCommand(Supplier<Discovery> providers) {
        super(
                "compare",
                "measure providers side by side, and say which suits a workload",
                "sos:sinusoids=1024 sos filter --variables 2288 --out comparison",
                Flags.all(
                        TrackFlags.HINTS,
                        new Flag("", "PROVIDER ...", "names, with any options (default: sos filter)"),
                        Flags.OUT_FOLDER,
                        AcfArgument.ACF,
                        Flags.DISTANCE,
                        AREA,
                        TERMINALS,
                        POSITIONS,
                        VARIABLES,
                        DIMENSIONS,
                        TOLERANCE));
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        List<String> selectors = arguments.operands().isEmpty() ? List.of("sos", "filter") : arguments.operands();
        Discovery found = providers.get();
        selectors.forEach(found::provider);
        AcfArgument acf = Flags.acf(arguments, err);
        List<Path> inputs = new ArrayList<>(acf.inputs());
        selectors.stream().flatMap(Flags::filesOf).forEach(inputs::add);
        Positions places;
        long count = 10_000;
        if (arguments.optional(TERMINALS).isEmpty()) {
            places = Workload.square(arguments.number(AREA, 50 * acf.acf().decorrelationDistance(), 1e-3, 1e8));
        } else if (arguments.optional(AREA).isPresent()) {
            throw new IllegalArgumentException("give --area or --terminals, not both: a track has its own area");
        } else {
            Input input = Input.of(arguments.required(TERMINALS));
            input.file().ifPresent(inputs::add);
            try (Track track = TrackFlags.track(arguments, input, Role.TERMINALS, err::println)) {
                places = Point.positions(track.inMetres(TrackFlags.projection(arguments, track, err::println))
                        .cursor()
                        .next(Workload.MAX_PLACES));
                count = track.size();
            }
        }
        Workload workload = new Workload(
                acf.acf(),
                arguments.choice(DIMENSIONS, List.of(2, 3), String::valueOf, 2),
                places,
                arguments.whole(POSITIONS, count, 1, 1_000_000_000_000L),
                (int) arguments.whole(VARIABLES, 7, 1, SourceBank.MAX_SIZE));
        double tolerance = arguments.number(TOLERANCE, Comparison.USUAL_TOLERANCE, Comparison.LEAST_TOLERANCE, 1);
        // The guard would be timed with the provider, so it gets a look beforehand.
        for (String selector : selectors) {
            SpatialConsistencyProvider provider = found.provider(selector);
            if (provider.capabilities().contains(workload.dimensions() == 3 ? Capability.SPATIAL : Capability.PLANAR)) {
                new Guarded(provider)
                        .source(
                                workload.dimensions() == 3
                                        ? FieldSpec.spatial(acf.acf(), 0)
                                        : FieldSpec.planar(acf.acf(), 0))
                        .normal(places);
            }
        }
        Reports.publish(
                arguments,
                inputs,
                () -> Comparison.page(found, selectors, workload, tolerance, Progress.ifSlow(err, "comparing")),
                out,
                err);
        return DONE;
    }
}
