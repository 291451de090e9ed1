package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of gains in a field solver's export. HFSS gives one to each curve of a plot, and says in its heading what is fixed
 * along it, as in {@code dB(GainTotal) [] - Freq='3.5GHz' Phi='90deg'}.
 *
 * @param inDb or else it is a ratio of powers
 */
record GainColumn(Column column, Quantity quantity, String solver, boolean inDb) {
    /** Of several, the first serves. */
    enum Quantity {
        REALISED_GAIN("realised gain", "realizedgain|grlz"),
        GAIN("gain", "gain"),
        DIRECTIVITY("directivity", "dir");

        private final String label;
        private final String spellings;

        Quantity(String label, String spellings) {
            this.label = label;
            this.spellings = spellings;
        }
    }

    private static final Pattern CST = Pattern.compile("abs\\(([a-z]++)\\.?\\)\\[(dbi?)?\\]");
    private static final Pattern HFSS = Pattern.compile("(db(?:10)?\\()?([a-z]+)total\\)?(?:\\[\\])?(?:-.*)?");

    /** The columns of the best quantity that a header has. */
    static List<GainColumn> among(List<Column> columns) {
        List<GainColumn> all =
                columns.stream().flatMap(column -> of(column).stream()).toList();
        Optional<Quantity> best = all.stream().map(GainColumn::quantity).min(Comparator.naturalOrder());
        return all.stream().filter(each -> each.quantity == best.orElseThrow()).toList();
    }

    private static Optional<GainColumn> of(Column column) {
        String heading = compact(column);
        Matcher cst = CST.matcher(heading);
        if (cst.matches()) {
            return named(cst.group(1)).map(quantity -> new GainColumn(column, quantity, "a CST", cst.group(2) != null));
        }
        Matcher hfss = HFSS.matcher(heading);
        return hfss.matches()
                ? named(hfss.group(2))
                        .map(quantity -> new GainColumn(column, quantity, "an HFSS", hfss.group(1) != null))
                : Optional.empty();
    }

    private static Optional<Quantity> named(String word) {
        return Stream.of(Quantity.values())
                .filter(quantity -> word.matches(quantity.spellings))
                .findFirst();
    }

    private static String compact(Column column) {
        return column.heading().toLowerCase(Locale.ROOT).replaceAll("\\h", "");
    }

    String kind() {
        return solver + " export of the " + quantity.label + " on a grid";
    }

    Optional<Band> band() {
        return fixed("freq", "").flatMap(Band::of);
    }

    /** The angle, theta or phi, that the heading fixes. */
    Optional<Double> angleDeg(String variable) {
        return fixed(variable, "deg").map(DecimalMark::valueOf).filter(angle -> Math.abs(angle) <= 360);
    }

    private Optional<String> fixed(String variable, String unit) {
        Matcher value = Pattern.compile(variable + "='([^']*)" + unit + "'").matcher(compact(column));
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }
}
