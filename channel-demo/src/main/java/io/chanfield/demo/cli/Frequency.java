package io.chanfield.demo.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A carrier frequency as users type it: 3.5GHz, 3500 MHz or 3.5e9. */
final class Frequency {
    /** A comma before exactly three digits could be a thousands separator, and is refused. */
    private static final Pattern FORM = Pattern.compile(
            "(\\d*(?:\\.|,(?!\\d{3}(?!\\d)))?\\d+(?:e[+-]?\\d{1,2})?)\\h*(?:([kmg]?)hz)?", Pattern.CASE_INSENSITIVE);

    private Frequency() {}

    static double hertz(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches()) {
            throw new IllegalArgumentException(
                    "--frequency must be like 3.5GHz, 3500MHz or 3.5e9, but is '" + text + "'");
        }
        BigDecimal number = new BigDecimal(match.group(1).replace(',', '.'));
        if (match.group(2) == null && number.doubleValue() < 1e6) {
            throw new IllegalArgumentException("--frequency " + text + " needs a unit: write " + text
                    + (number.doubleValue() < 500 ? "GHz" : "MHz") + " if that is what you mean");
        }
        String prefix = match.group(2) == null ? "" : match.group(2).toLowerCase(Locale.ROOT);
        return number.movePointRight(prefix.isEmpty() ? 0 : 3 * ("kmg".indexOf(prefix) + 1))
                .doubleValue();
    }
}
