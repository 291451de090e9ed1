package io.chanfield.demo.run;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The cost of finding pairs, for each terminal. Both crowds have one density, which puts about 20 others within range of a
 * terminal, so equal costs mean that the search grows with the pairs and not with the square of the terminals.
 */
@State(Scope.Thread)
public class PairingBenchmark {
    private static final double RANGE = 100;
    private static final double SQUARE_METRES_EACH = Math.PI * RANGE * RANGE / 20;

    private final LinkSupplier supplier = new LinkSupplier(
            new LinkSets(
                    ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, SpatialConsistency.provider("sos"))
                            .build(),
                    1),
            true,
            false);
    private final PointSource thousand = crowd(1000);
    private final PointSource tenThousand = crowd(10_000);

    @Benchmark
    @OperationsPerInvocation(1000)
    public long findPairs1000() throws IOException {
        return pairs(thousand);
    }

    @Benchmark
    @OperationsPerInvocation(10_000)
    public long findPairs10000() throws IOException {
        return pairs(tenThousand);
    }

    private long pairs(PointSource terminals) throws IOException {
        return new RangePairing(supplier, RunSites.NONE, terminals, RANGE, Optional.empty()).count(0, Long.MAX_VALUE);
    }

    private static PointSource crowd(int count) {
        Positions places = Scatter.inBox("crowd", count, Math.sqrt(count * SQUARE_METRES_EACH), 0);
        List<Point> rows = IntStream.range(0, count)
                .mapToObj(i -> new Point("car" + i, 0, places.x(i), places.y(i), 1.6))
                .toList();
        return new PointSource("crowd", count, true, () -> {
            Iterator<Point> rest = rows.iterator();
            return most -> Stream.generate(() -> rest)
                    .takeWhile(Iterator::hasNext)
                    .limit(most)
                    .map(Iterator::next)
                    .toList();
        });
    }
}
