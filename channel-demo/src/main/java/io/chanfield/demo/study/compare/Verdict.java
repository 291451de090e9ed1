package io.chanfield.demo.study.compare;

import io.chanfield.demo.study.measure.Timing;
import io.chanfield.internal.io.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the fastest provider of those that are accurate enough, and says why each other one is out. */
final class Verdict {
    /** An error, and the most that it may be. */
    record Finding(String words, Deviation error, double limit) {
        boolean isMet() {
            return error.high() <= limit;
        }

        boolean isMissed() {
            return error.low() > limit;
        }
    }

    /** The times are those of the workload, and are measured if no part of them is extrapolated. The first finding is on one field's ACF. */
    record Entry(String label, Timing seconds, boolean measured, List<Finding> findings) {
        boolean isAccurate() {
            return findings.stream().allMatch(Finding::isMet);
        }

        Deviation oneField() {
            return findings.get(0).error;
        }

        /** The largest error, over its limit. */
        double excess() {
            return findings.stream()
                    .mapToDouble(finding -> finding.error.value() / finding.limit)
                    .max()
                    .orElse(0);
        }

        String time() {
            double scale = seconds.median() < 1 ? 1000 : 1;
            return (measured ? "" : "an estimated ") + Decimals.rough(scale * seconds.median())
                    + (scale == 1 ? " s (" : " ms (") + Decimals.rough(scale * seconds.low()) + " to "
                    + Decimals.rough(scale * seconds.high()) + ")";
        }

        String objection() {
            boolean missed = findings.stream().anyMatch(Finding::isMissed);
            return label + (missed ? " misses the tolerance: " : " is too near the tolerance to tell: ")
                    + listed(findings.stream()
                            .filter(finding -> missed ? finding.isMissed() : !finding.isMet())
                            .map(finding -> finding.words + " " + finding.error.text()))
                    + ".";
        }
    }

    private Verdict() {}

    static String text(String workload, double tolerance, List<Entry> able) {
        return "For " + workload + ", " + advice("the tolerance of " + Decimals.rough(tolerance), able)
                + able.stream()
                        .filter(entry -> !entry.isAccurate())
                        .map(entry -> " " + entry.objection())
                        .collect(Collectors.joining());
    }

    private static String advice(String tolerance, List<Entry> able) {
        List<Entry> accurate = able.stream()
                .filter(Entry::isAccurate)
                .sorted(Comparator.comparingDouble(entry -> entry.seconds.median()))
                .toList();
        if (accurate.isEmpty()) {
            return able.stream()
                    .min(Comparator.comparingDouble(Entry::excess))
                    .map(nearest -> "none of these providers is shown to meet " + tolerance
                            + (able.size() == 1 ? "." : "; " + nearest.label + " comes nearest."))
                    .orElse("none of these providers can build the fields.");
        }
        Entry best = accurate.get(0);
        if (accurate.size() == 1) {
            return "use " + best.label + ": it " + (able.size() == 1 ? "meets " : "alone is shown to meet ") + tolerance
                    + ", and takes " + best.time() + ".";
        }
        List<Entry> level = accurate.stream()
                .filter(entry -> !best.seconds.beats(entry.seconds))
                .toList();
        if (level.size() > 1) {
            return listed(level.stream().map(Entry::label)) + " meet " + tolerance
                    + ", and the timings cannot decide between them: they take "
                    + listed(level.stream().map(Entry::time)) + "." + mostAccurate(level);
        }
        return "use " + best.label + ": it meets " + tolerance + " and takes " + best.time() + ", against "
                + listed(accurate.stream().skip(1).map(entry -> entry.time() + " for " + entry.label)) + ".";
    }

    /** Of providers that are equally fast, one may still be clearly the better in a single drop. */
    private static String mostAccurate(List<Entry> level) {
        List<Entry> ranked = level.stream()
                .sorted(Comparator.comparingDouble(entry -> entry.oneField().high()))
                .toList();
        Entry first = ranked.get(0);
        return ranked.stream()
                        .skip(1)
                        .allMatch(other ->
                                first.oneField().high() < other.oneField().low())
                ? " Prefer " + first.label + ", which has the smallest error in one field's ACF."
                : "";
    }

    private static String listed(Stream<String> items) {
        List<String> all = items.toList();
        int last = all.size() - 1;
        return (last == 0 ? "" : String.join(", ", all.subList(0, last)) + " and ") + all.get(last);
    }
}
