package io.chanfield.demo.study.calibrate;

import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.demo.track.Point;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A terminal with its serving sector, which is the one with the most power over all rays. */
record ServedTerminal(Reception reception, Link link, Supplier<Taps> taps) {
    /** Terminals that are near each other share their buildings, so more of them in one drop would add little. */
    private static final int CANDIDATES = 285;

    /** Of those, so many are computed with rays. */
    static final int SAMPLE = 19;

    /** 3GPP's terminals lie flat, each with a random bearing. */
    private static final double DOWNTILT_DEG = 90;

    /**
     * The rays from 57 sectors take long, so only a sample of the drop gets them. It is taken at even steps through the
     * terminals in the order of their large-scale gain, from a start that differs from drop to drop. Every terminal is then as
     * likely as any other, and a median is about as precise as that of the whole drop.
     */
    static List<ServedTerminal> sample(
            CalibrationDrop drop, CalibrationSetup config, Edition edition, SpatialConsistencyProvider provider) {
        ModelBuilder builder = drop.model(provider).edition(edition).indoorShare(config.indoorShare);
        ChannelModel largeScale = builder.build();
        List<Point> all = drop.terminals(largeScale, CANDIDATES, config.hasFloors());
        List<Reception> rough = drop.network(largeScale, config.siteArray()).receive(Point.positions(all));
        List<Integer> byGain = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rough.get(i).couplingGainDb()))
                .toList();
        RandomStream random = Scatter.stream("sample " + drop.number());
        double start = random.nextUniform();
        List<Point> terminals = IntStream.range(0, SAMPLE)
                .mapToObj(k -> all.get(byGain.get((int) ((k + start) * all.size() / SAMPLE))))
                .toList();
        double[] bearings = DoubleStream.generate(() -> 360 * random.nextUniform())
                .limit(SAMPLE)
                .toArray();
        IntFunction<Known> held = i -> Known.NOTHING.oriented(bearings[i], DOWNTILT_DEG, 0);

        // Two crossed isotropic elements together receive the same power however they are turned.
        Network network = drop.network(
                        builder.detail(Detail.RAYS).blockage(config.blockage()).build(), config.siteArray())
                .towards(CalibrationSetup.TERMINAL);
        List<Reception> receptions = network.receive(Point.positions(terminals), (site, i) -> held.apply(i));
        return IntStream.range(0, SAMPLE)
                .mapToObj(i -> {
                    Sector sector = network.sectors().get(receptions.get(i).serving());
                    Link link = network.links(
                                    sector.site(),
                                    Point.positions(List.of(terminals.get(i))),
                                    (site, only) -> held.apply(i))
                            .get(0);
                    // The distance would turn only the direct ray, against rays whose phases are uniform.
                    return new ServedTerminal(
                            receptions.get(i),
                            link,
                            () -> Taps.of(
                                    link,
                                    0,
                                    1e9 * drop.frequencyGhz(),
                                    config.siteArray().turned(sector.bearingDeg()),
                                    CalibrationSetup.TERMINAL.oriented(bearings[i], DOWNTILT_DEG, 0)));
                })
                .toList();
    }

    /**
     * The two eigenvalues of H Hᴴ in dB, the larger first, averaged over the central resource block. H has the antennas' gains,
     * and no path loss or shadowing. 3GPP calls them singular values.
     */
    double[] eigenvaluesDb() {
        FrequencyResponse h = taps.get().response(12 * 15e3, 12);
        double first = 0;
        double second = 0;
        double real = 0;
        double imaginary = 0;
        for (int s = 0; s < h.siteElements(); s++) {
            for (int k = 0; k < h.subcarriers(); k++) {
                first += h.real(0, s, k) * h.real(0, s, k) + h.imaginary(0, s, k) * h.imaginary(0, s, k);
                second += h.real(1, s, k) * h.real(1, s, k) + h.imaginary(1, s, k) * h.imaginary(1, s, k);
                real += h.real(0, s, k) * h.real(1, s, k) + h.imaginary(0, s, k) * h.imaginary(1, s, k);
                imaginary += h.imaginary(0, s, k) * h.real(1, s, k) - h.real(0, s, k) * h.imaginary(1, s, k);
            }
        }
        double apart = Math.hypot((first - second) / 2, Math.hypot(real, imaginary));
        double middle = (first + second) / 2;
        return DoubleStream.of(apart, -apart)
                .map(half -> 10 * Math.log10((middle + half) / h.subcarriers()) - link.gainDb())
                .toArray();
    }
}
