package io.chanfield.demo.cli.channel;

import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.settings.Patterns;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags that give the two ends of the links their arrays. */
public record AntennaFlags(RunFlags flags, double frequencyHz) {
    static final Flag SITE_ARRAY =
            new Flag("--site-array", "RxCxP", "rows, columns and polarisations, as in 4x8x2; vertical or +-45 degrees");
    static final Flag SITE_PORTS = new Flag(
            "--site-ports",
            "RxC",
            "rows and columns of elements in a port, as in 4x1: gives the coefficients of ports");
    static final Flag SITE_ELEMENT =
            new Flag("--site-element", "PATTERN", Patterns.KINDS + " (default: sector with --site-array)");
    static final Flag DOWNTILT =
            new Flag("--downtilt", "DEGREES", "the mechanical tilt of the site's array (default 0)");
    static final Flag ELECTRICAL_TILT =
            new Flag("--electrical-tilt", "DEGREES", "how far down the site's ports are steered (default 0)");
    static final Flag TERMINAL_ARRAY = new Flag(
            "--terminal-array", "RxCxP", "rows, columns and polarisations, as in 1x2x2; vertical or 0 and 90 degrees");
    static final Flag TERMINAL_ELEMENT = new Flag(
            "--terminal-element", "PATTERN", "likewise (default isotropic); an aperture follows its satellite");
    static final Flag CIRCULAR = new Flag(
            "--circular",
            "HAND",
            "right or left: the polarisation of the site or satellite, and of a terminal's aperture");

    /** Those that a site's gain depends on. */
    public static final List<Flag> OF_SITES = List.of(SITE_ARRAY, SITE_PORTS, SITE_ELEMENT, DOWNTILT, ELECTRICAL_TILT);

    static final List<Flag> OTHERS = List.of(TERMINAL_ARRAY, TERMINAL_ELEMENT, CIRCULAR);

    private static final int MAX_ELEMENTS = 4096;
    private static final Pattern SHAPE = Pattern.compile("(?i)([1-9]\\d{0,8})[x×]([1-9]\\d{0,8})(?:[x×]([12]))?");

    private enum Hand {
        RIGHT,
        LEFT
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

    /** Also says which of its flags have no effect, given whether the run has coefficients. */
    public Antenna site(boolean hasCoefficients) throws IOException {
        Shape array = arrayShape(SITE_ARRAY);
        Antenna site = new Antenna(
                array.rows,
                array.columns,
                polarisation(array, true, Polarisation.SLANTED),
                Patterns.read(
                        flags, SITE_ELEMENT, flags.has(SITE_ARRAY) ? Element.SECTOR : Element.ISOTROPIC, frequencyHz),
                flags.arguments.number(DOWNTILT, 0, -90, 90),
                flags.arguments.number(ELECTRICAL_TILT, 0, -90, 90),
                flags.arguments.optional(SITE_PORTS).map(text -> block(text, array)));
        flags.unusedIf(
                site.block().rows() == 1,
                ELECTRICAL_TILT,
                "without " + (site.ports().isPresent() ? "--site-ports" : "a --site-array") + " of several rows");
        flags.unusedIf(site.isIsotropic() && !hasCoefficients, DOWNTILT, "without --site-array");
        flags.warnIf(
                site.rows() > 1
                        && site.electricalTiltDeg() != 0
                        && hasCoefficients
                        && site.ports().isEmpty(),
                "--electrical-tilt changes gain_db but not the coefficients, which are those of single elements; add "
                        + SITE_PORTS.name() + " " + site.rows() + "x1 for those of steered columns");
        flags.noteIf(
                site.element() instanceof AntennaPattern && site.rows() > 1,
                "each of the " + site.rows()
                        + " rows of --site-array has the pattern of --site-element; if that is already a whole column's, as a vendor's is, give one row");
        return site;
    }

    Antenna terminal() throws IOException {
        Shape array = arrayShape(TERMINAL_ARRAY);
        Element element = Patterns.read(flags, TERMINAL_ELEMENT, Element.ISOTROPIC, frequencyHz);
        return new Antenna(
                array.rows,
                array.columns,
                polarisation(array, element instanceof Aperture, Polarisation.CROSSED),
                element,
                0,
                0,
                Optional.empty());
    }

    private Polarisation polarisation(Shape array, boolean mayBeCircular, Polarisation ifDual) {
        if (!mayBeCircular || !flags.has(CIRCULAR)) {
            return array.dual ? ifDual : Polarisation.VERTICAL;
        }
        flags.refuseIf(array.dual, CIRCULAR, "gives one polarisation, but the array has two");
        return flags.choice(CIRCULAR, Hand.RIGHT) == Hand.RIGHT ? Polarisation.RIGHT_HAND : Polarisation.LEFT_HAND;
    }

    private Shape arrayShape(Flag flag) {
        String text = flags.arguments.optional(flag).orElse("1x1x1");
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
}
