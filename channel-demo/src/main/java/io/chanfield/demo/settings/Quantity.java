package io.chanfield.demo.settings;

import io.chanfield.demo.math.Logs;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers with units as users type them: 3.5GHz, 3500 MHz, 3.5e9, 2ms or 46dBm. */
public final class Quantity {
    /** A comma before exactly three digits could be a thousands separator, and is refused. */
    private static final String NUMBER = "(\\d*(?:\\.|,(?!\\d{3}(?!\\d)))?\\d+(?:e[+-]?\\d{1,2})?)\\h*";

    private static final Pattern HERTZ = Pattern.compile(NUMBER + "(?:([kmg]?)hz)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern SECONDS = Pattern.compile(NUMBER + "(?:([muµμ]?)s|(min|h))", Pattern.CASE_INSENSITIVE);

    private static final Pattern POWER = Pattern.compile("([+-]?)" + NUMBER + "(dbm|m?w)", Pattern.CASE_INSENSITIVE);

    private Quantity() {}

    public static double carrierHz(Flag flag, String text) {
        return hertz(flag, text, "3.5GHz, 3500MHz or 3.5e9", number -> number < 500 ? "GHz" : "MHz");
    }

    public static double bandwidthHz(Flag flag, String text) {
        return hertz(flag, text, "100MHz, 180kHz or 1e8", number -> number < 2000 ? "MHz" : "Hz");
    }

    /** As a manifest records a frequency. */
    public static String inHertz(double hertz) {
        return Decimals.exact(hertz) + "Hz";
    }

    /** A bare number under a million is taken for one whose unit was forgotten. */
    private static double hertz(Flag flag, String text, String examples, DoubleFunction<String> usualUnit) {
        Matcher match = match(HERTZ, flag, text, examples);
        BigDecimal number = number(match);
        if (match.group(2) == null && number.doubleValue() < 1e6) {
            throw new IllegalArgumentException(flag.name() + " " + text + " needs a unit: write " + text
                    + usualUnit.apply(number.doubleValue()) + " if that is what you mean");
        }
        String prefix = match.group(2) == null ? "" : match.group(2).toLowerCase(Locale.ROOT);
        return number.movePointRight(prefix.isEmpty() ? 0 : 3 * ("kmg".indexOf(prefix) + 1))
                .doubleValue();
    }

    public static double dbm(Flag flag, String text) {
        Matcher match = match(POWER, flag, text, "46dBm, 40W or 200mW");
        double number = new BigDecimal(match.group(2).replace(',', '.')).doubleValue()
                * (match.group(1).equals("-") ? -1 : 1);
        double dbm = switch (match.group(3).toLowerCase(Locale.ROOT)) {
            case "dbm" -> number;
            case "mw" -> 10 * Logs.lg(number);
            default -> 10 * Logs.lg(number) + 30;
        };
        if (!(Math.abs(dbm) <= 100)) {
            throw new IllegalArgumentException(flag.name() + " must be from -100 to 100 dBm, but is " + text);
        }
        return dbm;
    }

    public static BigDecimal seconds(Flag flag, String text) {
        Matcher match = match(SECONDS, flag, text, "2ms, 500us, 0.1s or 10min");
        if (match.group(3) != null) {
            return number(match).multiply(BigDecimal.valueOf(match.group(3).length() == 1 ? 3600 : 60));
        }
        String prefix = match.group(2);
        return number(match).movePointLeft(prefix.isEmpty() ? 0 : prefix.equalsIgnoreCase("m") ? 3 : 6);
    }

    private static Matcher match(Pattern form, Flag flag, String text, String examples) {
        Matcher match = form.matcher(text.strip());
        if (!match.matches()) {
            throw new IllegalArgumentException(flag.name() + " must be like " + examples + ", but is '" + text + "'");
        }
        return match;
    }

    private static BigDecimal number(Matcher match) {
        return new BigDecimal(match.group(1).replace(',', '.'));
    }
}
