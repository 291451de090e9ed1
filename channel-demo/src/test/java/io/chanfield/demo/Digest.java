package io.chanfield.demo;

import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** Checksums of every component of some results, to the bit, with one for each stage so that a difference has a place. */
public final class Digest {
    private final CRC32C links = new CRC32C();
    private final CRC32C clusters = new CRC32C();
    private final CRC32C rays = new CRC32C();
    private final CRC32C taps = new CRC32C();

    public static String of(List<Link> links) {
        Digest digest = new Digest();
        links.forEach(digest::add);
        return digest.toString();
    }

    public void add(Link link) {
        LargeScale large = link.largeScale();
        put(links, link.state().label().hashCode(), link.los() ? 1 : 0, link.softLos(), link.inRange() ? 1 : 0);
        put(
                links,
                link.pathLossDb(),
                link.gainDb(),
                link.directDelaySeconds(),
                link.penetration().lossDb());
        put(links, link.penetration().floor(), link.penetration().indoorDistance());
        put(links, large.sfDb(), large.kDb().orElse(Double.NaN), large.dsSeconds());
        put(links, large.asdDeg(), large.asaDeg(), large.zsdDeg(), large.zsaDeg());
        put(links, link.direct());
        for (Cluster cluster : link.clusters()) {
            put(clusters, cluster.index(), cluster.delaySeconds(), cluster.power(), cluster.powerWithDirectRay());
            put(clusters, cluster.weak() ? 1 : 0);
            put(clusters, cluster.angles());
            for (Ray ray : cluster.rays()) {
                put(rays, ray.index(), ray.delaySeconds(), ray.power(), ray.xprDb());
                put(rays, ray.phaseThetaThetaRad(), ray.phaseThetaPhiRad());
                put(rays, ray.phasePhiThetaRad(), ray.phasePhiPhiRad());
                put(rays, ray.angles());
            }
        }
    }

    public void add(Taps all) {
        put(taps, IntStream.range(0, all.count()).mapToDouble(all::delaySeconds).toArray());
        for (float[] values : List.of(all.toArray(), all.response(20e6, 9).toArray())) {
            put(
                    taps,
                    IntStream.range(0, values.length)
                            .mapToDouble(i -> values[i])
                            .toArray());
        }
    }

    /** Further figures that follow from the links, such as a network's gains. */
    public void add(double... values) {
        put(links, values);
    }

    @Override
    public String toString() {
        List<String> names = List.of("links", "clusters", "rays", "taps");
        List<CRC32C> sums = List.of(links, clusters, rays, taps);
        return IntStream.range(0, names.size())
                .filter(i -> sums.get(i).getValue() != 0)
                .mapToObj(i -> names.get(i) + " " + Long.toHexString(sums.get(i).getValue()))
                .collect(Collectors.joining(", "));
    }

    private static void put(CRC32C sum, Angles angles) {
        put(sum, angles.aodDeg(), angles.aoaDeg(), angles.zodDeg(), angles.zoaDeg());
    }

    private static void put(CRC32C sum, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        for (double value : values) {
            bytes.putLong(Double.doubleToLongBits(value));
        }
        sum.update(bytes.flip());
    }
}
