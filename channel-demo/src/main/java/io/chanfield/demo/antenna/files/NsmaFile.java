package io.chanfield.demo.antenna.files;

import io.chanfield.demo.math.Logs;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the NSMA format (TIA-804), with a pattern for each {@code PATFRE}. A line is a key, as in {@code MDGAIN:,17}, or an
 * angle and a level. Of the cuts, those of the first polarisation that is like its source are used.
 */
final class NsmaFile {
    private static final Pattern CUT_AHEAD = Pattern.compile("(?im)^[\\h\"]*+PATCUT:");
    private static final Pattern KEY = Pattern.compile("([A-Z][A-Z0-9]{4,5}):[ ,;]*+(.*)");
    private static final Pattern UNITS = Pattern.compile("(DB[ID]) ?/ ?(DB[IDR]|LIN)");
    private static final Pattern LIKE_POLARISATIONS = Pattern.compile("(\\w++) ?/ ?\\1");
    private static final Map<String, Boolean> IS_HORIZONTAL = Map.of("H", true, "AZ", true, "V", false, "EL", false);
    private static final double NULL_DB = 1000;

    /** The cuts of one frequency, by whether they are horizontal. */
    private static final class Cuts {
        private final Map<Boolean, PatternCut> byPlane = new HashMap<>();
        private Optional<String> polarisation = Optional.empty();
    }

    private final PatternLines lines;
    private final Map<Optional<Band>, Cuts> byBand = new LinkedHashMap<>();
    private Optional<Band> band = Optional.empty();
    private String gainUnit = "";
    private String levelUnit = "";
    private OptionalDouble gain = OptionalDouble.empty();

    // The cut that is being read.
    private String plane = "";
    private String polarisation = "";
    private int statedRows;
    private final NavigableMap<Double, Double> losses = new TreeMap<>();

    private NsmaFile(PatternLines lines) {
        this.lines = lines;
    }

    static boolean starts(String text) {
        return CUT_AHEAD.matcher(text).find();
    }

    static List<PowerPattern> read(String name, String text) {
        return new NsmaFile(new PatternLines(name, "an NSMA file", text)).patterns();
    }

    private List<PowerPattern> patterns() {
        for (String text = lines.next(); text != null; text = lines.next()) {
            String line = content(text);
            Matcher key = KEY.matcher(line);
            if (key.matches()) {
                take(key.group(1), key.group(2));
            } else if (!plane.isEmpty() && !line.isEmpty()) {
                addRow(line);
            }
        }
        endCut();
        if (byBand.isEmpty() || byBand.values().stream().anyMatch(cuts -> cuts.byPlane.size() < 2)) {
            throw new IllegalArgumentException(
                    lines.name + ": an NSMA file needs the cuts PATCUT:,H and PATCUT:,V at each"
                            + " frequency, in a polarisation such as V/V");
        }
        List<PowerPattern> all = new ArrayList<>();
        byBand.forEach((stated, cuts) -> all.add(new TwoCuts(cuts.byPlane.get(true), cuts.byPlane.get(false))
                .pattern(
                        "an NSMA file whose MDGAIN is " + Decimals.exact(gain.orElseThrow()) + " dB"
                                + gainUnit.substring(2).toLowerCase(Locale.ROOT)
                                + cuts.polarisation
                                        .filter(name -> !name.isEmpty())
                                        .map(name -> ", in " + name)
                                        .orElse(""),
                        gainDbi(),
                        stated)));
        return all;
    }

    /** Without its comment, and without the quotes and empty cells that a spreadsheet adds. */
    private static String content(String line) {
        String text = line.split("!", 2)[0].replace("\"", "").toUpperCase(Locale.ROOT);
        int end = text.length();
        while (end > 0 && " ,;".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    private void take(String key, String value) {
        switch (key) {
            case "GUNITS" -> {
                Matcher units = UNITS.matcher(value);
                if (!units.matches()) {
                    throw lines.unexpected("the units of the gain and of the cuts, as in DBI/DBR");
                }
                gainUnit = units.group(1);
                levelUnit = units.group(2);
            }
            case "MDGAIN" -> {
                lines.once(gain.isPresent(), key);
                gain = OptionalDouble.of(lines.number(value, "the gain", -90, 90));
            }
            case "PATFRE" -> {
                endCut();
                band = Optional.of(Band.of("(MHz)" + value).orElseThrow(() -> lines.unexpected("a frequency in MHz")));
            }
            case "PATCUT" -> {
                endCut();
                if (gain.isEmpty() || levelUnit.isEmpty()) {
                    throw lines.refusal("no line such as " + (gain.isEmpty() ? "MDGAIN:,17" : "GUNITS:,DBI/DBR")
                            + " is above this cut");
                }
                plane = value.isEmpty() ? "?" : value;
            }
            case "POLARI" -> polarisation = value;
            case "NUPOIN" -> statedRows = (int) lines.number(value, "the number of rows", 2, 100_000);
            case "ENDFIL" -> endCut();
            default -> {}
        }
    }

    /** A third cell is a phase. NSMA's vertical angles count upwards. */
    private void addRow(String line) {
        String[] cells = line.split(
                line.contains(";") ? " ?; ?" : line.contains(" ") && !line.matches(".*(, | ,).*") ? " " : " ?, ?", -1);
        if (cells.length < 2 || cells.length > 3) {
            throw lines.unexpected("an angle and a level, as in 10,-0.35");
        }
        double angle = lines.number(cells[0], "an angle", -360, 360);
        lines.once(
                losses.put(IS_HORIZONTAL.getOrDefault(plane, true) ? angle : 0.0 - angle, loss(cells[1])) != null,
                "the angle " + cells[0]);
    }

    private double loss(String level) {
        if (levelUnit.equals("LIN")) {
            return Math.min(NULL_DB, -20 * Logs.lg(lines.number(level, "a share of the peak's field", 0, 1.1)));
        }
        double peak = levelUnit.equals("DBR") ? 0 : gainDbi() - aboveIsotropic(levelUnit);
        return peak - lines.number(level, "a level in " + levelUnit, -NULL_DB, peak - TwoCuts.LEAST_LOSS_DB);
    }

    private double gainDbi() {
        return gain.orElseThrow() + aboveIsotropic(gainUnit);
    }

    private static double aboveIsotropic(String unit) {
        return unit.equals("DBD") ? TwoCuts.DIPOLE_DBI : 0;
    }

    private void endCut() {
        if (plane.isEmpty()) {
            return;
        }
        if (losses.size() < 2 || (statedRows > 0 && losses.size() != statedRows)) {
            throw lines.refusal("the cut " + plane + " ends after " + losses.size() + " rows"
                    + (statedRows > 0 ? ", but its NUPOIN is " + statedRows : ""));
        }
        if (IS_HORIZONTAL.containsKey(plane)
                && (polarisation.isEmpty()
                        || LIKE_POLARISATIONS.matcher(polarisation).matches())) {
            Cuts cuts = byBand.computeIfAbsent(band, unused -> new Cuts());
            cuts.polarisation = cuts.polarisation.or(() -> Optional.of(polarisation));
            if (cuts.polarisation.orElseThrow().equals(polarisation)) {
                PatternCut cut = new PatternCut(lines.name + ": the angles of the cut " + plane, losses);
                lines.once(cuts.byPlane.put(IS_HORIZONTAL.get(plane), cut) != null, "the cut " + plane);
            }
        }
        plane = "";
        statedRows = 0;
        losses.clear();
    }
}
