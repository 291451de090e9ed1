package io.chanfield.demo.run;

import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.parallel.Workers;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Computes links that depend on their positions alone. The work goes site by site, state by state and place by place, so that
 * a provider with map tiles needs few of them at once.
 */
record BatchSchedule(RunModels models, int batchSize) implements Schedule {
    /** Of links at the large scale. */
    static final int LARGEST_BATCH = 2048;

    private record Layer(LinkState state, int floor) {
        static final Comparator<Layer> ORDER =
                Comparator.comparing(Layer::state).thenComparingInt(Layer::floor);
    }

    @Override
    public void compute(List<Pair> window, List<int[]> groups, Workers workers, Sink sink) throws IOException {
        List<int[]> ordered =
                models.full().model().detail() == Detail.LSP ? groups : byStateAndFloor(window, groups, workers);
        compute(models.full(), window, ordered, batchSize, workers, sink);
    }

    /** Sorts each group by its links' state and floor, each of which has thousands of fields of its own. */
    private List<int[]> byStateAndFloor(List<Pair> window, List<int[]> groups, Workers workers) throws IOException {
        Layer[] layers = new Layer[window.size()];
        compute(models.largeScaleOnly(), window, groups, LARGEST_BATCH, workers, (places, links) -> {
            for (int i = 0; i < places.length; i++) {
                layers[places[i]] = new Layer(
                        links.get(i).state(), links.get(i).penetration().floor());
            }
        });
        return groups.stream()
                .map(rows -> Arrays.stream(rows).boxed().sorted(Comparator.comparing(row -> layers[row], Layer.ORDER)))
                .map(sorted -> sorted.mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private void compute(
            LinkSupplier supplier, List<Pair> window, List<int[]> groups, int size, Workers workers, Sink sink)
            throws IOException {
        workers.each(
                groups.stream()
                        .flatMap(group -> Schedule.inBatches(group, size).stream())
                        .toList(),
                places -> sink.accept(places, supplier.links(Schedule.at(places, window))));
    }
}
