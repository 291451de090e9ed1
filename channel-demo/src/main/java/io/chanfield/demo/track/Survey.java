package io.chanfield.demo.track;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What one pass over a file's rows shows. */
final class Survey {
    /** The terminals that are watched for motion. A drop may have millions, which must not fill the heap. */
    private static final int WATCHED = 10_000;

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final Map<String, Point> starts = new HashMap<>();
    private boolean moves;
    private Optional<Point> first = Optional.empty();
    private Optional<Point> last = Optional.empty();

    private long tinySteps;
    private boolean inTimeOrder = true;
    private boolean fineX;
    private boolean fineY;

    void add(Point point) {
        xs.accept(point.x());
        ys.accept(point.y());
        if (!Double.isNaN(point.z())) {
            heights.accept(point.z());
        }
        if (!moves && starts.size() < WATCHED) {
            starts.putIfAbsent(point.id(), point);
        }
        moves = moves || !starts.getOrDefault(point.id(), point).isAt(point);
        fineX |= hasThousandths(point.x());
        fineY |= hasThousandths(point.y());
        last.ifPresent(before -> {
            inTimeOrder &= Double.compare(before.time(), point.time()) <= 0;
            double step = Math.abs(point.x() - before.x()) + Math.abs(point.y() - before.y());
            tinySteps += step > 0 && step < 5e-4 ? 1 : 0;
        });
        last = Optional.of(point);
        first = first.or(() -> last);
    }

    long count() {
        return xs.getCount();
    }

    long missingHeights() {
        return count() - heights.getCount();
    }

    boolean moves() {
        return moves;
    }

    boolean isLevelAt(double height) {
        return heights.getMin() >= height && heights.getMax() <= height;
    }

    boolean inTimeOrder() {
        return inTimeOrder;
    }

    Point last() {
        return last.orElseThrow();
    }

    Point first() {
        return first.orElseThrow();
    }

    /**
     * Whether x and y are in the range of longitude and latitude, and would as metres be millimetres within a hand's
     * breadth. Points about (0, 0) are taken for metres: as degrees they are at sea.
     */
    boolean looksLikeDegrees() {
        double sizeX = Math.max(-xs.getMin(), xs.getMax());
        double sizeY = Math.max(-ys.getMin(), ys.getMax());
        if (Math.max(sizeX, sizeY) > 180 || Math.min(sizeX, sizeY) > 90 || Math.max(sizeX, sizeY) < 2) {
            return false;
        }
        double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        if (fineX && fineY) {
            return extent < 0.5 || 2 * tinySteps > count();
        }
        return (fineX || fineY) && extent > 0 && extent < 0.05;
    }

    private static boolean hasThousandths(double value) {
        return Math.abs(value * 100 - Math.rint(value * 100)) > 1e-6;
    }
}
