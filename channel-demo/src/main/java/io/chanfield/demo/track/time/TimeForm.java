package io.chanfield.demo.track.time;

import java.util.List;
import java.util.stream.Stream;

/** How to read the times of a column, where its cells alone do not say. */
public enum TimeForm {
    /** Numbers in some unit, and times and dates that speak for themselves. */
    PLAIN(""),
    /** Digits such as 20260301143005. */
    COMPACT(""),
    /** Digits such as 143005. */
    HMS("hms"),
    HOURS_MINUTES("hh:mm"),
    MINUTES_SECONDS("mm:ss"),
    DMY("dmy"),
    MDY("mdy"),
    YMD("ymd");

    /** By which a user asks for it; empty if there is no need. */
    public final String suffix;

    TimeForm(String suffix) {
        this.suffix = suffix;
    }

    public static List<String> suffixes() {
        return Stream.of(values())
                .map(form -> form.suffix)
                .filter(suffix -> !suffix.isEmpty())
                .toList();
    }

    /** Whether it is the order of a date's parts, and not the form of a time. */
    public boolean isOrder() {
        return this == DMY || this == MDY || this == YMD;
    }
}
