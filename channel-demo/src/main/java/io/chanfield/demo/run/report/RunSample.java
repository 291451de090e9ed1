package io.chanfield.demo.run.report;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Row;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A sample of a run's links and positions for the report's statistics. It does not depend on the threads. */
final class RunSample {
    private static final int MOST = 12_000;

    /** Its distance is horizontal, and its gain is between isotropic antennas. */
    record SampledLink(
            double distance,
            double height,
            LinkState state,
            boolean los,
            double gainDb,
            double snrDb,
            LargeScale spreads) {}

    /** Its height is that of the serving link. */
    record SampledPosition(double height, double gainDb, double sirDb, double sinrDb) {}

    private final Products products;
    private final long allLinks;
    private final boolean bothEnds;
    private final Map<Long, SampledLink> links = new ConcurrentSkipListMap<>();
    private final List<SampledPosition> positions = new ArrayList<>();
    private final LongAdder distinct = new LongAdder();
    private long seen;

    /** If both ends move, the height of a link is that of the higher. */
    RunSample(Products products, long allLinks, boolean bothEnds) {
        this.products = products;
        this.allLinks = allLinks;
        this.bothEnds = bothEnds;
    }

    /** From any thread. The sectors of a site share a link, which counts once. */
    void add(Row row) {
        if (row.pair().sector() == 1) {
            distinct.increment();
        }
        if (row.pair().sector() == 1 && isSampled(row.index(), allLinks, MOST)) {
            Point site = row.pair().site();
            Point terminal = row.pair().terminal();
            Link link = row.link();
            double distance = StrictMath.hypot(terminal.x() - site.x(), terminal.y() - site.y());
            links.put(
                    row.index(),
                    new SampledLink(
                            distance,
                            row.pair().height(bothEnds),
                            link.state(),
                            link.los(),
                            link.gainDb(),
                            products.snrDb(row),
                            link.largeScale()));
        }
    }

    void add(Window window) {
        long allPositions = allLinks * window.positions() / window.pairs().size();
        for (int position = 0; position < window.positions(); position++) {
            if (isSampled(seen++, allPositions, MOST)) {
                Window.Served served = window.served(position);
                Reception reception = served.reception();
                positions.add(new SampledPosition(
                        served.pair().height(bothEnds),
                        reception.couplingGainDb(),
                        reception.sirDb(),
                        products.budget().map(each -> each.sinrDb(reception)).orElse(Double.NaN)));
            }
        }
    }

    List<SampledLink> links() {
        return List.copyOf(links.values());
    }

    List<SampledPosition> positions() {
        return positions;
    }

    /** Of all links of the run, in which those of the sectors of a site count once. */
    long count() {
        return distinct.sum();
    }

    /** Says what the statistics rest on. */
    String description() {
        boolean all = links.size() == count() && positions.size() == seen;
        return (all ? "From all " : "From a random sample of ") + Words.count(links.size(), "link")
                + (positions.isEmpty() ? "" : " and " + Words.count(positions.size(), "position")) + ".";
    }

    static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** About so many of some items, at random, so that a chart of dots stays small. Every n-th might all be of one site. */
    static <T> List<T> thinned(List<T> items, int most) {
        return IntStream.range(0, items.size())
                .filter(i -> isSampled(i, items.size(), most))
                .mapToObj(items::get)
                .toList();
    }

    private static boolean isSampled(long index, long all, int most) {
        return all <= most || Long.remainderUnsigned(RandomStream.hash(0, index), all) < most;
    }
}
