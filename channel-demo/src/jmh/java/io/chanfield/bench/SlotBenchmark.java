package io.chanfield.bench;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.study.measure.Meter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/**
 * One link in one slot, as a system simulator asks for it: 200 terminals of {@link Traffic} in NLOS, 8 x 8 and 2 x 2 elements, and
 * the response on 273 subcarriers over 98 MHz. Large-scale values and the anchors that the terminals come to are included.
 */
public class SlotBenchmark {
    private static final int TERMINALS = 200;
    private static final double BANDWIDTH_HZ = 98e6;
    private static final int SUBCARRIERS = 273;

    private static final AntennaArray PANEL = AntennaArray.panel(8, 8, Polarisation.VERTICAL, Element.SECTOR);
    private static final AntennaArray PHONE = AntennaArray.panel(2, 2, Polarisation.VERTICAL, Element.ISOTROPIC);
    private static final double[][] WEIGHTS = weights(PANEL.size());
    private static final AntennaArray BEAM = PANEL.weighted(WEIGHTS[0], WEIGHTS[1]);
    private static final AntennaArray PHONE_BEAM = PHONE.weighted(weights(4)[0], weights(4)[1]);
    private static final SiteModel SITE = Traffic.site(Procedure.ANCHORED, StateChoice.NLOS);

    /** Terminals with a channel each, which has been through its first slot. Each thread has others. */
    abstract static class Channels {
        private static final AtomicLong SEEDS = new AtomicLong();

        final Traffic traffic;
        final LinkChannel[] channels;

        Channels(int count, SiteModel site, AntennaArray siteArray, AntennaArray terminalArray) {
            traffic = new Traffic(count, SEEDS.incrementAndGet());
            channels = new LinkChannel[count];
            for (int i = 0; i < count; i++) {
                channels[i] = LinkChannel.of(site, siteArray, terminalArray);
                response(moveNext());
            }
        }

        final LinkChannel moveNext() {
            return channels[traffic.next()].moveTo(traffic.x(), traffic.y(), Traffic.HEIGHT);
        }
    }

    @State(Scope.Thread)
    public static class Beams extends Channels {
        private int turns;

        public Beams() {
            super(TERMINALS, SITE, BEAM, PHONE_BEAM);
        }
    }

    @State(Scope.Thread)
    public static class ManyBeams extends Channels {
        public ManyBeams() {
            super(57 * 500, SITE, BEAM, PHONE_BEAM);
        }
    }

    @State(Scope.Thread)
    public static class BeamsInLos extends Channels {
        public BeamsInLos() {
            super(TERMINALS, Traffic.site(Procedure.ANCHORED, StateChoice.LOS), BEAM, PHONE_BEAM);
        }
    }

    @State(Scope.Thread)
    public static class Ports extends Channels {
        public Ports() {
            super(TERMINALS, SITE, PANEL.ports(2, 1, 0, 0), PHONE);
        }
    }

    @State(Scope.Thread)
    public static class Drops extends Channels {
        public Drops() {
            super(TERMINALS, Traffic.site(Procedure.DROP, StateChoice.NLOS), BEAM, PHONE_BEAM);
        }
    }

    /** Terminals without channels. */
    @State(Scope.Thread)
    public static class Turns {
        private final Traffic few = new Traffic(30, 0);
        private final Traffic many = new Traffic(500, 0);
    }

    @Benchmark
    public FrequencyResponse slotSameBeams(Beams all) {
        return response(all.moveNext());
    }

    @Benchmark
    public FrequencyResponse slotSameBeamsLos(BeamsInLos all) {
        return response(all.moveNext());
    }

    @Benchmark
    public FrequencyResponse slotNewSteering(Beams all) {
        return response(all.moveNext().antennas(PANEL.ports(8, 8, 10, all.turns++ % 101 - 50), PHONE_BEAM));
    }

    /** The number of sets of weights is prime, so no terminal has the same twice in a row. */
    @Benchmark
    public FrequencyResponse slotNewWeights(Beams all) {
        int set = all.turns++ % (WEIGHTS.length - 1);
        return response(all.moveNext().antennas(PANEL.weighted(WEIGHTS[set], WEIGHTS[set + 1]), PHONE_BEAM));
    }

    @Benchmark
    public FrequencyResponse slotPorts(Ports all) {
        return response(all.moveNext());
    }

    @Benchmark
    public FrequencyResponse slotDropInTime(Drops all) {
        Traffic traffic = all.traffic;
        return response(all.channels[traffic.next()].advanceTo(traffic.seconds(), Velocity.ZERO, traffic.velocity()));
    }

    @Benchmark
    @Fork(jvmArgsAppend = {"-Xms3g", "-Xmx3g"})
    public FrequencyResponse slotOf28500(ManyBeams all) {
        return response(all.moveNext());
    }

    /** Both share the site. Each takes as long as one alone if neither waits for the other. */
    @Benchmark
    @Threads(2)
    public FrequencyResponse slotTwoThreads(Beams all) {
        return response(all.moveNext());
    }

    @Benchmark
    public FrequencyResponse slotByTapsOf(Turns turns) {
        Traffic traffic = turns.few;
        traffic.next();
        return Taps.of(SITE, traffic.x(), traffic.y(), Traffic.HEIGHT, BEAM, PHONE_BEAM)
                .response(BANDWIDTH_HZ, SUBCARRIERS);
    }

    @Benchmark
    public Link slotLinkOf30(Turns turns) {
        return nextLink(turns.few);
    }

    @Benchmark
    public Link slotLinkOf500(Turns turns) {
        return nextLink(turns.many);
    }

    /** Prints what a channel holds. Its site's fields are built beforehand, and its model keeps no anchors. */
    static void printMemory() {
        SiteModel site = Traffic.model(Procedure.ANCHORED, StateChoice.NLOS)
                .anchorCacheBytes(0)
                .build()
                .site(SITE.site());
        site.link(100, 0, Traffic.HEIGHT);
        Traffic traffic = new Traffic(TERMINALS, 0);
        for (boolean newBeams : new boolean[] {false, true}) {
            double bytes = Meter.retainedBytes(TERMINALS, i -> {
                traffic.next();
                LinkChannel channel = LinkChannel.of(site, newBeams ? PANEL.ports(8, 8, 0, 0) : BEAM, PHONE_BEAM);
                response(channel.antennas(BEAM, PHONE_BEAM).moveTo(traffic.x(), traffic.y(), Traffic.HEIGHT));
                return channel;
            });
            System.out.printf(
                    Locale.ROOT,
                    "A channel with %s holds %.0f kB.%n",
                    newBeams ? "changing beams" : "the same beams",
                    bytes / 1000);
        }
    }

    private static FrequencyResponse response(LinkChannel channel) {
        return channel.response(BANDWIDTH_HZ, SUBCARRIERS);
    }

    private static Link nextLink(Traffic traffic) {
        traffic.next();
        return SITE.link(traffic.x(), traffic.y(), Traffic.HEIGHT);
    }

    /** Real or imaginary parts, for 101 beams. */
    private static double[][] weights(int elements) {
        Random random = new Random(1);
        double[][] parts = new double[102][];
        Arrays.setAll(parts, i -> random.doubles(elements, -1, 1).toArray());
        return parts;
    }
}
