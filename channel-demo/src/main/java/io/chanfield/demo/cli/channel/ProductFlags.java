package io.chanfield.demo.cli.channel;

import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.CoefficientSettings;
import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Quantity;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The flags of {@code chanfield channel} that say what it writes. */
public record ProductFlags(RunFlags flags, ChosenModel model) {
    static final Flag FORMAT = new Flag("--format", "FORMAT", "of the clusters and rays: csv (default) or npy");
    static final Flag COEFFICIENTS =
            new Flag("--coefficients", "KIND", "also write taps, or the frequency response: taps or response");
    static final Flag SUBCARRIERS = new Flag("--subcarriers", "N", "of the response (default 256)");
    static final Flag FAST = new Flag(
            "--fast", "", "compute anchored coefficients along dense tracks several times faster, within 1e-3");
    static final Flag FADING =
            new Flag("--fading", "", "add faded_gain_db, a packet's gain with fast fading over --bandwidth");
    static final Flag MIN_SNR =
            new Flag("--min-snr", "DB", "from which the report of pairs counts a packet as received (default 5)");
    public static final Flag POWER =
            new Flag("--power", "P", "of each transmitter, as 46dBm or 40W, for the SNR and the SINR");
    public static final Flag BANDWIDTH =
            new Flag("--bandwidth", "B", "of the noise, the fading and the response (default 100MHz)");
    public static final Flag NOISE_FIGURE = new Flag("--noise-figure", "DB", "of the terminals (default 9)");

    static final List<Flag> RESULTS = List.of(FORMAT, COEFFICIENTS, SUBCARRIERS, FAST);
    static final List<Flag> PACKETS = List.of(POWER, BANDWIDTH, NOISE_FIGURE, FADING, MIN_SNR);

    private static final int MAX_SUBCARRIERS = 65_536;

    private enum Kind {
        TAPS,
        RESPONSE
    }

    Products read() throws IOException {
        Format format = Flags.choice(flags.arguments, FORMAT, Format.CSV);
        Optional<Kind> kind =
                flags.arguments.optional(COEFFICIENTS).map(given -> flags.choice(COEFFICIENTS, Kind.TAPS));
        boolean response = kind.equals(Optional.of(Kind.RESPONSE));
        boolean power = flags.has(POWER);
        boolean fading = flags.isOn(FADING);
        boolean anchored = model.procedure == Procedure.ANCHORED;
        AntennaFlags antennas = new AntennaFlags(flags, model.frequencyHz);
        Antenna site = antennas.site(kind.isPresent());
        Antenna terminal = antennas.terminal();
        boolean dishCounts = terminal.isDish() && model.scenario.hasSatellites();

        flags.unusedIf(model.detail == Detail.LSP, FORMAT, "without --detail clusters or rays");
        flags.unusedIf(kind.isEmpty() && !dishCounts, AntennaFlags.TERMINAL_ARRAY, "without --coefficients");
        flags.unusedIf(kind.isEmpty() && !dishCounts, AntennaFlags.TERMINAL_ELEMENT, "without --coefficients");
        flags.unusedIf(kind.isEmpty(), AntennaFlags.CIRCULAR, "without --coefficients");
        flags.unusedIf(
                flags.isOn(FAST) && (kind.isEmpty() || !anchored),
                FAST,
                "without --coefficients and --procedure anchored");
        flags.unusedIf(!response, SUBCARRIERS, "without --coefficients response");
        flags.unusedIf(
                !response && !power && !fading, BANDWIDTH, "without --coefficients response, --fading or --power");
        flags.unusedIf(!power, NOISE_FIGURE, "without --power");
        flags.unusedIf(!power || !model.linksPairs, MIN_SNR, "without --power in a run of pairs");
        flags.noteIf(
                flags.has(AntennaFlags.TERMINAL_ARRAY) && kind.isPresent() && power && !dishCounts,
                "--terminal-array changes the coefficients but not serving.csv, for which a terminal is isotropic");
        flags.noteIf(
                terminal.element() != Element.ISOTROPIC && kind.isPresent() && !dishCounts,
                "--terminal-element changes the coefficients but not gain_db or the SINR, for which a terminal is isotropic");
        flags.noteIf(
                power && kind.isPresent(),
                "--power counts in snr_db and serving.csv only; the coefficients are shares of the transmitted power");
        flags.noteIf(
                fading && kind.isPresent(),
                "faded_gain_db has the statistics of the coefficients, but is another draw");
        return new Products(
                model.detail,
                format,
                site,
                terminal,
                kind.map(each -> new CoefficientSettings(
                        model.frequencyHz,
                        site,
                        terminal,
                        response ? Optional.of(band()) : Optional.empty(),
                        anchored && flags.isOn(FAST))),
                power ? Optional.of(budget()) : Optional.empty(),
                fading ? OptionalDouble.of(bandwidthHz()) : OptionalDouble.empty(),
                flags.arguments.number(MIN_SNR, 5, -200, 200));
    }

    private CoefficientSettings.Band band() {
        int subcarriers = flags.recorded(
                SUBCARRIERS, (int) flags.arguments.whole(SUBCARRIERS, 256, 1, MAX_SUBCARRIERS), String::valueOf);
        return new CoefficientSettings.Band(bandwidthHz(), subcarriers);
    }

    public LinkBudget budget() {
        return new LinkBudget(
                flags.recorded(
                        POWER,
                        Quantity.dbm(POWER, flags.arguments.required(POWER)),
                        dbm -> Decimals.exact(dbm) + "dBm"),
                bandwidthHz(),
                flags.number(NOISE_FIGURE, 9, 0, 100));
    }

    private double bandwidthHz() {
        String text = flags.arguments.optional(BANDWIDTH).orElse("100MHz");
        double hertz = Quantity.bandwidthHz(BANDWIDTH, text);
        if (hertz < 1 || hertz > model.frequencyHz) {
            throw new IllegalArgumentException(
                    BANDWIDTH.name() + " must be from 1 Hz to the carrier frequency, but is " + text);
        }
        return flags.recorded(BANDWIDTH, hertz, Quantity::inHertz);
    }
}
