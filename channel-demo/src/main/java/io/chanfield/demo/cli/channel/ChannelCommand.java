package io.chanfield.demo.cli.channel;

import io.chanfield.api.Discovery;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Manifest;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.settings.Topic;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.FlagGroup;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** {@code chanfield channel}: settles the flags, from the command line or from a manifest, and starts the job. */
public final class ChannelCommand extends Command {
    private static final Flag MANIFEST = new Flag("--manifest", "FILE", "repeat the run that wrote this manifest");

    /** A manifest that lacks one of these may be given it, in case its files are now refused without. */
    private static final List<Flag> ADDABLE =
            List.of(TrackFlags.COLUMNS, TrackFlags.SITE_COLUMNS, TrackFlags.COORDINATES);

    private static final List<FlagGroup> GROUPS = List.of(
            FlagGroup.needed(ModelFlags.SCENARIO, ModelFlags.FREQUENCY, Flags.OUT_FOLDER),
            FlagGroup.of("Where the terminals are", TrackFlags.TERMINALS, ChannelJob.INTERVAL)
                    .and(TrackFlags.HINTS),
            new FlagGroup("Where the sites are", SiteFlags.ALL),
            Topic.ENDS.group().and(VehicleFlags.ALL),
            Topic.SIGHT.group(),
            Topic.PATHS.group(),
            Topic.TABLES.group(),
            new FlagGroup("Antennas", ProductFlags.ANTENNAS),
            Topic.RESULTS.group().and(ProductFlags.RESULTS),
            FlagGroup.of("How to run", ChannelJob.THREADS, MANIFEST));

    /** All that the results depend on. */
    private static final List<Flag> RECORDED = FlagGroup.all(GROUPS).stream()
            .filter(flag ->
                    !List.of(Flags.OUT_FOLDER, ChannelJob.THREADS, MANIFEST).contains(flag))
            .toList();

    private final Supplier<Discovery> providers;

    public ChannelCommand(Supplier<Discovery> providers) {
        super(
                "channel",
                "generate the channels of 3GPP TR 38.901 along tracks",
                "--scenario UMa --frequency 3.5GHz --sites sites.csv --terminals cars.csv --procedure anchored --interval 2ms --coefficients response --out out",
                GROUPS);
        this.providers = providers;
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
        RunFlags flags = new RunFlags(arguments, RECORDED, err::println);
        file.ifPresent(flags::protect);
        new ChannelJob(flags, ChosenModel.forRun(flags, providers.get()), err).run(earlier);
        return DONE;
    }
}
