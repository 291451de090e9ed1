package io.chanfield.demo.cli;

import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.Format;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Radio;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The flags of {@code chanfield channel} that say what it writes. Reading them records them in the manifest. */
final class ProductFlags {
    static final Flag FORMAT = new Flag("--format", "FORMAT", "of the clusters and rays: csv (default) or npy");
    static final Flag COEFFICIENTS =
            new Flag("--coefficients", "KIND", "also write taps, or the frequency response: taps or response");
    static final Flag SITE_ARRAY =
            new Flag("--site-array", "RxCxP", "rows, columns and polarisations, as in 4x8x2; vertical or +-45 degrees");
    static final Flag SITE_ELEMENT =
            new Flag("--site-element", "PATTERN", "sector (the default with --site-array) or isotropic");
    static final Flag DOWNTILT =
            new Flag("--downtilt", "DEGREES", "the mechanical tilt of the site's array (default 0)");
    static final Flag TERMINAL_ARRAY =
            new Flag("--terminal-array", "RxCxP", "of isotropic elements, as in 1x2x2; vertical or 0 and 90 degrees");
    static final Flag BANDWIDTH = new Flag("--bandwidth", "B", "of the response (default 100MHz)");
    static final Flag SUBCARRIERS = new Flag("--subcarriers", "N", "of the response (default 256)");

    static final List<Flag> ALL =
            List.of(FORMAT, COEFFICIENTS, SITE_ARRAY, SITE_ELEMENT, DOWNTILT, TERMINAL_ARRAY, BANDWIDTH, SUBCARRIERS);

    private static final int MAX_ELEMENTS = 4096;
    private static final int MAX_SUBCARRIERS = 65_536;
    private static final Pattern SHAPE = Pattern.compile("(?i)([1-9]\\d{0,8})[x×]([1-9]\\d{0,8})(?:[x×]([12]))?");

    private enum Kind {
        TAPS,
        RESPONSE
    }

    private enum Beam {
        SECTOR,
        ISOTROPIC
    }

    private final Arguments arguments;
    private final Manifest manifest;
    private final Consumer<String> warnings;

    ProductFlags(Arguments arguments, Manifest manifest, Consumer<String> warnings) {
        this.arguments = arguments;
        this.manifest = manifest;
        this.warnings = warnings;
    }

    Products read(ChannelSettings settings) {
        Format format = Flags.choice(arguments, FORMAT, Format.CSV);
        if (format != Format.CSV) {
            manifest.setting(FORMAT, Flags.word(format));
        }
        if (settings.detail() == Detail.LSP) {
            unused("--detail clusters or rays", FORMAT);
        }
        if (arguments.optional(COEFFICIENTS).isEmpty()) {
            unused(COEFFICIENTS.name(), SITE_ARRAY, SITE_ELEMENT, DOWNTILT, TERMINAL_ARRAY, BANDWIDTH, SUBCARRIERS);
            return new Products(settings.detail(), format, Optional.empty());
        }
        return new Products(settings.detail(), format, Optional.of(radio(settings.frequencyHz())));
    }

    private Radio radio(double frequencyHz) {
        Kind kind = Flags.choice(arguments, COEFFICIENTS, Kind.TAPS);
        Beam beam = Flags.choice(
                arguments, SITE_ELEMENT, arguments.optional(SITE_ARRAY).isPresent() ? Beam.SECTOR : Beam.ISOTROPIC);
        double downtiltDeg = arguments.number(DOWNTILT, 0, -90, 90);
        manifest.setting(COEFFICIENTS, Flags.word(kind));
        manifest.setting(SITE_ELEMENT, Flags.word(beam));
        manifest.setting(DOWNTILT, Decimals.exact(downtiltDeg));
        if (kind == Kind.TAPS) {
            unused(COEFFICIENTS.name() + " response", BANDWIDTH, SUBCARRIERS);
        }
        return new Radio(
                frequencyHz,
                antenna(
                        SITE_ARRAY,
                        Polarisation.SLANTED,
                        beam == Beam.SECTOR ? Element.SECTOR : Element.ISOTROPIC,
                        downtiltDeg),
                antenna(TERMINAL_ARRAY, Polarisation.CROSSED, Element.ISOTROPIC, 0),
                kind == Kind.TAPS ? Optional.empty() : Optional.of(band(frequencyHz)));
    }

    private Antenna antenna(Flag flag, Polarisation dual, Element element, double downtiltDeg) {
        String text = arguments.optional(flag).orElse("1x1x1");
        Matcher shape = SHAPE.matcher(text.strip());
        if (!shape.matches()) {
            throw new IllegalArgumentException(flag.name()
                    + " must be rows x columns x polarisations (1 or 2), as in 4x8x2, but is '" + text + "'");
        }
        int rows = Integer.parseInt(shape.group(1));
        int columns = Integer.parseInt(shape.group(2));
        Polarisation polarisation = "2".equals(shape.group(3)) ? dual : Polarisation.VERTICAL;
        long elements = (long) rows * columns * polarisation.count();
        if (elements > MAX_ELEMENTS) {
            throw new IllegalArgumentException(
                    flag.name() + " " + text + " has " + elements + " elements, and the limit is " + MAX_ELEMENTS);
        }
        manifest.setting(flag, rows + "x" + columns + "x" + polarisation.count());
        return new Antenna(rows, columns, polarisation, element, downtiltDeg);
    }

    private Radio.Band band(double frequencyHz) {
        String text = arguments.optional(BANDWIDTH).orElse("100MHz");
        double widthHz = Quantity.bandwidthHz(BANDWIDTH, text);
        if (widthHz < 1 || widthHz > frequencyHz) {
            throw new IllegalArgumentException(
                    BANDWIDTH.name() + " must be from 1 Hz to the carrier frequency, but is " + text);
        }
        int subcarriers = (int) arguments.whole(SUBCARRIERS, 256, 1, MAX_SUBCARRIERS);
        manifest.setting(BANDWIDTH, Decimals.exact(widthHz) + "Hz");
        manifest.setting(SUBCARRIERS, Integer.toString(subcarriers));
        return new Radio.Band(widthHz, subcarriers);
    }

    private void unused(String needed, Flag... flags) {
        Stream.of(flags)
                .filter(flag -> arguments.optional(flag).isPresent())
                .forEach(flag -> warnings.accept("warning: " + flag.name() + " has no effect without " + needed));
    }
}
