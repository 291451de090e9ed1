package io.chanfield.demo.antenna.files;

import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Decimals;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The frequency that a file states for a pattern, or the range of them. */
public record Band(double lowestHz, double highestHz) {
    /** A carrier beyond the band by more than this factor is far from it. */
    private static final double FAR = 1.2;

    private static final String NUMBER = "(\\d{1,12}(?:[.,]\\d{1,12})?(?:e[+-]?\\d{1,2})?) ?(?:([kmg]?)hz)?";
    private static final Pattern STATED =
            Pattern.compile("(?i)(?:[(\\[]([kmg]?)hz[)\\]] ?)?" + NUMBER + "(?: ?(?:[-\u2013/]|to) ?" + NUMBER + ")?");

    /**
     * Reads such as 1800, 3.5GHz, (MHz) 900 and 1710 - 1880 MHz. A bare number is in MHz, but under 100 in GHz and from a
     * million in Hz. Anything else states no frequency, since no value depends on it.
     */
    static Optional<Band> of(String text) {
        Matcher parts = STATED.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<String> prefix =
                Stream.of(1, 5, 3).map(parts::group).filter(Objects::nonNull).findFirst();
        double first = hertz(parts.group(2), Optional.ofNullable(parts.group(3)).or(() -> prefix));
        double second = parts.group(4) == null ? first : hertz(parts.group(4), prefix);
        return Optional.of(new Band(Math.min(first, second), Math.max(first, second)))
                .filter(band -> band.lowestHz > 0);
    }

    private static double hertz(String number, Optional<String> prefix) {
        double value = DecimalMark.valueOf(number);
        return value
                * switch (prefix.orElse(value < 100 ? "g" : value < 1e6 ? "m" : "")
                        .toLowerCase(Locale.ROOT)) {
                    case "g" -> 1e9;
                    case "m" -> 1e6;
                    case "k" -> 1e3;
                    default -> 1;
                };
    }

    /** The factor by which a carrier lies outside the band, or at most 1. */
    double distance(double carrierHz) {
        return Math.max(lowestHz / carrierHz, carrierHz / highestHz);
    }

    /** A warning, if the carrier is far from the band. */
    public Optional<String> doubtAt(double carrierHz) {
        return distance(carrierHz) > FAR
                ? Optional.of("the pattern is stated for " + this + ", but the carrier is " + megahertz(carrierHz)
                        + " MHz; it is used as it is")
                : Optional.empty();
    }

    @Override
    public String toString() {
        return (lowestHz < highestHz ? megahertz(lowestHz) + " to " : "") + megahertz(highestHz) + " MHz";
    }

    private static String megahertz(double hertz) {
        return Decimals.exact(Math.rint(hertz / 1e3) / 1e3);
    }
}
