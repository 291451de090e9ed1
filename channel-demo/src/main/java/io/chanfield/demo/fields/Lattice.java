package io.chanfield.demo.fields;

import io.chanfield.api.Positions;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.math.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Anchors in space, and the share that each has in the channel at a position.
 *
 * <p>The anchors of one level form equilateral triangles, and levels lie a storey apart or a whole fraction of one. In
 * coordinates along those three axes the anchors are the whole numbers, and likewise in six for two moving ends. Sorting
 * the fractional parts of a position's n coordinates picks the simplex of n + 1 anchors around it (Freudenthal), and the
 * gaps between the sorted parts are its barycentric coordinates b. An anchor's share is b⁴ / Σ b⁴, so it fades to
 * nothing before the position leaves its simplices. A position on a level has no share in the next one.
 *
 * <p>A satellite adds two axes: triangles on a chart of the sky, on which the distance from the middle is the zenith angle.
 *
 * <p>An anchor's colour is its three coordinates modulo 3, added over the ends that move. The corners of a simplex all
 * differ in it, and under a site so do those of the simplices around. Swapping two ends changes neither the sorted parts
 * nor those sums, so it keeps every share and colour to the bit.
 */
public final class Lattice {
    public static final int COLOURS = 27;

    private static final double STOREY = 3;

    /** Of an anchor in the sky, in metres. No cluster depends on it. */
    private static final double SKY_RADIUS = 1e6;

    /** Anchors beyond the horizon are raised to just above it. */
    private static final double LOWEST_RAD = Math.toRadians(89);

    private static final double ROW_HEIGHT = Math.sqrt(0.75);

    /** An amplitude of 1e-7, which single precision cannot add to the others. */
    private static final double LEAST_SHARE = 1e-14;

    private static final Comparator<Corner> BY_COLOUR = Comparator.comparingInt(Corner::colour);

    /** The two ends of an anchor's link, in metres. A site stays where it is. */
    public record Anchor(double x1, double y1, double z1, double x2, double y2, double z2) {
        public static Anchor at(Ends ends, int link) {
            Positions first = ends.departure();
            Positions second = ends.arrival();
            return new Anchor(
                    first.x(link), first.y(link), first.z(link), second.x(link), second.y(link), second.z(link));
        }

        public static Ends ends(List<Anchor> anchors) {
            return new Ends(
                    Positions.of(axis(anchors, Anchor::x1), axis(anchors, Anchor::y1), axis(anchors, Anchor::z1)),
                    Positions.of(axis(anchors, Anchor::x2), axis(anchors, Anchor::y2), axis(anchors, Anchor::z2)));
        }

        private static double[] axis(List<Anchor> anchors, ToDoubleFunction<Anchor> coordinate) {
            return anchors.stream().mapToDouble(coordinate).toArray();
        }
    }

    /** The colour counts from 0, and the shares of a position's corners add up to 1. */
    public record Corner(Anchor anchor, int colour, double share) {}

    private final double spacing;
    private final double levelsPerStorey;
    private final double usualHeight;
    private final Departure departure;
    private final double skySpacing;
    private final double offsetU;
    private final double offsetV;

    /** Lengths are in metres, and the spacing in the sky is in radians. One level is at the usual height, and the fields shift the triangles at random. */
    public Lattice(double spacing, double skySpacing, double usualHeight, Departure departure, FieldTree fields) {
        this.spacing = spacing;
        this.usualHeight = usualHeight;
        this.departure = departure;
        this.skySpacing = skySpacing;
        levelsPerStorey = Math.ceil(STOREY / spacing);
        offsetU = offset(fields.named("offset u"));
        offsetV = offset(fields.named("offset v"));
    }

    /** The most corners that a link has, if its ends are on levels or if they are anywhere.  */
    public static int corners(Departure departure, boolean level) {
        int heights = departure == Departure.MOVING ? 2 : 1;
        return 3 + departure.axes - (level ? heights : 0) + 1;
    }

    /** The corners that have a share in a link, by colour. */
    public List<Corner> around(Ends ends, int link) {
        int axes = corners(departure, false) - 1;
        double[] parts = new double[axes];
        toLattice(ends.arrival(), link, parts, 0);
        switch (departure) {
            case FIXED -> {}
            case MOVING -> toLattice(ends.departure(), link, parts, 3);
            case IN_THE_SKY -> toSky(ends.backwards(link), parts);
        }
        long[] node = new long[axes];

        for (int axis = 0; axis < axes; axis++) {
            node[axis] = (long) Math.floor(parts[axis]);
            parts[axis] -= (double) node[axis];
        }

        // Walk from the lowest corner to the highest, a step along each axis, the largest part first.
        List<Corner> weighted = new ArrayList<>(axes + 1);
        double total = 0;
        double above = 1;
        for (int step = 0; step <= axes; step++) {
            int next = largest(parts);
            double below = step < axes ? parts[next] : 0;
            double square = (above - below) * (above - below);
            weighted.add(new Corner(anchor(node, ends.departure(), link), colour(node), square * square));
            total += square * square;
            above = below;
            node[next]++;
            parts[next] = -1;
        }
        List<Corner> corners = new ArrayList<>(axes + 1);
        for (Corner corner : weighted) {
            if (corner.share() > LEAST_SHARE * total) {
                corners.add(new Corner(corner.anchor(), corner.colour(), corner.share() / total));
            }
        }
        corners.sort(BY_COLOUR);
        return corners;
    }

    private int colour(long[] node) {
        int colour = 0;
        for (int axis = 2; axis >= 0; axis--) {
            colour = 3 * colour + Math.floorMod(node[axis] + (axis < departure.axes ? node[axis + 3] : 0), 3);
        }
        return colour;
    }

    /** The axes u and v are 120 degrees apart, which makes a cell's diagonal as long as its sides. */
    private void toLattice(Positions end, int link, double[] coordinates, int from) {
        double rows = end.y(link) / (spacing * ROW_HEIGHT);
        coordinates[from] = end.x(link) / spacing + rows / 2 + offsetU;
        coordinates[from + 1] = rows + offsetV;
        coordinates[from + 2] = (end.z(link) - usualHeight) * levelsPerStorey / STOREY;
    }

    private void toSky(Vector up, double[] coordinates) {
        double sine = Math.sqrt(up.x() * up.x() + up.y() * up.y());
        double scale = (sine > 0 ? StrictMath.atan2(sine, up.z()) / sine : 1) / skySpacing;
        double rows = scale * up.y() / ROW_HEIGHT;
        coordinates[3] = scale * up.x() + rows / 2 + offsetV;
        coordinates[4] = rows + offsetU;
    }

    private Anchor anchor(long[] node, Positions departures, int link) {
        Vector to = new Vector(x(node, 0), y(node, 0), z(node, 0));
        Vector from = switch (departure) {
            case FIXED -> Vector.at(departures, link);
            case MOVING -> new Vector(x(node, 3), y(node, 3), z(node, 3));
            case IN_THE_SKY -> to.plus(inTheSky(node));
        };
        return new Anchor(from.x(), from.y(), from.z(), to.x(), to.y(), to.z());
    }

    private Vector inTheSky(long[] node) {
        double rows = (double) node[4] - offsetU;
        double east = skySpacing * ((double) node[3] - offsetV - rows / 2);
        double north = skySpacing * ROW_HEIGHT * rows;
        double fromMiddle = Math.max(Math.sqrt(east * east + north * north), Double.MIN_NORMAL);
        double zenith = Math.min(fromMiddle, LOWEST_RAD);
        double sine = StrictMath.sin(zenith);
        return new Vector(sine * east / fromMiddle, sine * north / fromMiddle, Math.sqrt(1 - sine * sine))
                .times(SKY_RADIUS);
    }

    private double x(long[] node, int from) {
        return allowed(spacing * ((double) node[from] - offsetU - ((double) node[from + 1] - offsetV) / 2));
    }

    private double y(long[] node, int from) {
        return allowed(spacing * ROW_HEIGHT * ((double) node[from + 1] - offsetV));
    }

    private double z(long[] node, int from) {
        return allowed(usualHeight + (double) node[from + 2] * STOREY / levelsPerStorey);
    }

    /** A position at the edge of what fields accept has anchors beyond it, which are moved onto the edge. */
    private static double allowed(double coordinate) {
        return Math.max(-Positions.MAX_COORDINATE, Math.min(coordinate, Positions.MAX_COORDINATE));
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    private static double offset(FieldTree name) {
        return StandardNormal.toUniform(name.field(1).at(Ends.ORIGIN)[0]);
    }
}
