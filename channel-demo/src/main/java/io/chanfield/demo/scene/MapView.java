package io.chanfield.demo.scene;

import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Surroundings;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The rules of a {@link BuildingMap}, for links between two kinds of end. */
record MapView(PrismGrid grid, Surroundings.End firstKind, Surroundings.End secondKind) implements Surroundings {
    private static final Known OUTDOORS = Known.NOTHING.outdoors().firstOutdoors();
    private static final Known CLEAR = OUTDOORS.clear();
    private static final Known BLOCKED = OUTDOORS.sight(LinkState.NLOS);

    /** The most that {@link Known} takes. */
    private static final double MAX_DEPTH_METRES = 1000;

    @Override
    public Surroundings forEnds(End first, End second) {
        return new MapView(grid, Require.present("first", first), Require.present("second", second));
    }

    @Override
    public Known between(double x1, double y1, double z1, double x2, double y2, double z2) {
        Spot first = locate(firstKind, x1, y1, z1);
        Spot second = locate(secondKind, x2, y2, z2);
        Segment path = first.to(second);
        boolean firstIndoors = firstKind == End.TERMINAL && first.isIndoors();
        boolean secondIndoors = secondKind == End.TERMINAL && second.isIndoors();
        boolean blocked = grid.anyAlong(
                path,
                0,
                prism -> !first.holders().contains(prism) && !second.holders().contains(prism) && prism.blocks(path));
        if (firstIndoors && secondIndoors && !Collections.disjoint(first.holders(), second.holders())) {
            return inOneBuilding(first, second, blocked);
        }
        Known known = blocked ? BLOCKED : CLEAR;
        known = firstIndoors ? known.firstIndoors(depth(first, path)) : known;
        return secondIndoors ? known.indoors(depth(second, path)) : known;
    }

    @Override
    public double clearance(double x1, double y1, double z1, double x2, double y2, double z2, double wavelengthMetres) {
        Require.between("wavelengthMetres", wavelengthMetres, 1e-9, 1e9);
        Spot first = locate(firstKind, x1, y1, z1);
        Spot second = locate(secondKind, x2, y2, z2);
        List<Prism> holders = new ArrayList<>(first.holders());
        holders.addAll(second.holders());
        return Math.sqrt(
                2 * new Solid(grid, holders).leastDetour(first.to(second), wavelengthMetres) / wavelengthMetres);
    }

    private Spot locate(End kind, double x, double y, double z) {
        Spot spot = Spot.of(grid, x, y, z);
        return kind == End.OUTDOORS ? spot.outdoors(grid) : spot;
    }

    /** A path that leaves the building has the stretch at each end as that end's depth, and any wing between them blocks it. */
    private static Known inOneBuilding(Spot first, Spot second, boolean blockedByOthers) {
        Segment path = first.to(second);
        double[] stretches = first.holders().stream()
                .filter(second.holders()::contains)
                .max(Comparator.comparingDouble(prism -> prism.shareWithin(path)))
                .orElseThrow()
                .stretches(path);
        if (stretches.length <= 2) {
            return Known.NOTHING.inOneBuilding(Math.min(path.depthOf(1), MAX_DEPTH_METRES));
        }
        int last = stretches.length - 1;
        double atStart = Math.min(path.depthOf(stretches[1] - stretches[0]), MAX_DEPTH_METRES);
        double atEnd = Math.min(path.depthOf(stretches[last] - stretches[last - 1]), MAX_DEPTH_METRES);
        Known known = blockedByOthers || stretches.length > 4 ? BLOCKED : CLEAR;
        boolean startsAtFirst = path.x() == first.x() && path.y() == first.y();
        return startsAtFirst
                ? known.firstIndoors(atStart).indoors(atEnd)
                : known.firstIndoors(atEnd).indoors(atStart);
    }

    static double depth(Spot end, Segment path) {
        double depth = 0;
        for (Prism holder : end.holders()) {
            depth = Math.max(depth, path.depthOf(holder.shareWithin(path)));
        }
        return Math.min(depth, MAX_DEPTH_METRES);
    }
}
