package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.demo.cli.channel.AntennaFlags;
import io.chanfield.demo.cli.channel.Placement;
import io.chanfield.demo.cli.channel.ProductFlags;
import io.chanfield.demo.cli.channel.SiteFlags;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.GeoTiff;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.model.BuildingLoss;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.report.CoveragePicture;
import io.chanfield.demo.run.results.CoverageFiles;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Manifest;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Repeat;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.settings.Topic;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.FlagGroup;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** {@code chanfield coverage}. */
final class CoverageCommand extends Command {
    /** Cells along the longer side of the report's map, and of the PNG. */
    private static final int IN_REPORT = 600;

    private static final int IN_PNG = 1500;

    private static final List<FlagGroup> GROUPS = List.of(
            FlagGroup.needed(ModelFlags.SCENARIO, ModelFlags.FREQUENCY, ProductFlags.POWER, Flags.OUT_FOLDER),
            FlagGroup.of(
                    "Where to look (by default over the map, or else about the sites)",
                    Flags.AREA,
                    Flags.CELL,
                    TrackFlags.HEIGHT),
            new FlagGroup("Where the sites are", SiteFlags.ALL)
                    .and(List.of(TrackFlags.COORDINATES, TrackFlags.ORIGIN, TrackFlags.ENCODING)),
            new FlagGroup("Antennas and noise", AntennaFlags.OF_SITES)
                    .and(List.of(ProductFlags.BANDWIDTH, ProductFlags.NOISE_FIGURE)),
            Topic.SIGHT.group(),
            Topic.ENDS.group(),
            Topic.PATHS.group(),
            Topic.TABLES.group(),
            FlagGroup.of("How to run", Flags.THREADS, Repeat.MANIFEST));

    private final Supplier<Discovery> providers;

    CoverageCommand(Supplier<Discovery> providers) {
        super(
                "coverage",
                "map the received power and the SINR over an area",
                "--scenario UMi --frequency 3.5GHz --sites sites.csv --map city.osm --power 30dBm --out out",
                GROUPS);
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        Repeat run = Repeat.of(arguments, GROUPS, List.of(), err::println);
        RunFlags flags = run.flags();
        Path folder = Path.of(arguments.required(Flags.OUT_FOLDER));
        int threads = Flags.threads(arguments);
        ChosenModel model = ChosenModel.forRun(flags, providers.get());
        check(flags, model);
        LinkBudget budget = new ProductFlags(flags, model).budget();
        Antenna antenna = new AntennaFlags(flags, model.frequencyHz).site(false);
        OptionalDouble height = Flags.optionalNumber(arguments, TrackFlags.HEIGHT, 0, 10_000);
        Input input = TrackFlags.input(arguments, SiteFlags.SITES, Input.bundledSites(), flags.messages);
        Placement place;
        RunSites sites;
        try (Track file = TrackFlags.track(arguments, input, Role.SITES, flags.messages)) {
            flags.read(SiteFlags.SITES, input, file);
            place = Placement.of(flags, model, file, true);
            sites = SiteFlags.read(flags, model, file, file, place.projection(), antenna);
        }
        if (!sites.tracks().isEmpty()) {
            throw new IllegalArgumentException(
                    "a map of coverage is of one moment, but the sites of " + input.name() + " move");
        }
        Area area = Flags.area(
                arguments, () -> place.map().map(map -> map.extent).orElseGet(() -> Coverage.about(sites.sites())));
        place.map().ifPresent(map -> map.check(sites, area, height.orElse(model.scenario.terminalHeight())));
        if (height.orElse(0) > model.aerialHeight() && !flags.isOn(ModelFlags.AERIAL)) {
            flags.warn("the formulas of " + model.scenario.label() + " are for terminals up to "
                    + Decimals.exact(model.aerialHeight()) + " m; for drones, add --aerial");
        }
        flags.unusedIf(
                flags.isOn(ModelFlags.AERIAL) && !model.linksPairs && height.orElse(0) <= model.aerialHeight(),
                ModelFlags.AERIAL,
                "without the --height of a drone");
        Optional<GeoTiff> raster = raster(flags, place, area);
        OutputFolder.requireRoom(
                folder,
                (double) area.size()
                        * (CoverageFiles.ARRAY_BYTES + (raster.isPresent() ? CoverageFiles.RASTER_BYTES : 0)),
                "a map of " + area.columns() + " by " + area.rows() + " cells",
                "use a larger --cell or a smaller --area");
        run.check();
        flags.inform(area.columns() + " by " + area.rows() + " cells of " + Decimals.exact(area.cell()) + " m cover "
                + area.extent().inWords(Coordinates.METRES));

        Coverage coverage = new Coverage(
                new LinkSets(model.builder.detail(Detail.LSP).build(), 1),
                model.linksPairs,
                sites.sectors(),
                sites.wrapAround(),
                antenna.directedPort(),
                Known.NOTHING.firstAtSite());
        try (OutputFolder results = new OutputFolder(folder, flags.inputs())) {
            CoverageFiles files = new CoverageFiles(results, area, sites.sectors(), budget, raster);
            CoveragePicture report = new CoveragePicture(area, IN_REPORT, Optional.of(budget));
            CoveragePicture png = new CoveragePicture(area, IN_PNG, Optional.of(budget));
            Progress progress = Progress.ifSlow(err, "computing cells");
            int batch = Math.max(
                    64, Math.min(Coverage.BATCH, 500_000 / sites.sectors().size()));
            try (Workers workers = new Workers(threads)) {
                workers.inOrder((area.size() + batch - 1) / batch, number -> {
                    long from = number * batch;
                    Coverage.Cells cells = coverage.at(area, from, (int) Math.min(batch, area.size() - from), height);
                    files.put(from, cells);
                    report.put(from, cells);
                    png.put(from, cells);
                    progress.accept((double) from / (double) area.size());
                });
            }
            results.create("coverage.png")
                    .writeAt(
                            0,
                            ByteBuffer.wrap(
                                    png.map(sites.sectors(), Optional.empty()).png()));
            results.create(Manifest.FILE_NAME).write(flags.manifest.text(name()));
            Page page = new Page("Coverage in " + model.title())
                    .subtitle(Words.count(sites.sites().size(), "site") + " at " + Decimals.rough(budget.powerDbm())
                            + " dBm a sector. " + model.details())
                    .messages(flags.messages.warningsAndNotes());
            report.describe(page.lead(report.map(sites.sectors(), place.buildings())
                    .caption("What a terminal "
                            + (height.isPresent()
                                    ? Decimals.rough(height.getAsDouble()) + " m high"
                                    : "at the usual height")
                            + " receives, with walls and without fast fading.")));
            results.create(Page.FILE_NAME).write(page.html());
            results.publish();
        }
        flags.warnIf(
                raster.isEmpty() && Files.exists(folder.resolve(CoverageFiles.RASTER)),
                folder.resolve(CoverageFiles.RASTER) + " is left from an earlier run");
        flags.inform("the map is " + folder.resolve(Page.FILE_NAME) + ", with its arrays"
                + (raster.isPresent() ? ", coverage.png and " + CoverageFiles.RASTER : " and coverage.png")
                + " beside it");
        return DONE;
    }

    private static void check(RunFlags flags, ChosenModel model) {
        flags.refuseIf(
                model.scenario.hasSatellites(),
                ModelFlags.SCENARIO,
                model.scenario.label() + " has no sites to cover an area");
        flags.refuseIf(
                model.linksPairs && flags.isOn(SiteFlags.WRAP_AROUND), SiteFlags.WRAP_AROUND, "cannot serve pairs");
        flags.unusedIf(true, ModelFlags.RANGE, "on coverage, in which every cell hears every site");
        model.warnOfClusterFlags("on coverage, which has no clusters");
        flags.unusedIf(model.follows, ModelFlags.PROCEDURE, "on coverage, which has no tracks to follow");
        flags.unusedIf(
                model.building != BuildingLoss.STANDARD && model.indoorShare == 0 && !flags.has(MapFlags.MAP),
                ModelFlags.BUILDING,
                "without --indoor-share or --map");
        model.noteIfNeverNlos();
    }

    private static Optional<GeoTiff> raster(RunFlags flags, Placement place, Area area) {
        Optional<GeoTiff> raster = place.onEarth()
                .map(origin -> GeoTiff.about(origin, area, CoverageFiles.BANDS))
                .or(() ->
                        place.map().flatMap(map -> map.grid).map(grid -> GeoTiff.on(grid, area, CoverageFiles.BANDS)));
        boolean fits = area.size() * CoverageFiles.RASTER_BYTES < GeoTiff.MOST_BYTES;
        flags.noteIf(
                raster.isPresent() && !fits,
                "so many cells do not fit a TIFF file, so there is no " + CoverageFiles.RASTER);
        return raster.filter(layout -> fits);
    }
}
