package io.chanfield.demo.cli;

import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.ChannelRun;
import io.chanfield.demo.run.Forecast;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.RunModels;
import io.chanfield.demo.track.Checksum;
import io.chanfield.demo.track.Input;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.Projection;
import io.chanfield.demo.track.Resampler;
import io.chanfield.demo.track.Track;
import io.chanfield.demo.track.Waypoints;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One run of {@code chanfield channel}: reads and checks the inputs, and only then writes the results. */
final class ChannelJob {
    static final Flag SITES =
            new Flag("--sites", "FILE", "the base stations, in the formats of --terminals (default: two bundled)");
    static final Flag THREADS = new Flag("--threads", "N", "the results are the same for any (default: every core)");
    static final Flag INTERVAL =
            new Flag("--interval", "TIME", "resample each timed track along straight lines, as in 2ms");

    private static final int MAX_SITES = 100_000;

    private final Arguments arguments;
    private final ChannelSettings settings;
    private final PrintWriter err;
    private final Manifest manifest = new Manifest();
    private final List<Path> inputs = new ArrayList<>();

    ChannelJob(Arguments arguments, ChannelSettings settings, PrintWriter err) {
        this.arguments = arguments;
        this.settings = settings;
        this.err = err;
    }

    /** A repeated run has the manifest of the earlier one, and that manifest's file. */
    void run(Optional<Path> earlierFile, Optional<Manifest> earlier) throws IOException {
        Path out = Path.of(arguments.required(Flags.OUT_FOLDER));
        int threads = (int) arguments.whole(THREADS, Runtime.getRuntime().availableProcessors(), 1, 4096);
        checkSitesFlag();
        Optional<BigDecimal> interval = interval();
        Products products = new ProductFlags(arguments, manifest, err::println).read(settings);
        RunModels models = RunModels.of(settings.builder(), products.needs());
        recordSettings();
        earlierFile.ifPresent(inputs::add);
        try (Track terminals = read(TrackFlags.TERMINALS, Input.bundledCars(), Track.Role.TERMINALS);
                Waypoints waypoints = new Waypoints()) {
            Optional<Projection> projection = project(terminals);
            PointSource positions = interval.isPresent()
                    ? new Resampler(interval.get(), settings.scenario().terminalHeight(), waypoints)
                            .resample(
                                    terminals.inMetres(projection),
                                    settings.scenario().isVehicular(),
                                    err::println)
                    : terminals.inMetres(projection);
            boolean level = terminals.isLevelAt(settings.scenario().terminalHeight());
            ChannelRun run = settings.scenario().isVehicular()
                    ? ChannelRun.ofVehicles(models, products, settings.range(), positions, level)
                    : ChannelRun.ofSites(models, products, sites(terminals, projection), positions, level);
            earlier.ifPresent(before -> manifest.checkRepeats(before, err::println));
            settings.warn(terminals.moves(), err::println);
            write(run, out, threads);
        }
    }

    private void write(ChannelRun run, Path out, int threads) throws IOException {
        RunMessages messages = new RunMessages(run, settings, out, err);
        Forecast forecast = messages.announce(OutputFolder.freeBytes(out));
        try (OutputFolder folder = new OutputFolder(out, inputs)) {
            PendingFile report = folder.create(Page.FILE_NAME);
            folder.create(Manifest.FILE_NAME).write(manifest.text());
            report.write(
                    run.write(folder, forecast, settings.title(), threads, Progress.ifSlow(err, "computing links")));
            folder.publish();
        }
        messages.summarise();
    }

    private Optional<BigDecimal> interval() {
        Optional<BigDecimal> seconds = arguments.optional(INTERVAL).map(text -> Quantity.seconds(INTERVAL, text));
        seconds.ifPresent(value -> {
            if (value.doubleValue() < 1e-6 || value.doubleValue() > 86_400) {
                throw new IllegalArgumentException(
                        INTERVAL.name() + " must be from 1us to 86400s, but is " + arguments.required(INTERVAL));
            }
            manifest.setting(INTERVAL, value.stripTrailingZeros().toPlainString() + "s");
        });
        return seconds;
    }

    private void checkSitesFlag() {
        Optional<String> sites = arguments.optional(SITES);
        if (sites.isPresent() && settings.scenario().isVehicular()) {
            throw new IllegalArgumentException(
                    settings.scenario().label() + " links vehicles to each other; leave out --sites");
        }
        if (sites.equals(Optional.of(Input.STANDARD_INPUT)) && sites.equals(arguments.optional(TrackFlags.TERMINALS))) {
            throw new IllegalArgumentException("only one of --sites and --terminals can be standard input");
        }
    }

    private void recordSettings() throws IOException {
        settings.recordIn(manifest);
        for (Flag hint : List.of(TrackFlags.COORDINATES, TrackFlags.ENCODING)) {
            arguments.optional(hint).ifPresent(value -> manifest.setting(hint, value));
        }
        Flags.filesOf(settings.provider().selector()).forEach(inputs::add);
        if (settings.parameters().isPresent()) {
            Path file = settings.parameters().get();
            inputs.add(file);
            manifest.input(ChannelSettings.PARAMETERS, Optional.of(file.toString()), Checksum.of(file));
        }
    }

    /** Also says what was assumed about the terminals. */
    private Optional<Projection> project(Track terminals) {
        Optional<Projection> projection = terminals.projection(arguments.optional(TrackFlags.ORIGIN));
        projection.ifPresent(origin -> {
            manifest.setting(TrackFlags.ORIGIN, origin.toString());
            err.println("x and y are metres east and north of " + TrackFlags.ORIGIN.name() + " " + origin);
        });
        noteHeights(
                terminals,
                settings.scenario().terminalHeight(),
                settings.indoorShare() > 0 ? ", or a floor's if indoors" : "");
        if (settings.indoorShare() > 0 && terminals.hasTimes()) {
            err.println(
                    "warning: --indoor-share is meant for drops; along a track, a terminal goes in and out of buildings");
        }
        return projection;
    }

    private List<Point> sites(Track terminals, Optional<Projection> projection) throws IOException {
        try (Track file = read(SITES, Input.bundledSites(), Track.Role.SITES)) {
            if (file.coordinates() != terminals.coordinates()) {
                throw new IllegalArgumentException(file.name() + " is in " + Flags.word(file.coordinates()) + " but "
                        + terminals.name() + " is in " + Flags.word(terminals.coordinates())
                        + "; sites and terminals need the same coordinates");
            }
            List<Point> sites = file.inMetres(projection).cursor().next(MAX_SITES + 1);
            Require.between("the number of sites in " + file.name(), sites.size(), 1, MAX_SITES);
            Set<String> ids = new HashSet<>();
            for (Point site : sites) {
                if (!ids.add(site.id())) {
                    throw new IllegalArgumentException(file.name() + " has the site '" + site.id()
                            + "' twice; each needs its own id, and the sectors of a site share one row");
                }
            }
            double height = settings.scenario().siteHeight();
            noteHeights(file, height, "");
            return sites.stream().map(site -> site.withHeightIfMissing(height)).toList();
        }
    }

    private Track read(Flag flag, Input bundled, Track.Role role) throws IOException {
        Input input = TrackFlags.input(arguments, flag, bundled, err);
        Track track = TrackFlags.track(arguments, input, role, err);
        input.file().ifPresent(inputs::add);
        manifest.input(flag, arguments.optional(flag), track.sha256());
        return track;
    }

    private void noteHeights(Track track, double usual, String exception) {
        if (track.missingHeights() > 0) {
            err.println(track.name() + ": no height for " + track.missingHeights() + " of " + track.size()
                    + " positions; using " + Decimals.exact(usual) + " m" + exception);
        }
    }
}
