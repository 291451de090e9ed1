package io.chanfield.demo.antenna.files;

import io.chanfield.demo.math.Logs;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table of gains over the sphere: our own CSV grid, or the export of CST or HFSS. It has a pattern for each frequency. */
final class GridFile {
    /** Half a degree both ways takes 260,281. */
    private static final int MAX_GAINS = 300_000;

    private static final List<String> AZIMUTH = List.of("azimuth", "azimuthdeg", "phi");
    private static final List<String> ZENITH = List.of("zenith", "zenithdeg", "theta");
    private static final List<String> GAIN = List.of("gaindbi", "gain");
    private static final List<String> DEGREES = List.of("degrees", "deg", "deg.", "degree", "°");
    private static final Pattern FREQUENCY = Pattern.compile("freq(?:uency)?([kmg]?hz)?");
    private static final Pattern NULL = Pattern.compile("(?i)[-\u2212]inf(inity)?");

    /** CST parts its columns by blanks, but has blanks within its headings too, and a rule below them. */
    private static final Pattern CST_HEADER =
            Pattern.compile("(?im)^(\\h*+Theta\\h*+\\[[^,;\\v]*+)$(\\R\\s*+)(?:---++)?");

    private static final Predicate<List<Column>> IS_OURS =
            CsvLayout.has(AZIMUTH).and(CsvLayout.has(ZENITH)).and(CsvLayout.has(GAIN));

    private static final CsvLayout LAYOUT = new CsvLayout(
            "azimuth_deg, zenith_deg and gain_dbi, or else an MSI or NSMA file, or the total gain over theta and phi as CST or HFSS exports it",
            IS_OURS.or(CsvLayout.has(AZIMUTH)
                    .or(CsvLayout.has(ZENITH))
                    .and(columns -> !GainColumn.among(columns).isEmpty())),
            List.of());

    private final CsvReader csv;
    private final Optional<Column> frequency;
    private final Map<Optional<Band>, GainGrid> grids = new LinkedHashMap<>();
    private int gains;

    /** Reads as far as the header. */
    GridFile(String name, Reader text) throws IOException {
        csv = new CsvReader(name, text, LAYOUT, note -> {});
        frequency = csv.columns().stream()
                .filter(column -> FREQUENCY.matcher(column.name()).matches())
                .findFirst();
    }

    /** Gives the start of a CST export a header like any other table's, on the same line. */
    static String withPlainHeader(String start) {
        Matcher header = CST_HEADER.matcher(start);
        if (!header.find() || !header.group(1).toLowerCase(Locale.ROOT).contains("abs(")) {
            return start;
        }
        String headings = header.group(1).replaceAll("\\h", "").replace("]", "] ");
        return start.substring(0, header.start()) + headings + header.group(2) + start.substring(header.end());
    }

    /** Whether the table has no place, as a log of a terminal's angles and gains would. */
    boolean hasNoPositions() {
        return !CsvLayout.has(List.of("x", "lat", "latitude")).test(csv.columns());
    }

    List<PowerPattern> patterns() throws IOException {
        String kind = IS_OURS.test(csv.columns()) ? readOurs() : readExport();
        if (grids.isEmpty()) {
            throw new IllegalArgumentException(csv.name() + ": the grid has no rows");
        }
        List<PowerPattern> all = new ArrayList<>();
        grids.forEach((band, grid) -> all.add(grid.pattern(csv.name(), kind, band)));
        return all;
    }

    private String readOurs() throws IOException {
        Column azimuth = csv.column(AZIMUTH, DEGREES).orElseThrow();
        Column zenith = csv.column(ZENITH, DEGREES).orElseThrow();
        Column gain = csv.column(GAIN).orElseThrow();
        if (!gain.name().equals("gaindbi") && !gain.unit().equals("dbi")) {
            throw csv.refusal(gain, "the gain must be in dBi; if it is, name the column gain_dbi");
        }
        while (csv.next()) {
            double amplitude = amplitude(gain, true);
            if (grid(rowsBand()).add(number(zenith, 0, 180), number(azimuth, -360, 360), amplitude) != amplitude) {
                throw another();
            }
        }
        return "a grid";
    }

    private String readExport() throws IOException {
        List<GainColumn> columns = GainColumn.among(csv.columns());
        List<DoubleSupplier> thetas =
                columns.stream().map(gain -> angle(gain, ZENITH, "theta")).toList();
        List<DoubleSupplier> phis =
                columns.stream().map(gain -> angle(gain, AZIMUTH, "phi")).toList();
        List<Optional<Band>> bands = columns.stream().map(GainColumn::band).toList();
        while (csv.next()) {
            for (int i = 0; i < columns.size(); i++) {
                GainColumn gain = columns.get(i);
                addFolded(
                        grid(bands.get(i).or(this::rowsBand)),
                        thetas.get(i).getAsDouble(),
                        phis.get(i).getAsDouble(),
                        amplitude(gain.column(), gain.inDb()));
            }
        }
        return columns.get(0).kind();
    }

    /** A solver's theta may run on over a pole, so it may meet a direction twice, with a value that is the same but for rounding. */
    private void addFolded(GainGrid grid, double thetaDeg, double phiDeg, double amplitude) {
        double signed = Math.IEEEremainder(thetaDeg, 360);
        double zenith = tidy(Math.abs(signed));
        double azimuth = zenith % 180 == 0 ? 0 : tidy(phiDeg + (signed < 0 ? 900 : 720)) % 360;
        double first = grid.add(zenith, tidy(azimuth), amplitude);
        if (Math.abs(first - amplitude) > 0.01 * (1 + amplitude)) {
            throw another();
        }
    }

    private static double tidy(double degrees) {
        return Math.rint(degrees * 1e6) / 1e6;
    }

    private DoubleSupplier angle(GainColumn gain, List<String> names, String variable) {
        Optional<Column> column = csv.column(names, DEGREES);
        if (column.isPresent()) {
            return () -> number(column.get(), -360, 360);
        }
        double fixed = gain.angleDeg(variable)
                .orElseThrow(() -> csv.refusal(
                        gain.column(),
                        "no column or heading gives " + variable
                                + " in degrees; export the whole sphere, and not one cut"));
        return () -> fixed;
    }

    private Optional<Band> rowsBand() {
        return frequency.flatMap(column -> {
            String unit = column.unit().endsWith("hz")
                    ? column.unit()
                    : FREQUENCY.matcher(column.name()).replaceAll("$1");
            return Band.of(csv.text(column) + unit).or(() -> Band.of(csv.text(column)));
        });
    }

    private GainGrid grid(Optional<Band> band) {
        if (++gains > MAX_GAINS) {
            throw csv.refusal("a grid may have up to " + MAX_GAINS + " gains, which is enough for half a degree");
        }
        return grids.computeIfAbsent(band, unused -> new GainGrid());
    }

    private double amplitude(Column gain, boolean inDb) {
        if (!inDb) {
            return Math.sqrt(number(gain, 0, 1_000_000_000));
        }
        return NULL.matcher(csv.text(gain)).matches() ? 0 : Logs.tenTo(number(gain, -10_000, 90) / 20);
    }

    private IllegalArgumentException another() {
        return csv.refusal("this direction has another gain already; a file holds one pattern for each frequency");
    }

    private double number(Column column, int least, int most) {
        double value = csv.number(column);
        if (value < least || value > most) {
            throw csv.refusal(column, "expected " + least + " to " + most + ", but found " + csv.text(column));
        }
        return value + 0.0;
    }
}
