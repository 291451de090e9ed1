package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How to read the times of a column, where its cells alone do not say. */
enum TimeForm {
    S("seconds", "1", "s|secs?|seconds?"),
    MS("milliseconds", "1e-3", "ms|msecs?|millis|milliseconds?"),
    US("microseconds", "1e-6", "[uµμ]s|usecs?|micros|microseconds?"),
    NS("nanoseconds", "1e-9", "ns|nsecs?|nanos|nanoseconds?"),
    MIN("minutes", "60", "mins?|minutes?"),
    H("hours", "3600", "h|hrs?|hours?"),
    D("days", "86400", "days"),
    /** Digits such as 143005. */
    HMS("times of day", "1", ""),
    /** Digits such as 20260301143005. */
    COMPACT("dates", "1", ""),
    DMY("dates, day first", "1", ""),
    MDY("dates, month first", "1", ""),
    YMD("dates, year first", "1", "");

    final String label;
    final BigDecimal seconds;

    private final Pattern spelling;

    TimeForm(String label, String seconds, String spelling) {
        this.label = label;
        this.seconds = new BigDecimal(seconds);
        this.spelling = Pattern.compile(spelling);
    }

    /** Whether it is the order of a date's parts, and not the form of a number. */
    boolean isOrder() {
        return this == DMY || this == MDY || this == YMD;
    }

    /** The unit among a heading's words, as in time_ms, timeMillis or 'Time (Unix seconds)'. */
    static Optional<TimeForm> inHeading(Column column) {
        return Stream.of(MS, US, NS, S, MIN, H, D)
                .filter(form -> Headings.words(column).stream()
                        .anyMatch(word -> form.spelling.matcher(word).matches()))
                .findFirst();
    }

    /** Of numbers without a unit. As seconds, a Unix time in any smaller unit would lie thousands of years ahead. */
    static TimeForm bySize(List<String> cells) {
        if (!cells.isEmpty() && cells.stream().allMatch(Dates::isCompact)) {
            return COMPACT;
        }
        if (passesAMinute(cells)) {
            return HMS;
        }
        double least = cells.stream()
                .mapToDouble(FirstRows::number)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return least >= 1e17 ? NS : least >= 1e14 ? US : least >= 1e11 ? MS : S;
    }

    /** Whether all are digits of a time of day, and some step goes from the last seconds of a minute to the first of the next. */
    private static boolean passesAMinute(List<String> cells) {
        double[] values = cells.stream().mapToDouble(FirstRows::number).toArray();
        return cells.stream().allMatch(Dates::isCompactTime)
                && IntStream.range(1, values.length)
                        .anyMatch(i -> values[i - 1] % 100 >= 55
                                && values[i] % 100 < 5
                                && (values[i] - values[i - 1] + 240_000) % 4000 < 50);
    }
}
