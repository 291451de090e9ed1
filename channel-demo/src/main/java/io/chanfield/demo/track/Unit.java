package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a column's numbers count: a named unit, a factor, or frames at a rate. One of them is {@code times / over} metres,
 * degrees or seconds.
 *
 * @param symbol as a user writes it after a column
 * @param label for messages
 */
public record Unit(String symbol, String label, BigDecimal times, BigDecimal over) {
    public static final Unit METRES = new Unit("m", "metres", "1");
    public static final Unit DEGREES = new Unit("deg", "degrees", "1");
    public static final Unit SECONDS = new Unit("s", "seconds", "1");
    public static final Unit MILLISECONDS = new Unit("ms", "milliseconds", "1e-3");
    public static final Unit MICROSECONDS = new Unit("us", "microseconds", "1e-6");
    public static final Unit NANOSECONDS = new Unit("ns", "nanoseconds", "1e-9");
    public static final Unit MINUTES = new Unit("min", "minutes", "60");
    public static final Unit HOURS = new Unit("h", "hours", "3600");
    public static final Unit DAYS = new Unit("d", "days", "86400");

    private static final Pattern RATE = Pattern.compile("(.+?) ?(hz|fps)");

    /** A heading's brackets, as in [0.1 m], (decimal degrees), (°N) or (ft AGL). */
    private static final Pattern IN_BRACKETS =
            Pattern.compile("(?:decimal )?(\\d[\\d.e-]*)? ?(\\S+?)(?: agl| [ne]|(?<=°)[ne])?");

    private record Spelling(Unit unit, Pattern words) {
        Spelling(Unit unit, String words) {
            this(unit, Pattern.compile(Pattern.quote(unit.symbol) + "|" + words));
        }
    }

    /** Where a heading has the words of several units, the earlier one counts. */
    @SuppressWarnings("ImmutableEnumChecker") // Units and List.of cannot be changed.
    public enum Quantity {
        LENGTH(
                METRES,
                new Spelling(METRES, "met(re|er)s?"),
                new Spelling(new Unit("km", "kilometres", "1000"), "kilomet(re|er)s?"),
                new Spelling(new Unit("dm", "decimetres", "0.1"), "decimet(re|er)s?"),
                new Spelling(new Unit("cm", "centimetres", "0.01"), "centimet(re|er)s?"),
                new Spelling(new Unit("mm", "millimetres", "0.001"), "millimet(re|er)s?"),
                new Spelling(new Unit("in", "inches", "0.0254"), "inch(es)?"),
                new Spelling(new Unit("ft", "feet", "0.3048"), "feet|foot"),
                new Spelling(new Unit("yd", "yards", "0.9144"), "yards?"),
                new Spelling(new Unit("mi", "miles", "1609.344"), "miles?")),
        ANGLE(
                DEGREES,
                new Spelling(new Unit("1e-7", "1e-7 degrees", "1e-7"), "(deg)?e7"),
                new Spelling(DEGREES, "degrees?|°"),
                new Spelling(new Unit("rad", "radians", "57.29577951308232087679815"), "radians?"),
                new Spelling(new Unit("semicircles", "semicircles", "8.381903171539306640625e-8"), "semicircle")),
        TIME(
                SECONDS,
                new Spelling(MILLISECONDS, "msecs?|millis|milliseconds?"),
                new Spelling(MICROSECONDS, "[µμ]s|usecs?|micros|microseconds?"),
                new Spelling(NANOSECONDS, "nsecs?|nanos|nanoseconds?"),
                new Spelling(SECONDS, "secs?|seconds?"),
                new Spelling(MINUTES, "mins|minutes?"),
                new Spelling(HOURS, "hrs?|hours?"),
                new Spelling(DAYS, "days"));

        public final Unit base;

        private final List<Spelling> spellings;

        Quantity(Unit base, Spelling... spellings) {
            this.base = base;
            this.spellings = List.of(spellings);
        }

        /** Reads a unit's symbol or name, a factor, or for times a rate such as 25Hz. */
        public Optional<Unit> parse(String text) {
            String word = text.toLowerCase(Locale.ROOT);
            Matcher rate = RATE.matcher(word);
            if (this == TIME && rate.matches()) {
                return factor(rate.group(1))
                        .filter(hertz -> hertz.signum() > 0)
                        .map(hertz -> new Unit(text, "frames at " + rate.group(1) + " Hz", BigDecimal.ONE, hertz));
            }
            return named(List.of(word)).or(() -> base.scaled(word));
        }

        /** The unit that a heading gives, as in 'x [0.1 m]', height_ft, timeMillis or 'Time (Unix seconds)'. */
        public Optional<Unit> inHeading(Column column) {
            Matcher brackets = IN_BRACKETS.matcher(column.unit());
            Optional<Unit> whole = brackets.matches()
                    ? named(List.of(brackets.group(2)))
                            .flatMap(unit ->
                                    brackets.group(1) == null ? Optional.of(unit) : unit.scaled(brackets.group(1)))
                    : Optional.empty();
            if (whole.isPresent() || (this != TIME && column.hasUnit())) {
                return whole;
            }
            // Among other words, 'in' and 'd' are no units.
            return named(column.words().stream()
                    .filter(word -> !word.equals("in") && !word.equals("d"))
                    .toList());
        }

        /** For a message. */
        public String choices() {
            return spellings.stream().map(each -> each.unit.symbol).collect(Collectors.joining(", "))
                    + (this == TIME ? ", a rate such as 25Hz" : "") + ", a factor";
        }

        private Optional<Unit> named(List<String> words) {
            return spellings.stream()
                    .filter(spelling -> words.stream().anyMatch(spelling.words.asMatchPredicate()))
                    .map(Spelling::unit)
                    .findFirst();
        }
    }

    private Unit(String symbol, String label, String size) {
        this(symbol, label, new BigDecimal(size), BigDecimal.ONE);
    }

    /** Takes a number's text and its value. It works in decimals, so that 100 ms is the same double as 0.1 s. */
    public double convert(String text, double value) {
        if ((isOne(times) && isOne(over)) || value == 0 || !Double.isFinite(value)) {
            return value;
        }
        BigDecimal product = new BigDecimal(text.replace(',', '.').replace('−', '-')).multiply(times);
        return (isOne(over) ? product : product.divide(over, MathContext.DECIMAL128)).doubleValue();
    }

    /** A duration for a reader, in the unit that suits it. */
    public static String inWords(double seconds) {
        Unit unit = seconds < 600 ? SECONDS : seconds < 7200 ? MINUTES : seconds < 172_800 ? HOURS : DAYS;
        return Decimals.rough(seconds / unit.size()) + " " + (seconds < 600 ? unit.symbol() : unit.label());
    }

    /** In metres, degrees or seconds. */
    public double size() {
        return times.doubleValue() / over.doubleValue();
    }

    /** The one whose size is the fewest times larger or smaller than this. */
    public static Unit nearest(double size, Unit... units) {
        return Stream.of(units)
                .min(Comparator.comparingDouble(unit -> Math.abs(StrictMath.log(unit.size() / size))))
                .orElseThrow();
    }

    private static boolean isOne(BigDecimal number) {
        return number.compareTo(BigDecimal.ONE) == 0;
    }

    private Optional<Unit> scaled(String number) {
        return factor(number)
                .map(by -> new Unit(number, "units of " + number + " " + symbol, times.multiply(by), over));
    }

    private static Optional<BigDecimal> factor(String text) {
        double size = Math.abs(DecimalMark.valueOf(text));
        return size >= 1e-30 && size <= 1e30 && text.indexOf(',') < 0
                ? Optional.of(new BigDecimal(text.replace('−', '-')))
                : Optional.empty();
    }
}
