package io.chanfield.demo.mimo;

import io.chanfield.demo.mimo.AntennaPattern.Direction;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Decimals;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the MSI (Planet) format, as {@link AntennaPattern} describes it. Keys other than the gain and the cuts are skipped. */
final class MsiFile {
    private static final int MAX_CHARACTERS = 1_000_000;
    private static final double DIPOLE_DBI = 2.15;

    /** A measured cut may rise a little above the nominal gain. */
    private static final double LEAST_LOSS_DB = -1;

    private static final Pattern BLANKS = Pattern.compile("[\\h\\uFEFF\\u001A]+");
    private static final Pattern CUT_AHEAD = Pattern.compile("(?im)^\\h*+(HORIZONTAL|VERTICAL)\\h++\\d");
    private static final Pattern CUT = Pattern.compile("(HORIZONTAL|VERTICAL) (\\d{1,6})");
    private static final Pattern GAIN_KEY = Pattern.compile("GAIN\\b.*");
    private static final Pattern GAIN =
            Pattern.compile("GAIN ?(?:[(\\[]?(?<before>DB[ID])[)\\]]?)? (?<number>[^ D]+) ?(?<after>DB[ID]?)?");

    private enum Plane {
        HORIZONTAL,
        VERTICAL
    }

    private record Gain(double dbi, String asRead) {}

    private final String name;
    private final List<String> lines;
    private int lineNumber;

    private MsiFile(String name, String text) {
        this.name = name;
        lines = text.lines()
                .map(line -> BLANKS.matcher(line).replaceAll(" ").strip())
                .toList();
    }

    /** Whether the text has the heading of a cut. It is left unread. */
    static boolean isAhead(BufferedReader text) throws IOException {
        text.mark(MAX_CHARACTERS + 2);
        boolean found = CUT_AHEAD.matcher(start(text)).find();
        text.reset();
        return found;
    }

    static AntennaPattern read(String name, BufferedReader text) throws IOException {
        String all = start(text);
        if (all.length() > MAX_CHARACTERS) {
            throw new IllegalArgumentException(name + ": an MSI file may have up to " + MAX_CHARACTERS + " characters");
        }
        return new MsiFile(name, all).pattern();
    }

    /** Up to one character beyond the limit. */
    private static String start(BufferedReader text) throws IOException {
        CharBuffer buffer = CharBuffer.allocate(MAX_CHARACTERS + 1);
        for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
            count = text.read(buffer);
        }
        return buffer.flip().toString();
    }

    private AntennaPattern pattern() {
        Gain gain = null;
        Map<Plane, PatternCut> cuts = new EnumMap<>(Plane.class);
        for (String line = nextLine(); line != null; line = nextLine()) {
            String upper = line.toUpperCase(Locale.ROOT);
            Matcher heading = CUT.matcher(upper);
            if (heading.matches()) {
                Plane plane = Plane.valueOf(heading.group(1));
                once(cuts.containsKey(plane), plane.name());
                cuts.put(plane, cut(plane, Integer.parseInt(heading.group(2))));
            } else if (GAIN_KEY.matcher(upper).matches()) {
                once(gain != null, "GAIN");
                gain = gain(upper);
            } else if (!cuts.isEmpty() && DecimalMark.isNumber(line.split(" ", 2)[0])) {
                throw refusal("the cut has more rows than its heading says");
            }
        }
        if (gain == null || cuts.size() < 2) {
            throw new IllegalArgumentException(name + ": this MSI file has no line such as "
                    + (gain == null
                            ? "GAIN 17 dBi"
                            : cuts.containsKey(Plane.HORIZONTAL) ? "VERTICAL 360" : "HORIZONTAL 360"));
        }
        return pattern(gain, cuts.get(Plane.HORIZONTAL), cuts.get(Plane.VERTICAL));
    }

    private static AntennaPattern pattern(Gain gain, PatternCut horizontal, PatternCut vertical) {
        double worstLoss = Math.max(horizontal.largest(), vertical.largest());
        Element element = (zenithDeg, azimuthDeg) ->
                gain.dbi - Math.min(worstLoss, horizontal.at(-azimuthDeg) + vertical.at(zenithDeg - 90));
        double clockwise = leastLoss(horizontal, 180);
        double downwards = leastLoss(vertical, 90);
        return new AntennaPattern(
                "an MSI file whose GAIN is " + gain.asRead,
                element,
                Stream.of(new Direction(90 + downwards, -clockwise)));
    }

    /** The angle of a cut's least loss, up to a limit either side of boresight. Of equal ones it is the nearest. */
    private static double leastLoss(PatternCut cut, double limitDeg) {
        return DoubleStream.concat(cut.anglesDeg(), DoubleStream.of(0, -limitDeg, limitDeg))
                .map(angle -> Math.IEEEremainder(angle, 360))
                .filter(angle -> Math.abs(angle) <= limitDeg)
                .boxed()
                .min(Comparator.comparingDouble(cut::at).thenComparingDouble(Math::abs))
                .orElseThrow();
    }

    private Gain gain(String line) {
        Matcher parts = GAIN.matcher(line);
        if (!parts.matches() || (parts.group("before") != null && parts.group("after") != null)) {
            throw unexpected("one gain, as in GAIN 17 dBi or GAIN 14.85 dBd");
        }
        double value = number(parts.group("number"), "the gain", -90, 90);
        String figure = Decimals.exact(value);
        return line.contains("DBI")
                ? new Gain(value, figure + " dBi")
                : new Gain(value + DIPOLE_DBI, figure + (line.contains("DBD") ? " dBd" : ", taken as dBd"));
    }

    private PatternCut cut(Plane plane, int rows) {
        if (rows < 2) {
            throw refusal("a cut needs at least two rows");
        }
        NavigableMap<Double, Double> losses = new TreeMap<>();
        while (losses.size() < rows) {
            String line = nextLine();
            if (line == null || CUT.matcher(line.toUpperCase(Locale.ROOT)).matches()) {
                throw refusal("the " + plane + " cut ends after " + losses.size() + " of its " + rows + " rows");
            }
            String[] cells = line.split(" ", -1);
            if (cells.length != 2) {
                throw unexpected("an angle and a loss, parted by spaces or tabs");
            }
            double angle = number(cells[0], "an angle", -360, 360);
            double loss = number(cells[1], "a loss, which counts in dB below the peak,", LEAST_LOSS_DB, 1000);
            once(losses.put(angle, loss) != null, "the angle " + cells[0]);
        }
        return new PatternCut(name + ": the angles of the " + plane + " cut", losses);
    }

    /** With a decimal point or comma. */
    private double number(String text, String subject, double least, double most) {
        double value = DecimalMark.isNumber(text)
                ? Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'))
                : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw unexpected(subject + " from " + Decimals.exact(least) + " to " + Decimals.exact(most));
        }
        return value + 0.0;
    }

    /** The next one that is no comment and not empty, or null at the end. */
    private String nextLine() {
        while (lineNumber < lines.size()) {
            String line = lines.get(lineNumber++);
            if (!line.isEmpty() && !line.startsWith("#")) {
                return line;
            }
        }
        return null;
    }

    private void once(boolean repeated, String subject) {
        if (repeated) {
            throw refusal(subject + " stands twice; a file holds one pattern");
        }
    }

    private IllegalArgumentException unexpected(String expected) {
        String line = lines.get(lineNumber - 1);
        return refusal("expected " + expected + ", but found '" + line.substring(0, Math.min(line.length(), 80)) + "'");
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name + ", line " + lineNumber + ": " + cause);
    }
}
