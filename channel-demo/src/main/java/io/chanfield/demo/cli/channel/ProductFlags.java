package io.chanfield.demo.cli.channel;

import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.CoefficientSettings;
import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.LinkBudget;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Quantity;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags of {@code chanfield channel} that say what it writes. */
final class ProductFlags {
    static final Flag FORMAT = new Flag("--format", "FORMAT", "of the clusters and rays: csv (default) or npy");
    static final Flag COEFFICIENTS =
            new Flag("--coefficients", "KIND", "also write taps, or the frequency response: taps or response");
    static final Flag SITE_ARRAY =
            new Flag("--site-array", "RxCxP", "rows, columns and polarisations, as in 4x8x2; vertical or +-45 degrees");
    static final Flag SITE_PORTS = new Flag(
            "--site-ports",
            "RxC",
            "rows and columns of elements in a port, as in 4x1: gives the coefficients of ports");
    static final Flag DOWNTILT =
            new Flag("--downtilt", "DEGREES", "the mechanical tilt of the site's array (default 0)");
    static final Flag TERMINAL_ARRAY = new Flag(
            "--terminal-array", "RxCxP", "rows, columns and polarisations, as in 1x2x2; vertical or 0 and 90 degrees");
    static final Flag BANDWIDTH = new Flag("--bandwidth", "B", "of the response and of the noise (default 100MHz)");
    static final Flag SUBCARRIERS = new Flag("--subcarriers", "N", "of the response (default 256)");

    static final Flag ELECTRICAL_TILT =
            new Flag("--electrical-tilt", "DEGREES", "how far down the site's ports are steered (default 0)");
    static final Flag POWER =
            new Flag("--power", "P", "of each sector, as 46dBm or 40W: also write serving.csv, with the SINR");
    static final Flag NOISE_FIGURE = new Flag("--noise-figure", "DB", "of the terminals (default 9)");

    static final List<Flag> ANTENNAS = List.of(
            SITE_ARRAY,
            SITE_PORTS,
            ElementFlags.SITE,
            DOWNTILT,
            ELECTRICAL_TILT,
            TERMINAL_ARRAY,
            ElementFlags.TERMINAL);

    static final List<Flag> RESULTS = List.of(FORMAT, COEFFICIENTS, BANDWIDTH, SUBCARRIERS, POWER, NOISE_FIGURE);

    private static final int MAX_ELEMENTS = 4096;
    private static final int MAX_SUBCARRIERS = 65_536;
    private static final Pattern SHAPE = Pattern.compile("(?i)([1-9]\\d{0,8})[x×]([1-9]\\d{0,8})(?:[x×]([12]))?");

    private enum Kind {
        TAPS,
        RESPONSE
    }

    /** As in 4x8x2, or in 4x8 for one polarisation. */
    private record Shape(int rows, int columns, boolean dual) {
        static Optional<Shape> of(String text) {
            return Optional.of(SHAPE.matcher(text.strip()))
                    .filter(Matcher::matches)
                    .map(match -> new Shape(
                            Integer.parseInt(match.group(1)),
                            Integer.parseInt(match.group(2)),
                            "2".equals(match.group(3))));
        }
    }

    private final RunFlags flags;
    private final Arguments arguments;

    ProductFlags(RunFlags flags) {
        this.flags = flags;
        arguments = flags.arguments;
    }

    Products read(ChosenModel settings) throws IOException {
        Format format = Flags.choice(arguments, FORMAT, Format.CSV);
        Optional<Kind> kind = arguments.optional(COEFFICIENTS).map(given -> flags.choice(COEFFICIENTS, Kind.TAPS));
        boolean response = kind.equals(Optional.of(Kind.RESPONSE));
        boolean power = flags.has(POWER);
        double frequencyHz = settings.frequencyHz;
        Antenna site = siteAntenna(frequencyHz);
        Element terminal = ElementFlags.read(flags, ElementFlags.TERMINAL, Element.ISOTROPIC, frequencyHz);
        flags.unusedIf(settings.detail == Detail.LSP, FORMAT, "without --detail clusters or rays");
        flags.unusedIf(kind.isEmpty(), TERMINAL_ARRAY, "without --coefficients");
        flags.unusedIf(kind.isEmpty(), ElementFlags.TERMINAL, "without --coefficients");
        flags.unusedIf(!response, SUBCARRIERS, "without --coefficients response");
        flags.unusedIf(!response && !power, BANDWIDTH, "without --coefficients response or --power");
        flags.unusedIf(!power, NOISE_FIGURE, "without --power");
        flags.unusedIf(
                site.block().rows() == 1,
                ELECTRICAL_TILT,
                "without " + (site.ports().isPresent() ? "--site-ports" : "a --site-array") + " of several rows");
        flags.unusedIf(site.isIsotropic() && kind.isEmpty(), DOWNTILT, "without --site-array");
        flags.warnIf(
                site.rows() > 1
                        && site.electricalTiltDeg() != 0
                        && kind.isPresent()
                        && site.ports().isEmpty(),
                "--electrical-tilt changes gain_db but not the coefficients, which are those of single elements; add "
                        + SITE_PORTS.name() + " " + site.rows() + "x1 for those of steered columns");
        flags.noteIf(
                flags.has(TERMINAL_ARRAY) && kind.isPresent() && power,
                "--terminal-array changes the coefficients but not serving.csv, for which a terminal is isotropic");
        flags.noteIf(
                terminal != Element.ISOTROPIC && kind.isPresent(),
                "--terminal-element changes the coefficients but not gain_db or the SINR, for which a terminal is isotropic");
        flags.noteIf(
                site.element() instanceof AntennaPattern && site.rows() > 1,
                "each of the " + site.rows()
                        + " rows of --site-array has the pattern of --site-element; if that is already"
                        + " a whole column's, as a vendor's is, give one row");
        flags.noteIf(
                power && kind.isPresent(),
                "--power counts in serving.csv only; the coefficients are shares of the transmitted power");
        return new Products(
                settings.detail,
                format,
                site,
                kind.map(each -> new CoefficientSettings(
                        frequencyHz,
                        site,
                        terminalAntenna(terminal),
                        response ? Optional.of(band(frequencyHz)) : Optional.empty())),
                power ? Optional.of(budget(frequencyHz)) : Optional.empty());
    }

    private Antenna siteAntenna(double frequencyHz) throws IOException {
        Shape array = arrayShape(SITE_ARRAY);
        return new Antenna(
                array.rows,
                array.columns,
                array.dual ? Polarisation.SLANTED : Polarisation.VERTICAL,
                ElementFlags.read(
                        flags,
                        ElementFlags.SITE,
                        flags.has(SITE_ARRAY) ? Element.SECTOR : Element.ISOTROPIC,
                        frequencyHz),
                arguments.number(DOWNTILT, 0, -90, 90),
                arguments.number(ELECTRICAL_TILT, 0, -90, 90),
                arguments.optional(SITE_PORTS).map(text -> block(text, array)));
    }

    private Antenna terminalAntenna(Element element) {
        Shape array = arrayShape(TERMINAL_ARRAY);
        return new Antenna(
                array.rows,
                array.columns,
                array.dual ? Polarisation.CROSSED : Polarisation.VERTICAL,
                element,
                0,
                0,
                Optional.empty());
    }

    private Shape arrayShape(Flag flag) {
        String text = arguments.optional(flag).orElse("1x1x1");
        Shape shape = Shape.of(text)
                .orElseThrow(() -> new IllegalArgumentException(flag.name()
                        + " must be rows x columns x polarisations (1 or 2), as in 4x8x2, but is '" + text + "'"));
        long elements = (long) shape.rows * shape.columns * (shape.dual ? 2 : 1);
        flags.refuseIf(
                elements > MAX_ELEMENTS,
                flag,
                text + " has " + elements + " elements, and the limit is " + MAX_ELEMENTS);
        return shape;
    }

    private Antenna.Block block(String text, Shape array) {
        Shape port = Shape.of(text)
                .filter(shape -> !shape.dual)
                .orElseThrow(() -> new IllegalArgumentException(SITE_PORTS.name()
                        + " must be the rows x columns of a port, which has one polarisation, as in 4x1, but is '"
                        + text + "'"));
        flags.refuseIf(!flags.has(SITE_ARRAY), SITE_PORTS, "needs the " + SITE_ARRAY.name() + " that it divides");
        flags.refuseIf(
                array.rows % port.rows != 0 || array.columns % port.columns != 0,
                SITE_PORTS,
                text + " must divide the " + array.rows + " rows and " + array.columns + " columns of "
                        + SITE_ARRAY.name());
        return new Antenna.Block(port.rows, port.columns);
    }

    private CoefficientSettings.Band band(double frequencyHz) {
        int subcarriers = flags.recorded(
                SUBCARRIERS, (int) arguments.whole(SUBCARRIERS, 256, 1, MAX_SUBCARRIERS), String::valueOf);
        return new CoefficientSettings.Band(bandwidthHz(frequencyHz), subcarriers);
    }

    private LinkBudget budget(double frequencyHz) {
        return new LinkBudget(
                flags.recorded(
                        POWER, Quantity.dbm(POWER, arguments.required(POWER)), dbm -> Decimals.exact(dbm) + "dBm"),
                bandwidthHz(frequencyHz),
                flags.number(NOISE_FIGURE, 9, 0, 100));
    }

    private double bandwidthHz(double frequencyHz) {
        String text = arguments.optional(BANDWIDTH).orElse("100MHz");
        double hertz = Quantity.bandwidthHz(BANDWIDTH, text);
        if (hertz < 1 || hertz > frequencyHz) {
            throw new IllegalArgumentException(
                    BANDWIDTH.name() + " must be from 1 Hz to the carrier frequency, but is " + text);
        }
        return flags.recorded(BANDWIDTH, hertz, Quantity::inHertz);
    }
}
