package io.chanfield.demo.track;

import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Says how a file was understood, and checks that reading against all its rows before any work starts. */
record Plausibility(String name, Track.Role role, Track.Hints hints, Interpretation interpretation, RowStatistics statistics) {
    /** Settles what x and y are. */
    Coordinates coordinates() {
        Optional<Coordinates> declared = hints.coordinates();
        if (statistics.count() == 0) {
            throw new IllegalArgumentException(name + ": expected at least one position, but the file has none");
        }
        if (declared.isPresent() && !declared.equals(interpretation.stated())) {
            throw new IllegalArgumentException(name + " has latitudes and longitudes, but --coordinates says metres");
        }
        if (interpretation.stated().isEmpty() && statistics.looksLikeDegrees()) {
            throw new IllegalArgumentException(
                    name + ": " + interpretation.position() + " look like degrees (the first position is "
                            + Decimals.exact(statistics.first().x()) + ", "
                            + Decimals.exact(statistics.first().y())
                            + "); say --coordinates degrees if x is longitude and y latitude, or " + role.columnsFlag()
                            + " lat=,lon= with the columns, or else --coordinates metres");
        }
        return interpretation.stated().orElse(Coordinates.METRES);
    }

    /** One line, without the file's name. */
    String summary(long withoutFix) {
        String ids = statistics.ids();
        List<String> parts = new ArrayList<>();
        parts.add(count(ids, role == Track.Role.SITES ? "site" : "terminal") + " and "
                + count("" + statistics.count(), role == Track.Role.SITES ? "row" : "position")
                + (withoutFix > 0 ? ", after skipping " + count("" + withoutFix, "row") + " without a fix" : ""));
        parts.add(interpretation.id().isEmpty() ? "no id" : "id from " + interpretation.id());
        if (role == Track.Role.TERMINALS) {
            parts.add(
                    interpretation.time().isEmpty()
                            ? "no time"
                            : "time from " + interpretation.time() + " (" + interpretation.timeForm() + ")");
        }
        parts.add("position from " + interpretation.position() + " (" + coordinates().word() + ")");
        String set = hints.height().isPresent()
                ? Decimals.exact(hints.height().getAsDouble()) + " m by " + role.heightFlag()
                : "";
        parts.add(
                interpretation.height().isEmpty()
                        ? set.isEmpty() ? "no height" : "height " + set
                        : "height from " + interpretation.height() + " (metres)" + (set.isEmpty() ? "" : ", else " + set));
        parts.addAll(interpretation.more());
        return String.join("; ", parts);
    }

    /** Refuses a guess that the rows contradict. What the user has named is only warned of. */
    void check(Consumer<String> notes) {
        if (statistics.last().id().matches("(?i)(grand )?total|sum|average|mean")) {
            notes.accept("warning: it ends with a row '" + statistics.last().id() + "', which is read as a position");
        }
        double most = role == Track.Role.SITES
                ? 300
                : interpretation.height().equalsIgnoreCase("'h'") || coordinates() == Coordinates.DEGREES ? 25 : 60;
        if (!interpretation.height().isEmpty()
                && !hints.columns().has(Columns.Key.Z)
                && (statistics.heights.getMax() > most
                        || statistics.heights.getMin() < 0
                        || (statistics.heights.getMax() == 0 && coordinates() == Coordinates.DEGREES))) {
            notes.accept("warning: " + interpretation.height() + " gives antenna heights from "
                    + Decimals.exact(statistics.heights.getMin()) + " to " + Decimals.exact(statistics.heights.getMax())
                    + " m; if it is an elevation or a heading, say " + role.columnsFlag() + " z=none, or "
                    + role.heightFlag());
        }
        if (role == Track.Role.TERMINALS) {
            checkTracks(statistics.steps(), notes);
        }
    }

    private void checkTracks(StepStatistics steps, Consumer<String> notes) {
        boolean isCsv = interpretation.hasColumns();
        String advice = "; the time is from " + interpretation.time()
                + (interpretation.id().isEmpty() ? " and there is no id" : " and the id from " + interpretation.id())
                + (isCsv ? ", and " + role.columnsFlag() + " id= and time= name the columns" : "");
        steps.sharedTime().ifPresent(step -> {
            String fault = about(step) + "is in two places " + Math.round(step.metres()) + " m apart at "
                    + Decimals.exact(step.time()) + " s" + advice;
            if (isCsv && steps.twoPlaces().isPresent() && !hints.columns().has(Columns.Key.ID)) {
                throw new IllegalArgumentException(name + ", " + fault);
            }
            notes.accept("warning: " + fault);
        });
        steps.backwards()
                .ifPresent(step -> notes.accept("warning: " + about(step) + "goes back in time, to "
                        + Decimals.exact(step.time()) + " s" + advice));
        steps.tooFast()
                .ifPresent(step ->
                        notes.accept("warning: " + about(step) + "moves " + Math.round(step.metres()) + " m at over "
                                + StepStatistics.TOO_FAST + " m/s" + advice + (isCsv ? ", with a unit as in time=t:min" : "")));
    }

    private static String about(StepStatistics.Step step) {
        return "line " + step.line() + ": terminal '" + step.id() + "' ";
    }

    private static String count(String number, String thing) {
        return number + " " + thing + (number.equals("1") ? "" : "s");
    }
}
