package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Decimals;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the MSI (Planet) format. Keys other than the gain, the frequency and the cuts are skipped. */
final class MsiFile {
    private static final Pattern CUT_AHEAD = Pattern.compile("(?im)^\\h*+(HORIZONTAL|VERTICAL)\\h++\\d");
    private static final Pattern CUT = Pattern.compile("(HORIZONTAL|VERTICAL) (\\d{1,6})");
    private static final String FREQUENCY = "FREQUENCY";
    private static final Pattern GAIN_KEY = Pattern.compile("GAIN\\b.*");
    private static final Pattern GAIN =
            Pattern.compile("GAIN ?(?:[(\\[]?(?<before>DB[ID])[)\\]]?)? (?<number>[^ D]+) ?(?<after>DB[ID]?)?");

    private enum Plane {
        HORIZONTAL,
        VERTICAL
    }

    private record Gain(double dbi, String asRead) {}

    private final PatternLines lines;

    private MsiFile(PatternLines lines) {
        this.lines = lines;
    }

    /** Whether the text has the heading of a cut. */
    static boolean starts(String text) {
        return CUT_AHEAD.matcher(text).find();
    }

    static PowerPattern read(String name, String text) {
        return new MsiFile(new PatternLines(name, "an MSI file", text)).pattern();
    }

    private PowerPattern pattern() {
        Gain gain = null;
        Optional<Band> band = Optional.empty();
        Map<Plane, PatternCut> cuts = new EnumMap<>(Plane.class);
        for (String line = lines.next(); line != null; line = lines.next()) {
            String upper = line.toUpperCase(Locale.ROOT);
            Matcher heading = CUT.matcher(upper);
            if (heading.matches()) {
                Plane plane = Plane.valueOf(heading.group(1));
                lines.once(cuts.containsKey(plane), plane.name());
                cuts.put(plane, cut(plane, Integer.parseInt(heading.group(2))));
            } else if (GAIN_KEY.matcher(upper).matches()) {
                lines.once(gain != null, "GAIN");
                gain = gain(upper);
            } else if (upper.startsWith(FREQUENCY)) {
                band = Band.of(upper.substring(FREQUENCY.length()));
            } else if (!cuts.isEmpty() && DecimalMark.isNumber(line.split(" ", 2)[0])) {
                throw lines.refusal("the cut has more rows than its heading says");
            }
        }
        if (gain == null || cuts.size() < 2) {
            throw new IllegalArgumentException(lines.name + ": this MSI file has no line such as "
                    + (gain == null
                            ? "GAIN 17 dBi"
                            : cuts.containsKey(Plane.HORIZONTAL) ? "VERTICAL 360" : "HORIZONTAL 360"));
        }
        return new TwoCuts(cuts.get(Plane.HORIZONTAL), cuts.get(Plane.VERTICAL))
                .pattern("an MSI file whose GAIN is " + gain.asRead, gain.dbi, band);
    }

    private Gain gain(String line) {
        Matcher parts = GAIN.matcher(line);
        if (!parts.matches() || (parts.group("before") != null && parts.group("after") != null)) {
            throw lines.unexpected("one gain, as in GAIN 17 dBi or GAIN 14.85 dBd");
        }
        double value = lines.number(parts.group("number"), "the gain", -90, 90);
        String figure = Decimals.exact(value);
        return line.contains("DBI")
                ? new Gain(value, figure + " dBi")
                : new Gain(value + TwoCuts.DIPOLE_DBI, figure + (line.contains("DBD") ? " dBd" : ", taken as dBd"));
    }

    private PatternCut cut(Plane plane, int rows) {
        if (rows < 2) {
            throw lines.refusal("a cut needs at least two rows");
        }
        NavigableMap<Double, Double> losses = new TreeMap<>();
        while (losses.size() < rows) {
            String line = lines.next();
            if (line == null || CUT.matcher(line.toUpperCase(Locale.ROOT)).matches()) {
                throw lines.refusal("the " + plane + " cut ends after " + losses.size() + " of its " + rows + " rows");
            }
            String[] cells = line.split(" ", -1);
            if (cells.length != 2) {
                throw lines.unexpected("an angle and a loss, parted by spaces or tabs");
            }
            double angle = lines.number(cells[0], "an angle", -360, 360);
            double loss =
                    lines.number(cells[1], "a loss, which counts in dB below the peak,", TwoCuts.LEAST_LOSS_DB, 1000);
            lines.once(losses.put(angle, loss) != null, "the angle " + cells[0]);
        }
        return new PatternCut(lines.name + ": the angles of the " + plane + " cut", losses);
    }
}
