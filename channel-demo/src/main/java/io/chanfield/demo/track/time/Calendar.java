package io.chanfield.demo.track.time;

import java.time.Instant;
import java.util.Optional;

/** What is known of a file's dates, from one pass over it to the next. */
public final class Calendar {
    private final Optional<Instant> zero;
    private Optional<Boolean> monthFirst = Optional.empty();
    private boolean misread;

    /** Takes the moment from which dates count, if another file has settled it. */
    public Calendar(Optional<Instant> zero) {
        this.zero = zero;
    }

    /** Whether the pass that has just ended took a month for a day. */
    public boolean needsAnotherPass() {
        boolean again = misread;
        misread = false;
        return again;
    }

    Optional<Instant> zero() {
        return zero;
    }

    Optional<Boolean> monthFirst() {
        return monthFirst;
    }

    /** A reader that does not know takes the day first. */
    void learnMonthFirst(boolean is, boolean afterGuessing) {
        monthFirst = Optional.of(is);
        misread |= is && afterGuessing;
    }
}
