package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.ChannelRun;
import io.chanfield.demo.run.Forecast;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.RunModels;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.report.ChannelReport;
import io.chanfield.demo.run.results.Results;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Manifest;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Quantity;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.Resampler;
import io.chanfield.demo.track.TrackEnds;
import io.chanfield.demo.track.Waypoints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One run of {@code chanfield channel}: reads and checks the inputs, and only then writes the results. */
final class ChannelJob {
    static final Flag THREADS = new Flag("--threads", "N", "the results are the same for any (default: every core)");
    static final Flag INTERVAL =
            new Flag("--interval", "TIME", "resample each timed track along straight lines, as in 2ms");

    private final RunFlags flags;
    private final Arguments arguments;
    private final ChosenModel settings;
    private final PrintWriter err;

    ChannelJob(RunFlags flags, ChosenModel settings, PrintWriter err) {
        this.flags = flags;
        this.settings = settings;
        arguments = flags.arguments;
        this.err = err;
    }

    /** A repeated run has the manifest of the earlier one. */
    void run(Optional<Manifest> earlier) throws IOException {
        Path out = Path.of(arguments.required(Flags.OUT_FOLDER));
        int threads = (int) arguments.whole(THREADS, Runtime.getRuntime().availableProcessors(), 1, 4096);
        checkSiteFlags();
        Optional<BigDecimal> interval = interval();
        Products products = new ProductFlags(flags).read(settings);

        Input input = TrackFlags.input(arguments, TrackFlags.TERMINALS, Input.bundledCars(), flags.messages);
        try (Track terminals = TrackFlags.track(arguments, input, Role.TERMINALS, flags.messages);
                Waypoints waypoints = new Waypoints();
                TrackEnds ends = new TrackEnds()) {
            flags.read(TrackFlags.TERMINALS, input, terminals);
            VehicleFlags vehicles = new VehicleFlags(flags, settings, terminals);
            Optional<Projection> projection = project(terminals, vehicles);
            Optional<RunMap> map = RunMap.of(flags, settings, terminals, projection);
            map.ifPresent(streets -> settings.builder.surroundings(streets.buildings));
            PointSource rows = vehicles.onRoofs(terminals.inMetres(projection));
            RunModels models = RunModels.of(settings.builder, products.needs(), settings.linksPairs, settings.follows);
            PointSource positions = interval.isPresent()
                    ? new Resampler(interval.get(), settings.scenario.terminalHeight(), waypoints)
                            .resample(rows, settings.linksPairs, flags.messages)
                    : rows;
            positions = vehicles.turned(
                    positions, map.map(streets -> streets.gridTurnDeg).orElse(OptionalDouble.empty()), projection);
            positions = settings.linksPairs ? positions.byTime() : positions;
            positions = settings.follows ? ends.mark(positions) : positions;
            boolean level = vehicles.fleet.isEmpty() && terminals.isLevelAt(settings.scenario.terminalHeight());
            RunSites deployment = hasSites() ? deployment(terminals, projection, products) : RunSites.NONE;
            if (map.isPresent()) {
                map.get().check(rows, settings.scenario.terminalHeight(), deployment);
            }
            ChannelRun run = new ChannelRun(
                    models,
                    products,
                    Results.of(products),
                    deployment,
                    positions,
                    settings.range,
                    level,
                    vehicles.blockers);
            earlier.ifPresent(before -> flags.manifest.checkRepeats(before, flags.messages));
            new ModelWarnings(flags, settings, terminals, deployment, products).say();
            RunMessages messages = new RunMessages(run, settings, hasSites(), out, flags);
            Forecast forecast = messages.announce(OutputFolder.freeBytes(out));
            try (OutputFolder folder = new OutputFolder(out, flags.inputs())) {
                PendingFile page = folder.create(Page.FILE_NAME);
                folder.create(Manifest.FILE_NAME).write(flags.manifest.text());
                ChannelReport report = new ChannelReport(
                        models,
                        deployment,
                        products,
                        forecast.links(),
                        map.map(streets -> streets.buildings),
                        flags.isOn(ModelFlags.AERIAL));
                run.write(folder, forecast, report, threads, Progress.ifSlow(err, "computing links"));
                messages.warn();
                page.write(report.html(settings.title(), flags.messages.warningsAndNotes()));
                folder.publish();
            }
            messages.summarise();
        }
    }

    private Optional<BigDecimal> interval() {
        Optional<BigDecimal> seconds = arguments.optional(INTERVAL).map(text -> Quantity.seconds(INTERVAL, text));
        seconds.ifPresent(value -> {
            if (value.doubleValue() < 1e-6 || value.doubleValue() > 86_400) {
                throw new IllegalArgumentException(
                        INTERVAL.name() + " must be from 1us to 86400s, but is " + arguments.required(INTERVAL));
            }
            flags.manifest.setting(INTERVAL, value.stripTrailingZeros().toPlainString() + "s");
        });
        return seconds;
    }

    /** Without pairs, a run that names no sites has the bundled ones. */
    private boolean hasSites() {
        return !settings.linksPairs || flags.has(SiteFlags.SITES);
    }

    private void checkSiteFlags() {
        flags.refuseIf(
                settings.linksPairs && flags.isOn(SiteFlags.WRAP_AROUND),
                SiteFlags.WRAP_AROUND,
                "cannot serve pairs: a copy of a site would not have its links");
        for (Flag flag :
                List.of(TrackFlags.SITE_COLUMNS, TrackFlags.SITE_HEIGHT, SiteFlags.SECTORS, ProductFlags.POWER)) {
            flags.refuseIf(
                    !hasSites(),
                    flag,
                    "is for sites, and this run links terminals to each other; add --sites, or leave out "
                            + flag.name());
        }
    }

    /** Also says what was assumed about the terminals. */
    private Optional<Projection> project(Track terminals, VehicleFlags vehicles) {
        // Beside positions in metres, an origin places the map.
        Optional<Projection> projection = flags.has(MapFlags.MAP) && terminals.coordinates() == Coordinates.METRES
                ? Optional.empty()
                : TrackFlags.projection(arguments, terminals, flags.messages);
        projection.ifPresent(origin -> flags.manifest.setting(TrackFlags.ORIGIN, origin.toString()));
        boolean drawsIndoors = settings.indoorShare > 0 && terminals.leavesIndoorsOpen();
        String orFloor = drawsIndoors || terminals.hasIndoorRows() ? ", or a floor's if indoors" : "";
        TrackFlags.noteHeights(
                terminals,
                settings.scenario.terminalHeight(),
                vehicles.fleet.isPresent() ? " for persons, and its roof's for each vehicle" : orFloor,
                flags.messages);
        return projection;
    }

    private RunSites deployment(Track terminals, Optional<Projection> projection, Products products)
            throws IOException {
        Input input = TrackFlags.input(arguments, SiteFlags.SITES, Input.bundledSites(), flags.messages);
        try (Track file = TrackFlags.sites(arguments, input, terminals, flags.messages)) {
            flags.read(SiteFlags.SITES, input, file);
            if (file.coordinates() != terminals.coordinates()) {
                throw new IllegalArgumentException(file.name() + " is in " + Flags.word(file.coordinates()) + " but "
                        + terminals.name() + " is in " + Flags.word(terminals.coordinates())
                        + "; sites and terminals need the same coordinates");
            }
            TrackFlags.noteHeights(file, settings.siteHeight(), "", flags.messages);
            RunSites deployment = new SiteFlags(flags, file).read(projection, settings);
            if (!deployment.tracks().isEmpty() && !terminals.hasTimes()) {
                throw new IllegalArgumentException("the sites of " + file.name() + " move, but " + terminals.name()
                        + " has no times at which to link them");
            }
            int sites = deployment.sites().size();
            flags.warnIf(
                    deployment.sectors().size() > sites && products.site().isIsotropic(),
                    "with one isotropic element, all sectors of a site have the same gain; add "
                            + ProductFlags.SITE_ARRAY.name() + ", as in 8x1x1");
            flags.noteIf(
                    terminals.hasSight() && sites > 1,
                    "what a row of " + terminals.name() + " says of its line of sight holds for its links to all "
                            + sites + " sites");
            return deployment;
        }
    }
}
