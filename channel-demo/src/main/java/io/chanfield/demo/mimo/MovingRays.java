package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.ClusterTaps;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.RaySource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The rays of a moving link, which it sums into taps in every slot. The model's own steps give the link's clusters at each
 * position. Only the work on single rays is done here, and most of that once for each source.
 *
 * <p>The taps are in the order of the link's clusters, after the direct ray's, and several may have one delay.
 */
final class MovingRays {
    /** One source's part in the link. Its rays are taken through the antennas when they are first summed. */
    private static final class Part {
        private final RaySource<Ray> source;
        private final ClusterTaps clusters;
        private Optional<PortRays> rays = Optional.empty();
        private boolean inUse;

        Part(RaySource<Ray> source) {
            this.source = source;
            clusters = new ClusterTaps(source);
        }
    }

    private final double frequencyHz;
    private final List<Part> parts = new ArrayList<>();
    private PortRays.Needs needs = new PortRays.Needs(false, false);
    private Optional<Ray> direct = Optional.empty();
    private double[] delays = new double[0];
    private int taps;

    MovingRays(double frequencyHz) {
        this.frequencyHz = frequencyHz;
    }

    /** Takes a link whose clusters' rays are shares of sources. */
    void take(Link link, double distanceMetres) {
        double gain = Logs.fromDb(link.gainDb());
        double directShare = link.largeScale().directShare();
        List<Cluster> clusters = link.clusters();
        if (delays.length <= 3 * clusters.size()) {
            delays = new double[3 * clusters.size() + 1];
        }
        taps = 0;
        direct = Optional.empty();
        if (directShare > 0) {
            direct = Optional.of(Waves.directRay(link, gain * directShare, distanceMetres, frequencyHz));
            delays[taps++] = direct.get().delaySeconds();
        }
        for (Part part : parts) {
            part.clusters.clear();
            part.inUse = false;
        }
        for (Cluster cluster : clusters) {
            RaySource.Share<Ray> rays = (RaySource.Share<Ray>) cluster.rays();
            taps = partFor(rays).clusters.put(rays, gain * (1 - directShare), delays, taps);
        }
        parts.removeIf(part -> !part.inUse);
    }

    /** From now on, keeps what other ports or weights need. */
    void expectNewBeams() {
        needs = needs.newBeams() ? needs : new PortRays.Needs(needs.departures(), true);
    }

    /** Of the taps, in seconds. */
    double[] delays() {
        return Arrays.copyOf(delays, taps);
    }

    /** For a link that has been taken at these ends, and has then advanced by some metres. A satellite's place changes no phase, and is left out. */
    Coefficients sum(Optional<Vector> departure, Vector arrival, Moves advance, Antennas antennas) {
        Coefficients sums = antennas.newTaps(taps);
        direct.ifPresent(ray -> {
            Waves wave = Waves.of(List.of(List.of(ray)), frequencyHz);
            new RaySum(wave, advance, antennas).sum(wave.order, sums);
        });
        for (Part part : parts) {
            RaySource<Ray> source = part.source;
            Moves way = new Moves(
                            departure.orElse(source.departure()).minus(source.departure()),
                            arrival.minus(source.arrival()))
                    .plus(advance)
                    .times(frequencyHz / Geometry.EXACT_SPEED_OF_LIGHT);
            Moves origin = way.rounded(PortRays.STRETCH);
            Moves rest = way.plus(origin.times(-1));
            if (!needs.departures() && (rest.movesSite() || antennas.site().size() > 1)) {
                needs = new PortRays.Needs(true, needs.newBeams());
            }
            if (part.rays.isEmpty() || !part.rays.get().adaptTo(origin, antennas, needs)) {
                part.rays = Optional.of(new PortRays(source, frequencyHz, origin, antennas, needs));
            }
            part.rays.get().sum(rest, part.clusters, sums);
        }
        return sums;
    }

    private Part partFor(RaySource.Share<Ray> rays) {
        for (Part part : parts) {
            if (part.clusters.hasRoomFor(rays)) {
                part.inUse = true;
                return part;
            }
        }
        parts.add(new Part(rays.source()));
        return partFor(rays);
    }
}
