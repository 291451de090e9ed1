package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.Lattice;
import io.chanfield.demo.fields.Recent;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The anchored procedure, which is Chanfield's own: a channel that is a function of position, with the right Doppler shift.
 *
 * <p>The standard's fields are rough, so delays and phases that are read from them at each point move faster than any
 * real path can. Here they are read only at the anchors of a {@link Lattice}, in the state of the link. Each anchor's rays
 * travel from there to the link's own position as the plane waves of step 11 ({@link AnchorPaths}), and the lattice's
 * shares fade them in and out. An anchor's colour gives its clusters indices that no other anchor nearby has.
 */
final class AnchoredClusters implements ClusterMethod {
    /** A call that needs no more anchors than this is taken for one of many along a track, and leaves them for the next. */
    private static final int FEW = 16;

    /** Anchors at a time: few enough that their rays are still in the CPU's cache when they are moved. */
    private static final int BATCH = 128;

    private static final AtomicLong INSTANCES = new AtomicLong();

    /**
     * Names an anchor in the model's cache. The zenith angles of an indoor link depend on whether its outdoor part is in line
     * of sight. The owner is a number, so that the cache keeps no site's fields alive.
     */
    record Key(long owner, Lattice.Anchor anchor, boolean los) {}

    /** One link's clusters, as they come in from the anchors at its corners. */
    private final class Gathering {
        private final Condition condition;
        private final Angles direct;
        private final AnchorOutline.Target target;
        private final List<Lattice.Corner> corners;

        /** A weak cluster leaves its place empty. */
        private final Cluster[] byIndex;

        Gathering(Ends ends, int link, Basis basis) {
            condition = basis.condition();
            direct = basis.centre();
            target = new AnchorOutline.Target(
                    Vector.at(ends.departure(), link),
                    Vector.at(ends.arrival(), link),
                    basis.spreads().directShare(),
                    wavelength);
            corners = lattice.around(ends, link);
            byIndex = new Cluster[corners.size() * mostClusters];
        }

        double share(int corner) {
            return corners.get(corner).share();
        }

        void add(int corner, AnchorOutline outline, AnchorOutline.MovedRays rays) {
            int offset = corners.get(corner).colour() * mostClusters;
            double shortening = outline.directShortening(target, kind);
            outline.moveTo(target, shortening, share(corner), offset, rays, byIndex, corner * mostClusters);
            if (kind == LinkKind.SATELLITE) {
                for (int i = corner * mostClusters; i < (corner + 1) * mostClusters; i++) {
                    byIndex[i] = byIndex[i] == null
                            ? null
                            : SatelliteRays.atLink(byIndex[i], direct, 2 * Math.PI * shortening / wavelength);
                }
            }
        }

        /** Closes the gaps, so it is called once and last. */
        List<Cluster> clusters() {
            int count = 0;
            for (Cluster cluster : byIndex) {
                if (cluster != null) {
                    byIndex[count++] = cluster;
                }
            }
            return List.of(Arrays.copyOf(byIndex, count));
        }
    }

    /** A link's need of the anchor at one of its corners. */
    private record Use(Gathering gathering, int corner) {}

    /** Draws the clusters of a drop at each anchor, in the condition of a link that uses it. */
    @FunctionalInterface
    interface Drops {
        List<List<Cluster>> at(Ends anchors, Condition[] ofUsers);
    }

    private final LinkKind kind;
    private final int mostClusters;
    private final Drops drops;
    private final Lattice lattice;
    private final boolean bothEnds;
    private final double wavelength;

    private final long number = INSTANCES.getAndIncrement();

    /** Drawing an anchor again gives the same bits. */
    private final Recent<Key, AnchorPaths> recent;

    AnchoredClusters(Setup setup, LinkState state, Drops drops, FieldTree fields) {
        kind = setup.kind();
        mostClusters = setup.mostClusters(state);
        this.drops = drops;
        recent = setup.settings().recentAnchors();
        bothEnds = setup.kind().bothEndsMove();
        wavelength = setup.settings().wavelength();
        lattice = new Lattice(
                setup.settings()
                        .anchorSpacing()
                        .orElseGet(() -> usualSpacing(setup, setup.columns().get(state))),
                setup.table().find("dcor_sky").orElse(0) / 12,
                setup.settings().profile().terminalHeight(),
                kind.departure,
                fields.named("anchors"));
    }

    /**
     * Close anchors keep the spreads of a drop, so they are a twelfth of the clusters' correlation distance apart. But fades
     * that are over within a few wavelengths would widen the Doppler spectrum, so at low frequencies the spacing grows.
     */
    private static double usualSpacing(Setup setup, StateTable column) {
        return Math.max(
                column.clusterDistance / 12,
                Math.min(16 * setup.settings().referenceWavelength(), column.clusterDistance / 4));
    }

    /** Goes anchor by anchor, so that each is drawn once and is not kept while the others are. */
    @Override
    public List<List<Cluster>> clusters(Ends ends, List<Basis> links) {
        List<Gathering> gatherings = new ArrayList<>();
        Map<Key, List<Use>> uses = new LinkedHashMap<>();
        for (int i = 0; i < links.size(); i++) {
            Gathering gathering = new Gathering(ends, i, links.get(i));
            gatherings.add(gathering);
            for (int corner = 0; corner < gathering.corners.size(); corner++) {
                Key key = new Key(number, gathering.corners.get(corner).anchor(), gathering.condition.los());
                uses.computeIfAbsent(key, unused -> new ArrayList<>()).add(new Use(gathering, corner));
            }
        }
        boolean few = uses.size() <= FEW;
        List<Key> missing = new ArrayList<>();
        uses.forEach((key, users) -> (few ? recent.find(key) : Optional.<AnchorPaths>empty())
                .ifPresentOrElse(paths -> serve(paths, users), () -> missing.add(key)));
        for (int from = 0; from < missing.size(); from += BATCH) {
            List<Key> keys = missing.subList(from, Math.min(from + BATCH, missing.size()));
            Ends anchors = Lattice.Anchor.ends(keys.stream().map(Key::anchor).toList());
            List<List<Cluster>> drawn = draw(anchors, i -> uses.get(keys.get(i)).get(0).gathering.condition);
            for (int i = 0; i < keys.size(); i++) {
                AnchorPaths paths = new AnchorPaths(anchors, i, drawn.get(i), bothEnds);
                serve(paths, uses.get(keys.get(i)));
                if (few) {
                    recent.add(keys.get(i), paths, paths.bytes());
                }
            }
        }
        return gatherings.stream().map(Gathering::clusters).toList();
    }

    @Override
    public List<Cluster> held(Ends link, Basis basis, OwnLink holder) {
        Gathering gathering = new Gathering(link, 0, basis);
        Condition condition = basis.condition();
        for (int corner = 0; corner < gathering.corners.size(); corner++) {
            Lattice.Anchor anchor = gathering.corners.get(corner).anchor();
            HeldSource source = holder.source(this, anchor, condition.los(), () -> findOrDraw(anchor, condition));
            gathering.add(corner, source.outline, source.raysAt(gathering.target, gathering.share(corner)));
        }
        return gathering.clusters();
    }

    private AnchorPaths findOrDraw(Lattice.Anchor anchor, Condition condition) {
        Key key = new Key(number, anchor, condition.los());
        return recent.find(key).orElseGet(() -> {
            Ends ends = Lattice.Anchor.ends(List.of(anchor));
            AnchorPaths paths =
                    new AnchorPaths(ends, 0, draw(ends, i -> condition).get(0), bothEnds);
            recent.add(key, paths, paths.bytes());
            return paths;
        });
    }

    private static void serve(AnchorPaths paths, List<Use> users) {
        for (Use use : users) {
            use.gathering.add(
                    use.corner, paths.outline, paths.raysAt(use.gathering.target, use.gathering.share(use.corner)));
        }
    }

    private List<List<Cluster>> draw(Ends anchors, IntFunction<Condition> ofUser) {
        List<List<Cluster>> drawn = drops.at(
                anchors, IntStream.range(0, anchors.size()).mapToObj(ofUser).toArray(Condition[]::new));
        return kind != LinkKind.SATELLITE
                ? drawn
                : IntStream.range(0, drawn.size())
                        .mapToObj(i -> SatelliteRays.ofAnchor(Lattice.Anchor.at(anchors, i), drawn.get(i)))
                        .toList();
    }
}
