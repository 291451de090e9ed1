package io.chanfield.demo.scene;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Buildings as one body, whose walls and edges do not depend on how it was cut into prisms. A wall that a neighbour covers is no outer
 * wall, and a flush joint is no edge.
 *
 * @param without the prisms that do not count
 */
record Solid(PrismGrid grid, List<Prism> without) {
    /** A narrower gap between two prisms is closed, in metres. */
    private static final double GAP = 1.5 * Prism.ON_WALL;

    /** Where an oblique joint meets the front, a sliver of it seems bare. A stretch of a covered wall must be this long, in metres. */
    private static final double LEAST_STRETCH = 0.2;

    /** A corner that bends the wall by less is an edge in proportion, and so a straight wall has none. In radians. */
    private static final double WHOLE_BEND = Math.toRadians(10);

    /** The walls that meet at a corner are told apart this far from it, in metres. */
    private static final double PROBE = 3 * GAP;

    /** The least detour of a path over an edge, in metres, as far as it is below half a wavelength. */
    double leastDetour(Segment path, double wavelength) {
        double radius = Math.sqrt(wavelength * (path.length() + wavelength / 4)) / 2;
        double reach = radius * path.groundLength();
        Search search = new Search(path, wavelength / 2);
        for (Prism prism : near(path, radius)) {
            for (double[] ring : prism.rings) {
                for (int i = 2; i < ring.length; i += 2) {
                    double before = path.side(ring[i - 2], ring[i - 1]);
                    double after = path.side(ring[i], ring[i + 1]);
                    if (Math.abs(before) <= reach) {
                        search.tryCorner(prism, ring[i - 2], ring[i - 1]);
                    }
                    if (Math.min(before, after) <= reach && Math.max(before, after) >= -reach) {
                        if (prism.top <= path.z() + path.dz() + radius) {
                            search.tryRim(wall(ring, i, prism.top));
                        }
                        if (prism.bottom >= path.z() - radius) {
                            search.tryRim(wall(ring, i, prism.bottom));
                        }
                    }
                }
            }
        }
        return search.least;
    }

    /** The way from a point inside to the nearest outer wall at its height. It is empty if there is no such wall. */
    Optional<Vector> toNearestWall(Vector point) {
        Segment spot = new Segment(point.x(), point.y(), point.z(), 0, 0, 0);
        for (double radius = 8; radius < 8 * Positions.MAX_COORDINATE; radius *= 2) {
            List<Segment> walls = new ArrayList<>();
            for (Prism prism : near(spot, radius)) {
                for (double[] ring : prism.rings) {
                    for (int i = 2; i < ring.length && prism.spans(point.z()); i += 2) {
                        walls.add(wall(ring, i, point.z()));
                    }
                }
            }
            walls.sort(Comparator.comparingDouble(wall -> wall.from(point).length()));
            Vector best = new Vector(radius, 0, 0);
            for (Segment wall : walls) {
                for (Segment bare : wall.from(point).length() < best.length() ? bare(wall, 0) : List.<Segment>of()) {
                    best = bare.from(point).length() < best.length() ? bare.from(point) : best;
                }
            }
            if (best.length() < radius) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    /** Most edges are too far off to matter, so each is first tried whole, and only then cut down to what is bare. */
    private final class Search {
        private final Segment path;
        private final double halfWavelength;
        private double least;

        Search(Segment path, double halfWavelength) {
            this.path = path;
            this.halfWavelength = halfWavelength;
            least = halfWavelength;
        }

        /** The edge of a roof or of an underside. */
        void tryRim(Segment rim) {
            if (path.detourOver(rim, 0) < least) {
                bare(rim, Prism.ON_WALL)
                        .forEach(edge -> least = Math.min(least, path.detourOver(edge, halfWavelength)));
            }
        }

        void tryCorner(Prism prism, double x, double y) {
            Segment whole = new Segment(x, y, prism.top, 0, 0, prism.bottom - prism.top);
            if (path.detourOver(whole, 0) < least) {
                List<Prism> around = near(new Segment(x, y, prism.bottom, 0, 0, 0), PROBE);
                double[] levels = around.stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.bottom, each.top))
                        .filter(z -> z >= prism.bottom && z <= prism.top)
                        .distinct()
                        .sorted()
                        .toArray();
                for (int i = 1; i < levels.length; i++) {
                    double share = Math.min(1, bend(around, x, y, (levels[i - 1] + levels[i]) / 2) / WHOLE_BEND);
                    if (share > Segment.TOUCHING) {
                        Segment edge = new Segment(x, y, levels[i], 0, 0, levels[i - 1] - levels[i]);
                        least = Math.min(least, path.detourOver(edge, halfWavelength) / (share * share));
                    }
                }
            }
        }
    }

    /**
     * The stretches of a level line at which the body fills no more than one side. With a rise, the sides are the four quarters above and
     * below, so that the line is an edge. Without one they are left and right, so that it lies in an outer wall.
     */
    private List<Segment> bare(Segment line, double rise) {
        if (line.length() == 0) {
            return List.of();
        }
        List<Prism> around = near(line, 2 * GAP);
        List<Segment> sides = List.of(line.beside(GAP), line.beside(-GAP));
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        sides.stream()
                                .flatMapToDouble(side ->
                                        around.stream().flatMapToDouble(prism -> Arrays.stream(prism.crossings(side)))))
                .filter(share -> share >= 0 && share <= 1)
                .sorted()
                .distinct()
                .toArray();
        List<Segment> bare = new ArrayList<>();
        double from = 0;
        for (int i = 1; i <= cuts.length; i++) {
            if (i == cuts.length || filled(around, sides, (cuts[i - 1] + cuts[i]) / 2, rise) > 1) {
                double share = cuts[i - 1] - from;
                if (share == 1 || share * line.length() >= LEAST_STRETCH) {
                    bare.add(line.part(from, cuts[i - 1]));
                }
                from = i < cuts.length ? cuts[i] : 1;
            }
        }
        return bare;
    }

    private static int filled(List<Prism> prisms, List<Segment> sides, double share, double rise) {
        int count = 0;
        for (Segment side : sides) {
            double x = side.x() + share * side.dx();
            double y = side.y() + share * side.dy();
            count += holds(prisms, x, y, side.z() - rise) ? 1 : 0;
            count += rise > 0 && holds(prisms, x, y, side.z() + rise) ? 1 : 0;
        }
        return count;
    }

    /** By how much more than half a turn the open air reaches round a corner, in radians; 0 or less if it is no edge. */
    private static double bend(List<Prism> prisms, double x, double y, double z) {
        Vector corner = new Vector(x, y, z);
        List<Double> walls = new ArrayList<>();
        for (Prism prism : prisms) {
            for (double[] ring : prism.rings) {
                for (int i = 2; i < ring.length && prism.spans(z); i += 2) {
                    if (wall(ring, i, z).from(corner).length() <= GAP) {
                        addDirection(ring[i - 2] - x, ring[i - 1] - y, walls);
                        addDirection(ring[i] - x, ring[i + 1] - y, walls);
                    }
                }
            }
        }
        Collections.sort(walls);
        for (int i = 0; i < walls.size(); i++) {
            double from = walls.get(i);
            double to = i + 1 < walls.size() ? walls.get(i + 1) : walls.get(0) + 2 * Math.PI;
            if (to - from > Math.PI) {
                double middle = (from + to) / 2;
                boolean solid =
                        holds(prisms, x + PROBE * StrictMath.cos(middle), y + PROBE * StrictMath.sin(middle), z);
                return solid ? 0 : to - from - Math.PI;
            }
        }
        return 0;
    }

    private static void addDirection(double dx, double dy, List<Double> radians) {
        if (dx * dx + dy * dy > GAP * GAP) {
            radians.add(StrictMath.atan2(dy, dx));
        }
    }

    private static boolean holds(List<Prism> prisms, double x, double y, double z) {
        return prisms.stream().anyMatch(prism -> prism.holds(x, y, z));
    }

    private List<Prism> near(Segment line, double margin) {
        Set<Prism> found = new LinkedHashSet<>();
        grid.anyAlong(line, margin, prism -> {
            if (!without.contains(prism)) {
                found.add(prism);
            }
            return false;
        });
        return List.copyOf(found);
    }

    /** The wall that ends at index i of a ring, at one height. */
    private static Segment wall(double[] ring, int i, double z) {
        return new Segment(ring[i - 2], ring[i - 1], z, ring[i] - ring[i - 2], ring[i + 1] - ring[i - 1], 0);
    }
}
