package io.chanfield.demo.run;

import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleBiFunction;

/** Computes and writes the links of a run, a window at a time. */
public final class ChannelRun {
    /** A batch with rays has about this many taps, however many each link has. */
    private static final int TAPS_A_BATCH = 512 * 24;

    /** What a thread holds while it works on a batch with rays. */
    private static final long BYTES_FOR_RAYS = 56L << 20;

    @FunctionalInterface
    private interface Pairings {
        /** Ends any earlier pairing. */
        Pairing start() throws IOException;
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
    private final AtomicLong outOfRange = new AtomicLong();
    private long alone;

    private ChannelRun(RunModels models, Pairings pairings, Deployment deployment, Products products, boolean level) {
        this.models = models;
        this.pairings = pairings;
        sectors = deployment.sectors().size();
        gainDb = products.gainDb();
        int maxTaps = models.full().maxTaps(level);
        results = products.results(maxTaps, sectors);
        batchSize = switch (models.full().detail()) {
            case LSP -> BatchSchedule.LARGEST_BATCH;
            case CLUSTERS -> Math.min(BatchSchedule.LARGEST_BATCH, 4 * TAPS_A_BATCH / maxTaps);
            case RAYS -> TAPS_A_BATCH / maxTaps + 1;
        };
        report = new ChannelReport(deployment, products);
    }

    /** Links every position to every sector. The terminals are level if they have no heights but the usual ones. */
    public static ChannelRun ofSites(
            RunModels models, Products products, Deployment deployment, PointSource terminals, boolean level) {
        return new ChannelRun(
                models, () -> new SitePairing(models, deployment, terminals), deployment, products, level);
    }

    /** Links the vehicles that are within a range of each other, in metres. Their positions come by rising time. */
    public static ChannelRun ofVehicles(
            RunModels models, Products products, double range, PointSource vehicles, boolean level) {
        return new ChannelRun(
                models, () -> new VehiclePairing(models, vehicles, range), Deployment.NONE, products, level);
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
        return outOfRange.get();
    }

    /** Writes the results, and returns the report's page. */
    public String write(OutputFolder folder, Forecast forecast, String title, int threads, DoubleConsumer progress)
            throws IOException {
        long bytesEach = (models.full().detail() == Detail.RAYS ? BYTES_FOR_RAYS : BYTES_FOR_RAYS / 8)
                + results.stream().mapToLong(Result::heapBytes).sum();
        int affordable =
                (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / bytesEach));
        Pairing pairing = pairings.start();
        Schedule schedule = pairing.courses
                .<Schedule>map(
                        courses -> new FollowingSchedule(new Followers(models.full(), pairing), courses, batchSize))
                .orElseGet(() -> new BatchSchedule(models, pairing, batchSize));
        try (Workers workers = new Workers(affordable)) {
            for (Result result : results) {
                writers.add(result.open(folder, forecast.links()));
            }
            writers.add(report.writer(forecast.links()));
            AtomicLong done = new AtomicLong();
            for (List<Pair> window = pairing.nextWindow(); !window.isEmpty(); window = pairing.nextWindow()) {
                writeWindow(
                        schedule,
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

    private void writeWindow(Schedule schedule, Pairing pairing, List<Pair> pairs, Workers workers, IntConsumer done)
            throws IOException {
        Window window = new Window(pairs, links, sectors);
        writers.forEach(writer -> writer.startWindow(pairs.size()));
        List<int[]> groups = pairing.groups(pairs).stream()
                .map(rows -> SpatialOrder.of(rows, pairs))
                .toList();
        schedule.compute(pairs, groups, workers, (places, drawn) -> {
            List<Row> batch = rows(window, places, drawn);
            for (Result.Writer writer : writers) {
                writer.put(batch);
            }
            done.accept(places.length);
            outOfRange.addAndGet(drawn.stream().filter(link -> !link.inRange()).count());
        });
        for (Result.Writer writer : writers) {
            writer.finishWindow(window);
        }
        links += pairs.size();
    }

    private List<Row> rows(Window window, int[] places, List<Link> drawn) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            Pair pair = window.pairs.get(places[i]);
            window.gainsDb[places[i]] = gainDb.applyAsDouble(pair, drawn.get(i));
            rows.add(new Row(window.before + places[i], places[i], pair, drawn.get(i), window.gainsDb[places[i]]));
        }
        return rows;
    }
}
