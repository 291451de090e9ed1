package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.demo.cli.channel.AntennaFlags;
import io.chanfield.demo.cli.channel.Placement;
import io.chanfield.demo.cli.channel.ProductFlags;
import io.chanfield.demo.cli.channel.SiteFlags;
import io.chanfield.demo.cli.channel.TrackFlags;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.propagation.ScenarioFacts;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.report.CoveragePicture;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Quantity;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.study.estimate.EstimateReport;
import io.chanfield.demo.study.estimate.Estimation;
import io.chanfield.demo.study.estimate.Measurement;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.track.columns.ColumnKey;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.FlagGroup;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** {@code chanfield estimate}. */
final class EstimateCommand extends Command {
    private static final String PARAMETERS = "parameters.csv";
    private static final String ACF = "acf.csv";

    private static final Flag TEST = new Flag(
            TrackFlags.TERMINALS.name(),
            "FILE",
            "the drive test, as CSV or GeoJSON, with a row for each position and site");
    private static final Flag COLUMNS = new Flag(
            TrackFlags.COLUMNS.name(),
            "KEY=COLUMN,...",
            "loss=COLUMN in dB, or power=COLUMN in dBm; also site, x, y, lat, lon, z, los, indoor");
    private static final Flag SITES = new Flag(SiteFlags.SITES.name(), "FILE", "the base stations that were measured");
    private static final Flag POWER = new Flag(
            ProductFlags.POWER.name(),
            "P",
            "of each transmitter, as 46dBm, for a column of received powers; for RSRP, that of one subcarrier");

    private static final List<FlagGroup> GROUPS = List.of(
            FlagGroup.needed(ModelFlags.SCENARIO, ModelFlags.FREQUENCY, SITES, TEST, COLUMNS, Flags.OUT_FOLDER),
            FlagGroup.of(
                    "How to read the files",
                    POWER,
                    TrackFlags.HEIGHT,
                    TrackFlags.SITE_COLUMNS,
                    TrackFlags.SITE_HEIGHT,
                    TrackFlags.COORDINATES,
                    TrackFlags.ORIGIN,
                    TrackFlags.ENCODING),
            FlagGroup.of("The sites' antennas, whose gain is taken off", SiteFlags.SECTORS)
                    .and(AntennaFlags.OF_SITES),
            new FlagGroup("Buildings, for a fit to each state", MapFlags.ALL));

    private final Supplier<Discovery> providers;

    EstimateCommand(Supplier<Discovery> providers) {
        super(
                "estimate",
                "fit the path loss and the shadowing to your own drive test",
                "--scenario UMa --frequency 1.8GHz --sites site.csv --terminals drive.csv --columns loss=pathloss --out fit",
                GROUPS);
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        RunFlags flags = new RunFlags(arguments, List.of(SITES, TEST, MapFlags.MAP), err::println);
        Path folder = Path.of(arguments.required(Flags.OUT_FOLDER));
        ChosenModel model = ChosenModel.forRun(flags, providers.get());
        flags.refuseIf(
                model.scenario.hasSatellites(),
                ModelFlags.SCENARIO,
                model.scenario.label() + " has no sites to measure");
        OptionalDouble powerDbm = power(flags);
        Antenna antenna = new AntennaFlags(flags, model.frequencyHz).site(false);
        Input testFile = Input.of(arguments.required(TEST));
        Input siteFile = Input.of(arguments.required(SITES));
        Placement place;
        RunSites sites;
        List<Measurement> rows;
        try (Track test = TrackFlags.track(arguments, testFile, Role.MEASUREMENTS, flags.messages);
                Track masts = TrackFlags.track(arguments, siteFile, Role.SITES, flags.messages)) {
            flags.read(TEST, testFile, test);
            flags.read(SITES, siteFile, masts);
            place = Placement.of(flags, model, test, false);
            sites = SiteFlags.read(flags, model, masts, test, place.projection(), antenna);
            flags.refuseIf(!sites.tracks().isEmpty(), SITES, "must stand still for a drive test");
            TrackFlags.noteHeights(test, model.scenario.terminalHeight(), "", flags.messages);
            if (place.map().isPresent()) {
                place.map().get().check(test.inMetres(place.projection()), model.scenario.terminalHeight(), sites);
            }
            rows = new DriveTestRows(
                            flags, model, sites, antenna, powerDbm, place.map().isPresent() || test.hasSight())
                    .read(test, place.projection());
        }
        Estimation estimation = new Estimation(rows, flags.messages);
        String parameters = estimation.parametersCsv((state, name) -> accepts(model, state, name));
        String command = command(arguments, model, estimation, folder);
        try (OutputFolder results = new OutputFolder(folder, flags.inputs())) {
            results.create(PARAMETERS).write(parameters);
            results.create(ACF).write(estimation.acfCsv());
            Page page = new Page("A fit to "
                            + testFile.file()
                                    .map(file -> file.getFileName().toString())
                                    .orElse(testFile.name()))
                    .subtitle(Words.count(rows.size(), "measurement") + " from "
                            + Words.count(
                                    rows.stream()
                                            .map(Measurement::id)
                                            .distinct()
                                            .count(),
                                    "site") + ", beside " + model.title() + ".")
                    .messages(flags.messages.warningsAndNotes());
            new EstimateReport(estimation, model.scenario.label())
                    .fill(
                            page,
                            sites.sites().stream().map(RunSites::point).toList(),
                            shown -> place.buildings().map(map -> CoveragePicture.footprints(map, shown)));
            page.heading("Channels with this fit")
                    .headline(
                            !estimation.hasOneState()
                                    ? ACF + " has the curve of "
                                            + estimation.states().get(0)
                                            + ". Since --shadowing-acf would give it to every state, this command leaves it out:"
                                    : "This command draws channels with the fit:")
                    .headline(command)
                    .publish(results);
            err.println(PARAMETERS + ", " + ACF + " and " + Page.FILE_NAME + " are in " + results.path());
            out.print(page.summary());
        }
        return DONE;
    }

    /** Present if the rows are received powers. */
    private static OptionalDouble power(RunFlags flags) {
        Columns named = new Columns(Role.MEASUREMENTS, flags.arguments.optional(COLUMNS));
        boolean received = named.isGiven(ColumnKey.POWER);
        if (received == named.isGiven(ColumnKey.LOSS)) {
            throw new IllegalArgumentException(COLUMNS.name()
                    + " must name the measurements, either as loss=COLUMN in dB or as power=COLUMN in dBm");
        }
        flags.refuseIf(received && !flags.has(POWER), COLUMNS, "power= needs the transmitter's " + POWER.name());
        flags.unusedIf(!received, POWER, "on a column of losses");
        return received
                ? OptionalDouble.of(Quantity.dbm(POWER, flags.arguments.required(POWER)))
                : OptionalDouble.empty();
    }

    private static boolean accepts(ChosenModel model, String state, String parameter) {
        ParameterTable table =
                ParameterTable.standard(model.edition.label(), model.scenario.label(), model.frequencyHz / 1e9);
        return parameter.equals("rho_sites_SF")
                ? !model.linksPairs
                : table.states().stream()
                        .filter(each -> state.equals(Estimation.ANY_STATE) || each.equals(state))
                        .anyMatch(each -> table.find(each, parameter).isPresent());
    }

    /** The run along the test's own route. One state serves a fit without states, since the shadowing would start anew at each change. */
    private static String command(Arguments arguments, ChosenModel model, Estimation estimation, Path folder) {
        List<String> words = new ArrayList<>(List.of("chanfield", "channel"));
        for (Flag flag : FlagGroup.all(GROUPS)) {
            arguments
                    .optional(flag)
                    .filter(value -> !flag.equals(Flags.OUT_FOLDER) && !flag.equals(POWER))
                    .map(value -> flag.equals(COLUMNS)
                            ? new Columns(Role.MEASUREMENTS, Optional.of(value)).forTerminals()
                            : value)
                    .filter(value -> !value.isEmpty())
                    .ifPresent(value -> words.addAll(List.of(flag.name(), value)));
        }
        words.addAll(
                List.of(ModelFlags.PARAMETERS.name(), folder.resolve(PARAMETERS).toString()));
        if (estimation.hasOneState()) {
            words.addAll(
                    List.of(ModelFlags.SHADOWING_ACF.name(), folder.resolve(ACF).toString()));
        }
        if (estimation.states().contains(Estimation.ANY_STATE) && !model.facts.has(ScenarioFacts.Trait.ALWAYS_LOS)) {
            words.addAll(List.of(ModelFlags.STATE.name(), "nlos"));
        }
        if (model.linksPairs) {
            words.addAll(List.of(ModelFlags.RANGE.name(), "100000"));
        }
        words.addAll(List.of(
                ModelFlags.DETAIL.name(),
                "lsp",
                Flags.OUT_FOLDER.name(),
                folder.resolve("channel").toString()));
        return words.stream()
                .map(word -> word.matches("[\\w.,:=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
