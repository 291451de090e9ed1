package io.chanfield.demo.cli.channel;

import io.chanfield.demo.input.Input;
import io.chanfield.demo.links.Orbits;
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
import io.chanfield.demo.settings.Repeat;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.settings.SatelliteFlags;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.TrackEnds;
import io.chanfield.demo.track.Waypoints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One run of {@code chanfield channel}: reads and checks the inputs, and only then writes the results. */
final class ChannelJob {
    private final Repeat repeat;
    private final RunFlags flags;
    private final Arguments arguments;
    private final ChosenModel settings;
    private final boolean satellites;
    private final PrintWriter err;

    ChannelJob(Repeat repeat, ChosenModel settings, PrintWriter err) {
        this.repeat = repeat;
        flags = repeat.flags();
        this.settings = settings;
        arguments = flags.arguments;
        satellites = settings.scenario.hasSatellites();
        this.err = err;
    }

    void run() throws IOException {
        Path out = Path.of(arguments.required(Flags.OUT_FOLDER));
        int threads = Flags.threads(arguments);
        checkSiteFlags();
        Timeline timeline = new Timeline(flags, settings);
        Products products = new ProductFlags(flags, settings).read();
        Input input = TrackFlags.input(arguments, TrackFlags.TERMINALS, Input.bundledCars(), flags.messages);
        try (Track terminals = TrackFlags.track(arguments, input, Role.TERMINALS, flags.messages);
                Waypoints waypoints = new Waypoints();
                TrackEnds ends = new TrackEnds()) {
            flags.read(TrackFlags.TERMINALS, input, terminals);
            VehicleFlags vehicles = new VehicleFlags(flags, settings, terminals);
            noteHeights(terminals, vehicles);
            Placement place = Placement.of(flags, settings, terminals, satellites);
            PointSource rows = vehicles.onRoofs(terminals.inMetres(place.projection()));
            RunModels models =
                    RunModels.of(settings.builder, products.needs(satellites), settings.linksPairs, settings.follows);
            PointSource positions = vehicles.turned(
                    timeline.positions(rows, terminals.hasTimes(), waypoints),
                    place.map().map(streets -> streets.gridTurnDeg).orElse(OptionalDouble.empty()),
                    place.projection());
            positions = settings.linksPairs ? positions.byTime() : positions;
            positions = settings.follows ? ends.mark(positions) : positions;
            boolean level = vehicles.fleet.isEmpty() && terminals.isLevelAt(settings.scenario.terminalHeight());
            RunSites deployment = satellites
                    ? orbits(terminals, place, timeline)
                    : hasSites() ? sites(terminals, place, products) : RunSites.NONE;
            if (place.map().isPresent()) {
                place.map().get().check(rows, settings.scenario.terminalHeight(), deployment);
            }
            warnOfBundled();
            ChannelRun run = new ChannelRun(
                    models,
                    products,
                    Results.of(products, models, settings.frequencyHz, satellites || hasSites()),
                    deployment,
                    positions,
                    settings.range,
                    level,
                    vehicles.blockers);
            repeat.check();
            new ModelWarnings(flags, settings, terminals, deployment, products).say();
            RunMessages messages = new RunMessages(run, settings, hasSites(), out, flags);
            Forecast forecast = messages.announce(OutputFolder.freeBytes(out));
            if (forecast.links() == 0 && satellites) {
                throw noSatellite(
                        deployment.orbits().orElseThrow(), rows.cursor().next(1).get(0));
            }
            try (OutputFolder folder = new OutputFolder(out, flags.inputs())) {
                PendingFile page = folder.create(Page.FILE_NAME);
                folder.create(Manifest.FILE_NAME).write(flags.manifest.text("channel"));
                ChannelReport report = new ChannelReport(
                        models,
                        deployment,
                        products,
                        forecast.links(),
                        place.buildings(),
                        settings.frequencyHz,
                        flags.isOn(ModelFlags.AERIAL));
                run.write(folder, forecast, report, threads, Progress.ifSlow(err, "computing links"));
                messages.warn();
                page.write(report.html(new Page(settings.title())
                        .subtitle(settings.details())
                        .messages(flags.messages.warningsAndNotes())));
                folder.publish();
            }
            messages.summarise();
        }
    }

    /** Without pairs or satellites, a run that names no sites has the bundled ones. */
    private boolean hasSites() {
        return !satellites && (!settings.linksPairs || flags.has(SiteFlags.SITES));
    }

    private void checkSiteFlags() {
        flags.refuseIf(
                settings.linksPairs && flags.isOn(SiteFlags.WRAP_AROUND),
                SiteFlags.WRAP_AROUND,
                "cannot serve pairs: a copy of a site would not have its links");
        if (satellites) {
            arguments.required(SatelliteFlags.SATELLITES);
            Stream.concat(SiteFlags.ALL.stream(), Stream.of(AntennaFlags.DOWNTILT))
                    .forEach(flag -> flags.refuseIf(true, flag, "is for sites, and this run has satellites"));
        }
        for (Flag flag : List.of(TrackFlags.SITE_COLUMNS, TrackFlags.SITE_HEIGHT, SiteFlags.SECTORS)) {
            flags.refuseIf(
                    !hasSites(),
                    flag,
                    "is for sites, and this run links terminals to each other; add --sites, or leave out "
                            + flag.name());
        }
    }

    private void noteHeights(Track terminals, VehicleFlags vehicles) {
        boolean drawsIndoors = settings.indoorShare > 0 && terminals.leavesIndoorsOpen();
        String orFloor = !satellites && (drawsIndoors || terminals.hasIndoorRows()) ? ", or a floor's if indoors" : "";
        TrackFlags.noteHeights(
                terminals,
                settings.scenario.terminalHeight(),
                vehicles.fleet.isPresent() ? " for persons, and its roof's for each vehicle" : orFloor,
                flags.messages);
    }

    private void warnOfBundled() {
        boolean ownMap = flags.has(MapFlags.MAP)
                && !Input.isBundled(
                        MapFlags.input(arguments.required(MapFlags.MAP)).name());
        flags.warnIf(
                !flags.has(TrackFlags.TERMINALS) && (ownMap || flags.has(SiteFlags.SITES)),
                "no --terminals was given, so the run fell back on the bundled cars, which drive in an invented town and know nothing of your "
                        + (ownMap ? "map" : "sites"));
        flags.warnIf(
                hasSites() && !flags.has(SiteFlags.SITES) && ownMap,
                "no --sites was given, so the run fell back on the two bundled sites, which know nothing of your map");
    }

    private RunSites sites(Track terminals, Placement place, Products products) throws IOException {
        Input input = TrackFlags.input(arguments, SiteFlags.SITES, Input.bundledSites(), flags.messages);
        try (Track file = TrackFlags.sites(arguments, input, terminals, flags.messages)) {
            flags.read(SiteFlags.SITES, input, file);
            RunSites deployment = SiteFlags.read(flags, settings, file, terminals, place.projection(), products.site());
            if (!deployment.tracks().isEmpty() && !terminals.hasTimes()) {
                throw new IllegalArgumentException("the sites of " + file.name() + " move, but " + terminals.name()
                        + " has no times at which to link them");
            }
            int sites = deployment.sites().size();
            flags.noteIf(
                    terminals.hasSight() && sites > 1,
                    "what a row of " + terminals.name() + " says of its line of sight holds for its links to all "
                            + sites + " sites");
            return deployment;
        }
    }

    private RunSites orbits(Track terminals, Placement place, Timeline timeline) throws IOException {
        Orbits orbits = SatelliteFlags.read(flags, place.onEarth(), terminals.zero());
        boolean timed = terminals.hasTimes();
        orbits.constellation()
                .warnings(
                        orbits.at(timed ? terminals.times().getMin() : 0),
                        orbits.at(timed ? terminals.times().getMax() : timeline.duration()))
                .forEach(flags::warn);
        flags.noteIf(
                terminals.hasSight() && orbits.constellation().satellites().size() > 1,
                "what a row of " + terminals.name()
                        + " says of its line of sight holds for its links to all satellites");
        return RunSites.of(orbits);
    }

    private static IllegalArgumentException noSatellite(Orbits orbits, Point first) {
        return new IllegalArgumentException("no satellite is " + Decimals.exact(orbits.minElevationDeg())
                + " degrees or more above the horizon in this run, which starts at " + orbits.at(first.time()) + "; "
                + orbits.nextRise(first.time(), first.x(), first.y(), 0));
    }
}
