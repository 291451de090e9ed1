package io.chanfield.demo.run;

import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleBiFunction;

/**
 * Computes and writes the links of a run, a window at a time. Within a window the work goes site by site, state by
 * state and place by place, so that a provider with map tiles needs few of them at once. A link does not depend on
 * its batch, so neither that order nor the number of threads changes a byte.
 */
public final class ChannelRun {
    private static final int BATCH = 2048;

    /** A batch with rays has about this many taps, however many each link has. */
    private static final int TAPS_A_BATCH = 512 * 24;

    /** What a thread holds while it works on a batch with rays. */
    private static final long BYTES_FOR_RAYS = 56L << 20;

    @FunctionalInterface
    private interface Pairings {
        /** Ends any earlier pairing. */
        Pairing start() throws IOException;
    }

    private record Layer(LinkState state, int floor) {
        static final Comparator<Layer> ORDER =
                Comparator.comparing(Layer::state).thenComparingInt(Layer::floor);
    }

    private final RunModels models;
    private final Pairings pairings;
    private final List<Result> results;
    private final int sectors;
    private final ToDoubleBiFunction<Pair, Link> gainDb;
    private final int batchSize;
    private final ChannelReport report;
    private final List<Result.Writer> writers = new ArrayList<>();
    private long links;
    private long outOfRange;
    private long alone;

    private ChannelRun(RunModels models, Pairings pairings, Deployment deployment, Products products, boolean level) {
        this.models = models;
        this.pairings = pairings;
        sectors = deployment.sectors().size();
        gainDb = products.gainDb();
        int maxTaps = models.full().maxTaps(level);
        results = products.results(maxTaps, sectors);
        batchSize = switch (models.full().detail()) {
            case LSP -> BATCH;
            case CLUSTERS -> Math.min(BATCH, 4 * TAPS_A_BATCH / maxTaps);
            case RAYS -> TAPS_A_BATCH / maxTaps + 1;
        };
        report = new ChannelReport(deployment, products);
    }

    /** Links every position to every sector. The terminals are level if they have no heights but the usual ones. */
    public static ChannelRun ofSites(
            RunModels models, Products products, Deployment deployment, PointSource terminals, boolean level) {
        return new ChannelRun(
                models, () -> new SitePairing(models.full(), deployment, terminals), deployment, products, level);
    }

    /** Links the vehicles that are within a range of each other, in metres. */
    public static ChannelRun ofVehicles(
            RunModels models, Products products, double range, PointSource vehicles, boolean level) {
        return new ChannelRun(
                models, () -> new VehiclePairing(models.full(), vehicles, range), Deployment.NONE, products, level);
    }

    /** Without the report. */
    public List<String> fileNames() {
        return results.stream().flatMap(result -> result.fileNames().stream()).toList();
    }

    /** A run that needs more than the room may be larger still. */
    public Forecast forecast(long roomBytes) throws IOException {
        return Forecast.of(pairings.start(), models.withoutRays(), results, roomBytes);
    }

    public long links() {
        return links;
    }

    /** The positions of vehicles that share their time with no other. */
    public long alone() {
        return alone;
    }

    public long outOfRange() {
        return outOfRange;
    }

    /** Writes the results, and returns the report's page. */
    public String write(OutputFolder folder, Forecast forecast, String title, int threads, DoubleConsumer progress)
            throws IOException {
        long bytesEach = (models.full().detail() == Detail.RAYS ? BYTES_FOR_RAYS : BYTES_FOR_RAYS / 8)
                + results.stream().mapToLong(Result::heapBytes).sum();
        int affordable =
                (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / bytesEach));
        Pairing pairing = pairings.start();
        try (Workers workers = new Workers(affordable)) {
            for (Result result : results) {
                writers.add(result.open(folder, forecast.links()));
            }
            writers.add(report.writer(forecast.links()));
            AtomicLong done = new AtomicLong();
            for (List<Pair> window = pairing.nextWindow(); !window.isEmpty(); window = pairing.nextWindow()) {
                writeWindow(
                        pairing,
                        window,
                        workers,
                        count -> progress.accept((double) done.addAndGet(count) / (double) forecast.links()));
            }
        } finally {
            for (Result.Writer writer : writers) {
                writer.close();
            }
        }
        alone = pairing.alone();
        return report.html(title, links, pairing, models);
    }

    private void writeWindow(Pairing pairing, List<Pair> window, Workers workers, IntConsumer done) throws IOException {
        Window whole = new Window(window, links, sectors);
        writers.forEach(writer -> writer.startWindow(window.size()));
        List<int[]> groups = pairing.groups(window).stream()
                .map(rows -> SpatialOrder.of(rows, window))
                .toList();
        if (models.full().detail() != Detail.LSP) {
            groups = byStateAndFloor(pairing, window, groups, workers);
        }
        List<Callable<Long>> tasks = inBatches(groups, batchSize, rows -> () -> {
            List<Row> batch = compute(pairing, whole, rows);
            for (Result.Writer writer : writers) {
                writer.put(batch);
            }
            done.accept(rows.length);
            return batch.stream().filter(row -> !row.link().inRange()).count();
        });
        outOfRange += workers.all(tasks).stream().mapToLong(Long::longValue).sum();
        for (Result.Writer writer : writers) {
            writer.finishWindow(whole);
        }
        links += window.size();
    }

    private List<Row> compute(Pairing pairing, Window window, int[] places) {
        List<Pair> pairs = Arrays.stream(places).mapToObj(window.pairs::get).toList();
        List<Link> drawn = pairing.links(models.full(), pairs);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            window.gainsDb[places[i]] = gainDb.applyAsDouble(pairs.get(i), drawn.get(i));
            rows.add(new Row(
                    window.before + places[i], places[i], pairs.get(i), drawn.get(i), window.gainsDb[places[i]]));
        }
        return rows;
    }

    /** Sorts each group by its links' state and floor, each of which has thousands of fields of its own. */
    private List<int[]> byStateAndFloor(Pairing pairing, List<Pair> window, List<int[]> groups, Workers workers)
            throws IOException {
        Layer[] layers = new Layer[window.size()];
        workers.all(
                inBatches(groups, BATCH, rows -> Executors.callable(() -> findLayers(pairing, window, rows, layers))));
        return groups.stream()
                .map(rows -> Arrays.stream(rows).boxed().sorted(Comparator.comparing(row -> layers[row], Layer.ORDER)))
                .map(sorted -> sorted.mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private void findLayers(Pairing pairing, List<Pair> window, int[] rows, Layer[] layers) {
        List<Link> drawn = pairing.links(
                models.largeScaleOnly(),
                Arrays.stream(rows).mapToObj(window::get).toList());
        for (int i = 0; i < rows.length; i++) {
            layers[rows[i]] =
                    new Layer(drawn.get(i).state(), drawn.get(i).penetration().floor());
        }
    }

    private static <T> List<Callable<T>> inBatches(List<int[]> groups, int size, Function<int[], Callable<T>> task) {
        List<Callable<T>> tasks = new ArrayList<>();
        for (int[] rows : groups) {
            for (int from = 0; from < rows.length; from += size) {
                tasks.add(task.apply(Arrays.copyOfRange(rows, from, Math.min(from + size, rows.length))));
            }
        }
        return tasks;
    }
}
