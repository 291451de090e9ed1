package io.chanfield.demo.study.compare;

import io.chanfield.demo.report.Table;
import java.util.Comparator;
import java.util.List;

/** Picks the fastest provider of those that are accurate enough, and says so in one sentence. */
final class Verdict {
    /** The largest rms error of the ACF, and twice it the largest of the variance. Sampling noise is well under both. */
    static final double ACCURATE = 0.035;

    /** Times that differ by less than this factor are not told apart. */
    private static final double TIE = 1.2;

    record Entry(String label, double seconds, double acfError, double variance) {
        boolean isAccurate() {
            return acfError <= ACCURATE && Math.abs(variance - 1) <= 2 * ACCURATE;
        }

        String time() {
            return seconds < 1 ? Table.rough(1000 * seconds) + " ms" : Table.rough(seconds) + " s";
        }
    }

    private Verdict() {}

    static String sentence(String workload, List<Entry> able) {
        List<Entry> accurate = able.stream()
                .filter(Entry::isAccurate)
                .sorted(Comparator.comparingDouble(Entry::seconds))
                .toList();
        String start = "For " + workload + ", ";
        if (accurate.isEmpty()) {
            return start
                    + able.stream()
                            .min(Comparator.comparingDouble(Entry::acfError))
                            .map(nearest -> "none of these providers matches the target; " + nearest.label()
                                    + " comes nearest, with an rms error of " + Table.fixed(nearest.acfError(), 3)
                                    + " in the ACF.")
                            .orElse("none of these providers can build the fields.");
        }
        Entry best = accurate.get(0);
        if (accurate.size() == 1) {
            return start + "use " + best.label() + ": it takes " + best.time() + ", and is the only one here that "
                    + (able.size() == 1 ? "can build the fields." : "matches the target.");
        }
        Entry next = accurate.get(1);
        if (next.seconds() < TIE * best.seconds()) {
            return start + best.label() + " and " + next.label() + " suit equally well: both match the target, in "
                    + best.time() + " and " + next.time() + ".";
        }
        return start + "use " + best.label() + ": it matches the target and takes " + best.time() + ", against "
                + next.time() + " for " + next.label() + ".";
    }
}
