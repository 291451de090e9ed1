package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Ids;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSpool;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;

/** Takes the rows of one pass over a file: gives each its name and height, counts it, and stores it. */
final class TrackIntake implements PointSink {
    final RowStatistics statistics = new RowStatistics();
    final PointSpool spool = new PointSpool();

    private final boolean readsTimes;
    private final double height;
    private final LateFindings findings;
    private boolean hasUnnamed;
    private boolean usesGivenHeight;

    TrackIntake(Role role, Hints hints, LateFindings findings) throws IOException {
        readsTimes = role.readsTimes(hints.columns());
        height = hints.height().orElse(Double.NaN);
        this.findings = findings;
    }

    @Override
    public void accept(Point read, Coordinates coordinates, long line) throws IOException {
        if (coordinates == Coordinates.DEGREES && findings.isNoFix(read)) {
            noFix();
            return;
        }
        usesGivenHeight |= Double.isNaN(read.z());
        hasUnnamed |= read.id().isEmpty();
        String id = read.id().isEmpty() ? nameFor(read) : Ids.normalised(read.id());
        Point point = new Point(
                id, read.time(), read.x(), read.y(), Double.isNaN(read.z()) ? height : read.z(), read.attributes());
        statistics.add(point, coordinates, line);
        spool.add(
                readsTimes ? point : new Point(id, Double.NaN, point.x(), point.y(), point.z(), point.attributes()),
                line);
    }

    @Override
    public void noFix() {
        statistics.addRowWithoutFix();
    }

    /** Whether some rows have no id of their own. */
    boolean hasUnnamed() {
        return hasUnnamed;
    }

    /** Whether some row has no height of its own, and so takes any that the user gives. */
    boolean usesGivenHeight() {
        return usesGivenHeight;
    }

    private String nameFor(Point point) {
        if (!readsTimes) {
            return "at " + Decimals.exact(point.x()) + " " + Decimals.exact(point.y());
        }
        return Double.isNaN(point.time()) ? Long.toString(statistics.count() + 1) : "1";
    }
}
