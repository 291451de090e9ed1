package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.StepStatistics;
import io.chanfield.demo.track.Unit;
import io.chanfield.demo.track.columns.ColumnKey;
import io.chanfield.demo.track.columns.ColumnRoles;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Headings;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.NumberColumn;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.demo.track.columns.TimeColumns;
import io.chanfield.demo.track.columns.UnusedColumns;
import io.chanfield.demo.track.time.Dates;
import io.chanfield.demo.track.time.TimeForm;
import io.chanfield.demo.track.time.TimeReader;
import io.chanfield.internal.Message;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.Decimals;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Judges whether a file makes sense as it was read, by all its rows and before any work starts: its coordinates, duration,
 * speeds and heights, and the columns that were left unused. It changes no value. Each doubt comes with the flag that settles it.
 */
record Plausibility(String name, Role role, Hints hints, Interpretation read, RowStatistics statistics) {
    /** In m/s. Few things that carry a radio keep moving more slowly. */
    private static final double CRAWLING = 0.05;

    /** In m/s: between walking and driving, and so never 30 times off. */
    private static final double TYPICAL = 3;

    /** Refuses a file that can be read in two ways, or in none. */
    void refuseNonsense() {
        if (statistics.count() == 0) {
            throw new IllegalArgumentException(name + ": expected at least one position, but the file has none");
        }
        if (hints.coordinates().isPresent() && !hints.coordinates().equals(read.stated())) {
            throw new IllegalArgumentException(name + " has latitudes and longitudes, but --coordinates says metres");
        }
        if (read.stated().isEmpty() && statistics.looksLikeDegrees()) {
            throw new IllegalArgumentException(
                    name + ": " + read.position() + " look like degrees (the first position is "
                            + Decimals.exact(statistics.first().x()) + ", "
                            + Decimals.exact(statistics.first().y())
                            + "); say --coordinates degrees if x is longitude and y latitude, or " + role.columnsFlag()
                            + " lat=,lon= with the columns, or else --coordinates metres");
        }
    }

    /** A guess that the rows contradict is refused, and anything else is warned of. */
    void judge(Consumer<Message> notes) {
        if (statistics.last().id().matches("(?i)(grand )?total|sum|average|mean")) {
            notes.accept(Message.warning(
                    "it ends with a row '" + statistics.last().id() + "', which is read as a position"));
        }
        if (hints.coordinates().isPresent() && role == Role.TERMINALS && hasOnlyDegrees()) {
            notes.accept(Message.warning("--coordinates has no effect on a file of latitudes and longitudes"));
        }
        boolean doubtsHeights =
                read.roles().filter(roles -> doubtsHeights(roles, notes)).isPresent();
        if (role.readsTimes(hints.columns())) {
            read.roles().flatMap(roles -> roles.time).ifPresent(time -> judgeTimes(time, notes));
            judgeTracks(statistics.steps(), notes);
        }
        read.roles().ifPresent(roles -> UnusedColumns.offer(roles, role, hints, doubtsHeights, notes));
    }

    private boolean hasOnlyDegrees() {
        return read.roles()
                .map(roles -> hints.columns().isGiven(ColumnKey.LAT)
                        || (!hints.columns().isGiven(ColumnKey.X)
                                && Headings.withWord(roles.all, Headings.X).isEmpty()
                                && !Headings.withWord(roles.all, Headings.LONGITUDE)
                                        .isEmpty()))
                .orElse(read.format().equals(GpxTrack.FORMAT));
    }

    private boolean doubtsHeights(ColumnRoles roles, Consumer<Message> notes) {
        DoubleSummaryStatistics heights = statistics.heights;
        if (roles.height.isEmpty() || heights.getCount() == 0) {
            return false;
        }
        Column z = roles.height.get().column();
        boolean degrees = read.coordinates() == Coordinates.DEGREES;
        boolean guessed = !hints.columns().has(ColumnKey.Z);
        double most = role == Role.SITES || hints.aerial() ? 300 : z.name().equals("h") || degrees ? 25 : 60;
        String otherwise = ", say " + hints.columns().with("z=" + Columns.NONE) + ", or " + role.heightFlag();
        String advice;
        if (heights.getAverage() < 0 && roles.height.get().sense() == NumberColumn.Sense.DOWN) {
            advice = "if it counts upwards, leave out :" + Columns.DOWN;
        } else if (heights.getAverage() < 0) {
            advice = "if it counts downwards, as in NED, say "
                    + flag(ColumnKey.Z, z, hints.columns().afterUnit(ColumnKey.Z, Columns.DOWN))
                    + "; if it is no height"
                    + otherwise;
        } else if (guessed && (heights.getMax() > most || heights.getMin() < 0 || (heights.getMax() == 0 && degrees))) {
            advice = "if it is an elevation or a heading" + otherwise + "; if it is right, say "
                    + flag(ColumnKey.Z, z, "")
                    + (most < 300 && heights.getMax() > most ? ", or for drones give channel --aerial" : "");
        } else if (guessed && Headings.isSideOfBox(z, roles.all)) {
            advice = "if it is a side of a box, as the width beside it suggests" + otherwise;
        } else {
            return false;
        }
        notes.accept(Message.warning(Headings.quote(z) + " gives antenna heights from "
                + Decimals.rough(heights.getMin()) + " to " + Decimals.rough(heights.getMax()) + " m; " + advice));
        return true;
    }

    /** Of times whose unit nothing states: whether another one would make more sense of the duration and the speed. */
    private void judgeTimes(TimeColumns time, Consumer<Message> notes) {
        TimeReader reader = read.times().orElseThrow();
        StepStatistics steps = statistics.steps();
        String subject = "the times in " + Headings.quote(time.time()) + " last " + Unit.inWords(statistics.duration())
                + (steps.speed() > 0 ? ", at " + Decimals.rough(steps.speed()) + " m/s" : "");
        if (reader.mayBeMinutesAndSeconds()
                && !Headings.namesTimeOfDay(time.time())
                && steps.meanSeconds() > 0
                && 60 * steps.speed() <= StepStatistics.FAST) {
            throw new IllegalArgumentException(
                    name + ": as hours and minutes, " + subject + ", so they may be minutes and seconds; say "
                            + flag(ColumnKey.TIME, time.time(), TimeForm.MINUTES_SECONDS.suffix) + ", or :hh:mm");
        }
        if (!reader.readNumbers() || time.unit().isPresent() || time.date().isPresent()) {
            return;
        }
        if (Headings.namesFrames(time.time())) {
            notes.accept(Message.warning("as seconds, " + subject + "; if they count frames, give their rate, as in "
                    + flag(ColumnKey.TIME, time.time(), UnusedColumns.USUAL_RATE)));
            return;
        }
        likelierUnit(time.time(), steps).ifPresent(unit -> {
            String doubt = "as seconds, " + subject + "; if they are "
                    + (mayBeSpreadsheetDates() ? "a spreadsheet's dates" : unit.label()) + ", say "
                    + flag(ColumnKey.TIME, time.time(), unit.symbol()) + ", and else :s";
            if (mayBeSpreadsheetDates() && Headings.namesDate(time.time())) {
                throw new IllegalArgumentException(name + ": " + doubt);
            }
            notes.accept(Message.warning(doubt));
        });
    }

    private Optional<Unit> likelierUnit(Column time, StepStatistics steps) {
        double duration = statistics.duration();
        boolean tooFast = steps.isMostlyTooFast() && steps.speed() > StepStatistics.TOO_FAST;
        if (mayBeSpreadsheetDates() && (Headings.namesDate(time) || tooFast || (duration > 0 && duration < 1))) {
            return Optional.of(Unit.DAYS);
        }
        boolean unix = Dates.isUnixTime(statistics.first().time());
        if (tooFast && !unix) {
            return Optional.of(Unit.nearest(steps.speed() / TYPICAL, Unit.MINUTES, Unit.HOURS, Unit.DAYS));
        }
        // Microseconds since a start pass for a Unix time after a quarter of an hour, but then they crawl far more.
        boolean tooSlow = steps.speed() > 0
                ? steps.speed() < (unix ? CRAWLING / 1000 : CRAWLING) && steps.meanSeconds() >= 4
                : !unix && duration > Unit.DAYS.size() && steps.meanSeconds() >= 4;
        double size = steps.speed() > 0 ? steps.speed() / TYPICAL : 0.1 / steps.meanSeconds();
        return tooSlow
                ? Optional.of(Unit.nearest(size, Unit.MILLISECONDS, Unit.MICROSECONDS, Unit.NANOSECONDS))
                : Optional.empty();
    }

    /** A spreadsheet counts days from 1900, which puts the years 1970 to 2099 in this range. */
    private boolean mayBeSpreadsheetDates() {
        return statistics.first().time() > 25_569 && statistics.first().time() < 73_051;
    }

    private void judgeTracks(StepStatistics steps, Consumer<Message> notes) {
        boolean isTable = read.roles().isPresent();
        String advice = "; the time is from " + read.time()
                + (read.id().isEmpty() ? " and there is no id" : " and the id from " + read.id())
                + (isTable ? ", and " + role.columnsFlag() + " id= and time= name the columns" : "");
        steps.sharedTime().ifPresent(step -> {
            String fault = about(step) + "is in two places " + Decimals.rough(step.metres()) + " m apart at "
                    + Decimals.exact(step.time()) + " s" + advice;
            if (isTable && steps.twoPlaces().isPresent() && !hints.columns().has(ColumnKey.ID)) {
                throw new IllegalArgumentException(name + ", " + fault);
            }
            notes.accept(Message.warning(fault));
        });
        steps.backwards()
                .ifPresent(step -> notes.accept(Message.warning(
                        about(step) + "goes back in time, to " + Decimals.exact(step.time()) + " s" + advice)));
        steps.tooFast()
                .ifPresent(step -> notes.accept(Message.warning(about(step) + "moves " + Math.round(step.metres())
                        + " m at over " + StepStatistics.TOO_FAST + " m/s" + advice
                        + (isTable ? "; any column takes a unit, as in x=3:cm,y=4:cm" : ""))));
    }

    private String flag(ColumnKey key, Column column, String suffix) {
        return hints.columns().with(Columns.item(key, column, read.roles().orElseThrow().all, suffix));
    }

    private static String about(StepStatistics.Step step) {
        return "line " + step.line() + ": terminal '" + step.id() + "' ";
    }
}
