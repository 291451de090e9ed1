package io.chanfield.demo.cli.channel;

import io.chanfield.api.Discovery;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Repeat;
import io.chanfield.demo.settings.SatelliteFlags;
import io.chanfield.demo.settings.Topic;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.FlagGroup;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;

/** {@code chanfield channel}: settles the flags, from the command line or from a manifest, and starts the job. */
public final class ChannelCommand extends Command {
    private static final List<FlagGroup> GROUPS = List.of(
            FlagGroup.needed(ModelFlags.SCENARIO, ModelFlags.FREQUENCY, Flags.OUT_FOLDER),
            FlagGroup.of("Where the terminals are", TrackFlags.TERMINALS, Timeline.INTERVAL)
                    .and(TrackFlags.HINTS),
            new FlagGroup("Where the sites are", SiteFlags.ALL),
            Topic.ENDS.group().and(VehicleFlags.ALL),
            new FlagGroup(Topic.SATELLITES.group().title(), SatelliteFlags.ALL)
                    .and(List.of(Timeline.DURATION))
                    .and(Topic.SATELLITES.group().flags()),
            Topic.SIGHT.group(),
            Topic.PATHS.group(),
            Topic.TABLES.group(),
            new FlagGroup("Antennas", AntennaFlags.OF_SITES).and(AntennaFlags.OTHERS),
            new FlagGroup("Power, noise and packets", ProductFlags.PACKETS),
            Topic.RESULTS.group().and(ProductFlags.RESULTS),
            FlagGroup.of("How to run", Flags.THREADS, Repeat.MANIFEST));

    private final Supplier<Discovery> providers;

    public ChannelCommand(Supplier<Discovery> providers) {
        super(
                "channel",
                "draw 3GPP's channels from sites, satellites or other terminals, along tracks",
                "--scenario UMa --frequency 3.5GHz --sites sites.csv --terminals cars.csv --procedure anchored --interval 2ms --coefficients response --out out",
                GROUPS);
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        Repeat run = Repeat.of(
                arguments,
                GROUPS,
                List.of(TrackFlags.COLUMNS, TrackFlags.SITE_COLUMNS, TrackFlags.COORDINATES),
                err::println);
        new ChannelJob(run, ChosenModel.forRun(run.flags(), providers.get()), err).run();
        return DONE;
    }
}
