package io.chanfield.demo.scene;

import java.util.Arrays;

/**
 * A footprint that is solid from one height to another: a building or a vehicle. A point is in the footprint if an odd
 * number of its rings go round it, so their order and direction do not matter.
 */
final class Prism {
    /** A point this near to a wall is on it, in metres. Maps in degrees are rounded to about as much. */
    static final double ON_WALL = 0.01;

    /** The bottom of what stands on the ground, so that no path passes under it. */
    static final double BEDROCK = -1e4;

    /** Each is x, y, x, y and so on, and ends with its first corner. */
    final double[][] rings;

    final double bottom;
    final double top;

    Prism(double[][] rings, double bottom, double top) {
        this.rings = rings;
        this.bottom = bottom;
        this.top = top;
    }

    /** A point on the roof is outside. */
    boolean holds(double x, double y, double z) {
        return spans(z) && covers(x, y);
    }

    boolean hasOnWall(double x, double y, double z) {
        return hasOnWall(x, y, z, ON_WALL);
    }

    boolean hasOnWall(double x, double y, double z, double within) {
        if (!spans(z)) {
            return false;
        }
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                double wallX = ring[i] - ring[i - 2];
                double wallY = ring[i + 1] - ring[i - 1];
                double toX = x - ring[i - 2];
                double toY = y - ring[i - 1];
                double side = wallX * toY - wallY * toX;
                double wallSquared = wallX * wallX + wallY * wallY;
                if (side * side <= within * within * wallSquared) {
                    double share = Math.max(0, Math.min(1, (wallX * toX + wallY * toY) / wallSquared));
                    double gapX = toX - share * wallX;
                    double gapY = toY - share * wallY;
                    if (gapX * gapX + gapY * gapY <= within * within) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /**
     * Whether a path whose ends are outside touches it. The path rises, so it comes in through a wall or through the underside.
     * Two walls judge their common corner by the same number, so no rounding lets a path slip between them.
     */
    boolean blocks(Segment path) {
        for (double[] ring : rings) {
            double before = path.side(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                double after = path.side(ring[i], ring[i + 1]);
                if (before * after <= 0 && before != after) {
                    double share = crossing(path, ring, i, before, after);
                    if (share >= 0 && share <= 1 && spans(path.z() + share * path.dz())) {
                        return true;
                    }
                }
                before = after;
            }
        }
        double under = path.shareBelow(bottom);
        return under > 0 && under < 1 && covers(path.x() + under * path.dx(), path.y() + under * path.dy());
    }

    /** The share of a path that runs inside. */
    double shareWithin(Segment path) {
        double[] stretches = stretches(path);
        double share = 0;
        for (int i = 0; i < stretches.length; i += 2) {
            share += stretches[i + 1] - stretches[i];
        }
        return share;
    }

    /** The shares of a path at which it comes in and goes out, by turns and rising. */
    double[] stretches(Segment path) {
        boolean upright = path.groundLength() == 0;
        double[] all = !upright ? crossings(path) : covers(path.x(), path.y()) ? new double[] {0, 1} : new double[0];
        double from = path.shareBelow(bottom);
        double to = path.shareBelow(top);
        int count = 0;
        for (int i = 0; i < all.length; i += 2) {
            all[count] = Math.max(from, all[i]);
            all[count + 1] = Math.min(to, all[i + 1]);
            count += all[count + 1] > all[count] ? 2 : 0;
        }
        return Arrays.copyOf(all, count);
    }

    /** The shares at which the endless line of a path crosses the walls as seen from above, rising. */
    double[] crossings(Segment path) {
        double[] crossings = new double[4];
        int count = 0;
        for (double[] ring : rings) {
            double before = path.side(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                double after = path.side(ring[i], ring[i + 1]);
                if ((before > 0) != (after > 0)) {
                    crossings = count < crossings.length ? crossings : Arrays.copyOf(crossings, 2 * count);
                    crossings[count++] = crossing(path, ring, i, before, after);
                }
                before = after;
            }
        }
        Arrays.sort(crossings, 0, count);
        return Arrays.copyOf(crossings, count);
    }

    boolean spans(double z) {
        return z >= bottom && z < top;
    }

    private boolean covers(double x, double y) {
        boolean inside = false;
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                if ((ring[i - 1] > y) != (ring[i + 1] > y)) {
                    double share = (y - ring[i - 1]) / (ring[i + 1] - ring[i - 1]);
                    inside ^= x < ring[i - 2] + share * (ring[i] - ring[i - 2]);
                }
            }
        }
        return inside;
    }

    /** The share of the path at which its line crosses the wall that ends at index i, from the sides of the wall's corners. */
    private static double crossing(Segment path, double[] ring, int i, double before, double after) {
        double share = before / (before - after);
        return path.shareAt(
                ring[i - 2] + share * (ring[i] - ring[i - 2]), ring[i - 1] + share * (ring[i + 1] - ring[i - 1]));
    }
}
