package io.chanfield.demo.model;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.fields.Lattice;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What sets a satellite's clusters apart from a site's. Their rays all leave along the direct path, and their delays and phases count
 * from it, as in a receiver that is locked to it.
 */
final class SatelliteRays {
    private SatelliteRays() {}

    /**
     * Gives each ray of an anchor a phase of its own. Two anchors that differ only in their place in the sky have nearly the same
     * fields, and their rays would otherwise add up in amplitude and not in power.
     */
    static List<Cluster> ofAnchor(Lattice.Anchor anchor, List<Cluster> drawn) {
        long key = DoubleStream.of(anchor.x1(), anchor.y1(), anchor.z1(), anchor.x2(), anchor.y2())
                .mapToLong(Double::doubleToLongBits)
                .reduce(0, RandomStream::hash);
        return drawn.stream()
                .map(cluster -> cluster.advanced(m -> 0x1p-63
                        * Math.PI
                        * (double) RandomStream.hash(key, (long) cluster.index() * RayBundle.RAYS + m)))
                .toList();
    }

    /** A cluster that an anchor gave a link, with the phase taken out that the direct path has gained on the way from there. */
    static Cluster atLink(Cluster moved, Angles direct, double directAdvanceRad) {
        Angles centre = moved.angles();
        List<Ray> rays = RayBundle.changed(moved, moved.delaySeconds(), 1, m -> -directAdvanceRad);
        return new Cluster(
                moved.index(),
                moved.delaySeconds(),
                moved.power(),
                moved.powerWithDirectRay(),
                moved.weak(),
                new Angles(direct.aodDeg(), centre.aoaDeg(), direct.zodDeg(), centre.zoaDeg()),
                rays instanceof RayBundle bundle ? bundle.leaving(direct) : rays);
    }

    /** Puts the phase of the direct path, which is so many wavelengths long, back into the scattered rays. */
    static Link withDirectPhase(Link link, double wavelengths) {
        double advanceRad = -2 * Math.PI * (wavelengths - Math.rint(wavelengths));
        return link.with(
                link.largeScale(),
                link.clusters().stream()
                        .map(cluster -> cluster.advanced(m -> advanceRad))
                        .toList());
    }
}
