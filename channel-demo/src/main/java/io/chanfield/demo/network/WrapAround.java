package io.chanfield.demo.network;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Site;
import io.chanfield.internal.Require;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tiles the plane with copies of 7 or 19 hexagonal sites, so that a terminal at the edge has as many interferers as one in
 * the middle. Each terminal sees the nearest copy of each site. A copy keeps the site's id, and so its fields.
 */
public final class WrapAround {
    /**
     * No wrap-around: each site is its only copy.
     *
     * @since 0.3.0
     */
    public static final WrapAround NONE = new WrapAround(Vector.ZERO);

    /** How far a site may be from its place in the pattern, as a share of the spacing. */
    private static final double TOLERANCE = 0.01;

    /** From the layout to two of its neighbouring copies, 60 degrees apart. */
    private final Vector first;

    private final Vector second;

    private WrapAround(Vector first) {
        this.first = first;
        second = turned(first);
    }

    /**
     * Recognises a layout, in any place, orientation and order.
     *
     * @param sites one or two rings about a site, each within 1 % of the spacing from its place
     * @return the tiling
     * @throws IllegalArgumentException for any other layout, with the cause
     */
    public static WrapAround of(List<Site> sites) {
        if (Require.present("sites", sites).size() != 7 && sites.size() != 19) {
            throw new IllegalArgumentException(
                    "wrap-around needs 7 or 19 hexagonal sites, but there are " + sites.size());
        }
        Vector mean = sites.stream()
                .map(WrapAround::place)
                .reduce(Vector.ZERO, Vector::plus)
                .times(1.0 / sites.size());
        List<Site> outwards = sites.stream()
                .sorted(Comparator.comparingDouble(
                                (Site site) -> place(site).minus(mean).length())
                        .thenComparing(Site::id))
                .toList();
        Vector centre = place(outwards.get(0));
        // Of the six neighbours, the one nearest to 30 degrees, so that the sites' order and rounding do not matter.
        Vector step = outwards.subList(1, 7).stream()
                .map(site -> place(site).minus(centre))
                .max(Comparator.comparingDouble(to -> (to.x() * 0.8 + to.y() * 0.6) / to.length()))
                .orElseThrow();
        int rings = sites.size() == 7 ? 1 : 2;
        Set<List<Long>> taken = new HashSet<>();
        for (Site site : outwards) {
            Vector at = place(site).minus(centre);
            long i = Math.round(along(at, step, turned(step)));
            long j = Math.round(along(at, turned(step), step));
            double off = at.minus(step.times((double) i))
                    .minus(turned(step).times((double) j))
                    .length();
            if (!(off <= TOLERANCE * step.length())
                    || Math.abs(i) + Math.abs(j) + Math.abs(i + j) > 2L * rings
                    || !taken.add(List.of(i, j))) {
                throw new IllegalArgumentException("wrap-around needs sites in hexagonal rings, but '" + site.id()
                        + "' is not at a free place of the rings about '"
                        + outwards.get(0).id() + "', whose spacing is " + Math.round(step.length()) + " m");
            }
        }
        return new WrapAround(step.times(rings + 1).plus(turned(step).times(rings)));
    }

    /**
     * Returns the copy of a site that is nearest to a terminal.
     *
     * @param site one of the layout's
     * @param x the terminal's, in metres
     * @param y the terminal's, in metres
     * @return a site with the same id and height, which may be the site itself
     */
    public Site nearestCopy(Site site, double x, double y) {
        Positions.check(x, y, 0);
        Require.present("site", site);
        if (this == NONE) {
            return site;
        }
        Vector away = new Vector(x, y, 0).minus(place(site));
        double i = Math.floor(along(away, first, second));
        double j = Math.floor(along(away, second, first));
        Vector best = Vector.ZERO;
        for (int corner = 0; corner < 4; corner++) {
            Vector shift = first.times(i + (corner & 1)).plus(second.times(j + (corner >> 1)));
            best = away.minus(shift).length() < away.minus(best).length() ? shift : best;
        }
        return best.equals(Vector.ZERO)
                ? site
                : new Site(site.id(), site.x() + best.x(), site.y() + best.y(), site.z());
    }

    /** The coordinate along one of two axes in the plane. */
    private static double along(Vector point, Vector axis, Vector other) {
        return (point.x() * other.y() - point.y() * other.x()) / (axis.x() * other.y() - axis.y() * other.x());
    }

    /** By 60 degrees. */
    private static Vector turned(Vector v) {
        return new Vector(v.x() / 2 - Math.sqrt(0.75) * v.y(), Math.sqrt(0.75) * v.x() + v.y() / 2, 0);
    }

    private static Vector place(Site site) {
        return new Vector(site.x(), site.y(), 0);
    }
}
