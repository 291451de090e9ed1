package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.StepStatistics;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What one pass over a file's rows shows. */
final class RowStatistics {
    /** Changes of id that are kept for counting the terminals. More would fill a small heap. */
    private static final int MOST_IDS = 500_000;

    private static final int RECENT_IDS = 4096;

    final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private final Set<String> recentIds = new HashSet<>();
    private final LongStream.Builder idHashes = LongStream.builder();
    private int hashes;
    private Optional<StepStatistics> steps = Optional.empty();
    private Optional<Point> first = Optional.empty();
    private Optional<Point> last = Optional.empty();
    private String ids = "";
    private long withoutFix;
    private long tinySteps;
    private boolean inTimeOrder = true;
    private boolean leavesIndoorsOpen;
    private boolean hasIndoorRows;
    private boolean hasSight;
    private boolean hasHeadings;
    private boolean hasBearings;
    private boolean fineX;
    private boolean fineY;
    private boolean veryFine;

    void add(Point point, Coordinates coordinates, long line) {
        xs.accept(point.x());
        ys.accept(point.y());
        if (!Double.isNaN(point.z())) {
            heights.accept(point.z());
        }
        if (!Double.isNaN(point.time())) {
            times.accept(point.time());
        }
        if (first.isEmpty()) {
            first = Optional.of(point);
            steps = Optional.of(new StepStatistics(coordinates));
        }
        steps().add(point, line);
        count(point.id());
        leavesIndoorsOpen |= point.attributes().place() == Attributes.Place.UNKNOWN;
        hasIndoorRows |= point.attributes().place() == Attributes.Place.INDOORS;
        hasSight |= point.attributes().sight() != Attributes.Sight.UNKNOWN;
        hasHeadings |= !Double.isNaN(point.attributes().headingDeg());
        hasBearings |= !Double.isNaN(point.attributes().bearingDeg());
        fineX |= hasMorePlaces(point.x(), 100);
        fineY |= hasMorePlaces(point.y(), 100);
        veryFine |= hasMorePlaces(point.x(), 1e4) && hasMorePlaces(point.y(), 1e4);
        if (last.isPresent()) {
            Point before = last.get();
            inTimeOrder &= Double.compare(before.time(), point.time()) <= 0;
            double step = Math.abs(point.x() - before.x()) + Math.abs(point.y() - before.y());
            tinySteps += step > 0 && step < 5e-4 ? 1 : 0;
        }
        last = Optional.of(point);
    }

    void addRowWithoutFix() {
        withoutFix++;
    }

    long withoutFix() {
        return withoutFix;
    }

    /** From the earliest time to the latest, in seconds. */
    double duration() {
        return times.getCount() == 0 ? 0 : times.getMax() - times.getMin();
    }

    Extent extent() {
        return new Extent(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    boolean hasBearings() {
        return hasBearings;
    }

    boolean hasHeadings() {
        return hasHeadings;
    }

    long count() {
        return xs.getCount();
    }

    /** The number of different ids, in words. No row can be added after it. */
    String ids() {
        if (ids.isEmpty()) {
            long[] sorted = idHashes.build().toArray();
            Arrays.sort(sorted);
            ids = (hashes > MOST_IDS ? "at least " : "")
                    + IntStream.range(0, sorted.length)
                            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                            .count();
        }
        return ids;
    }

    StepStatistics steps() {
        return steps.orElseThrow();
    }

    boolean inTimeOrder() {
        return inTimeOrder;
    }

    boolean leavesIndoorsOpen() {
        return leavesIndoorsOpen;
    }

    boolean hasIndoorRows() {
        return hasIndoorRows;
    }

    boolean hasSight() {
        return hasSight;
    }

    Point last() {
        return last.orElseThrow();
    }

    Point first() {
        return first.orElseThrow();
    }

    /**
     * Whether x and y are in the range of longitude and latitude, and would as metres be fractions of a millimetre within arm's
     * reach, or would hardly move. Points about (0, 0) are taken for metres: as degrees they are at sea.
     */
    boolean looksLikeDegrees() {
        double sizeX = Math.max(-xs.getMin(), xs.getMax());
        double sizeY = Math.max(-ys.getMin(), ys.getMax());
        if (Math.max(sizeX, sizeY) > 180 || Math.min(sizeX, sizeY) > 90 || Math.max(sizeX, sizeY) < 2) {
            return false;
        }
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        if (fineX && fineY) {
            return extent < (veryFine ? 2 : 0.5) || 2 * tinySteps > count() || steps().crawls();
        }
        return (fineX || fineY) && extent > 0 && (extent < 0.05 || steps().crawls());
    }

    private void count(String id) {
        if (!recentIds.contains(id) && hashes <= MOST_IDS && ++hashes <= MOST_IDS) {
            idHashes.add(Ids.hash(id));
            if (recentIds.size() < RECENT_IDS) {
                recentIds.add(id);
            }
        }
    }

    private static boolean hasMorePlaces(double value, double scale) {
        return Math.abs(value * scale - Math.rint(value * scale)) > 1e-6;
    }
}
