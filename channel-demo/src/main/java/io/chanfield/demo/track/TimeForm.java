package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How to read the times of a column, where its cells alone do not say. */
enum TimeForm {
    S("seconds", "1", "s|secs?|seconds?"),
    MS("milliseconds", "1e-3", "ms|msecs?|millis|milliseconds?"),
    US("microseconds", "1e-6", "[uµμ]s|usecs?|micros|microseconds?"),
    NS("nanoseconds", "1e-9", "ns|nsecs?|nanos|nanoseconds?"),
    MIN("minutes", "60", "mins?|minutes?"),
    H("hours", "3600", "h|hrs?|hours?"),
    /** Digits such as 20260301143005. */
    COMPACT("dates", "1", ""),
    DMY("dates, day first", "1", ""),
    MDY("dates, month first", "1", "");

    final String label;
    final BigDecimal seconds;

    private final Pattern spelling;

    TimeForm(String label, String seconds, String spelling) {
        this.label = label;
        this.seconds = new BigDecimal(seconds);
        this.spelling = Pattern.compile(spelling);
    }

    /** The unit among a heading's words, as in time_ms, timeMillis or 'Time (Unix seconds)'. */
    static Optional<TimeForm> inHeading(Column column) {
        return Stream.of(MS, US, NS, S, MIN, H)
                .filter(form -> Headings.words(column).stream()
                        .anyMatch(word -> form.spelling.matcher(word).matches()))
                .findFirst();
    }

    /** Of numbers without a unit. As seconds, a Unix time in any smaller unit would lie thousands of years ahead. */
    static TimeForm bySize(List<String> cells) {
        if (!cells.isEmpty() && cells.stream().allMatch(Dates::isCompact)) {
            return COMPACT;
        }
        double least = cells.stream()
                .mapToDouble(Sample::number)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return least >= 1e17 ? NS : least >= 1e14 ? US : least >= 1e11 ? MS : S;
    }
}
