package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code chanfield channel}: settles the flags, from the command line or from a manifest, and starts the job. */
final class ChannelCommand extends Command {
    private static final Flag MANIFEST = new Flag("--manifest", "FILE", "repeat the run that wrote this manifest");

    /** A manifest that lacks one of these may be given it, in case its files are now refused without. */
    private static final List<Flag> ADDABLE =
            List.of(TrackFlags.COLUMNS, TrackFlags.SITE_COLUMNS, TrackFlags.COORDINATES);

    private static final List<Flag> RECORDED = Stream.of(
                    List.of(ModelFlags.SCENARIO, ModelFlags.FREQUENCY),
                    SiteFlags.ALL,
                    List.of(TrackFlags.TERMINALS, ChannelJob.INTERVAL),
                    TrackFlags.HINTS,
                    MapFlags.ALL,
                    VehicleFlags.ALL,
                    ModelFlags.OPTIONS,
                    ProductFlags.ALL)
            .flatMap(List::stream)
            .toList();

    private final Supplier<Discovery> providers;
    private final Messages messages;

    ChannelCommand(Supplier<Discovery> providers, Messages messages) {
        super(
                "channel",
                "generate the channels of 3GPP TR 38.901 along tracks",
                "--scenario UMa --frequency 3.5GHz --sites sites.csv --terminals cars.csv --procedure anchored --interval 2ms --coefficients response --out out",
                Stream.concat(RECORDED.stream(), Stream.of(Flags.OUT_FOLDER, ChannelJob.THREADS, MANIFEST))
                        .toArray(Flag[]::new));
        this.providers = providers;
        this.messages = messages;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        Optional<Path> file = arguments
                .optional(MANIFEST)
                .map(Path::of)
                .map(path -> Files.isDirectory(path) ? path.resolve(Manifest.FILE_NAME) : path);
        Optional<Manifest> earlier = Optional.empty();
        if (file.isPresent()) {
            earlier = Optional.of(Manifest.read(file.get(), err::println));
            for (Flag flag : RECORDED) {
                // Inputs may have moved, and their checksums are compared.
                if (arguments.optional(flag).isPresent()
                        && !earlier.get().hasInput(flag)
                        && !(ADDABLE.contains(flag) && !earlier.get().has(flag))) {
                    throw new IllegalArgumentException(
                            flag.name() + " cannot be changed in a run that repeats a manifest");
                }
            }

            earlier.get().fillIn(arguments, RECORDED);
            arguments.fallBack(
                    Flags.OUT_FOLDER, file.get().resolveSibling("repeat").toString());
        }
        RunFlags flags = new RunFlags(arguments, RECORDED, messages);
        file.ifPresent(flags::protect);
        new ChannelJob(flags, new ModelFlags(flags, providers.get())).run(earlier);
        return DONE;
    }
}
