package io.chanfield.demo.run;

import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.output.Resources;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

    private final ToDoubleBiFunction<Pair, Link> gainDb;
    private final int batchSize;
    private final OptionalDouble fadingBandHz;

    private long links;
    private final AtomicLong outOfRange = new AtomicLong();
    private Unlinked unlinked = Unlinked.NONE;
    private double highest;
    private final Optional<Sampling> sampling;

    /**
     * Links every position to every sector or visible satellite, or else pairs the terminals.
     *
     * @param terminals by rising time, for pairs
     * @param range up to which the ends of a pair are linked, in metres
     * @param level whether the terminals have no heights but the usual ones
     * @param blockers if the terminals are vehicles that stand in the way of pairs
     */
    public ChannelRun(
            RunModels models,
            Products products,
            Result.Choice files,
            RunSites deployment,
            PointSource terminals,
            double range,
            boolean level,
            Optional<Fleet> blockers) {
        this.models = models;
        LinkSupplier supplier = models.full();
        fadingBandHz = products.fadingBandHz();
        pairings = () -> deployment.orbits().isPresent()
                ? new SkyPairing(supplier, deployment.orbits().get(), terminals)
                : supplier.linksPairs()
                        ? new RangePairing(supplier, deployment, terminals, range, blockers)
                        : new SitePairing(supplier, deployment, terminals);
        gainDb = products.gainDb();
        sampling = products.coefficients().map(each -> new Sampling(each.wavelength(), supplier.linksPairs()));
        int maxTaps = supplier.maxTaps(level
                && (!supplier.linksPairs()
                        || deployment.isLevelAt(supplier.model().scenario().terminalHeight())));
        results = files.results(
                maxTaps,
                supplier.linksPairs() ? 1 : Math.max(1, deployment.sectors().size()));
        batchSize = switch (supplier.model().detail()) {
            case LSP -> BatchSchedule.LARGEST_BATCH;
            case CLUSTERS -> Math.min(BatchSchedule.LARGEST_BATCH, 4 * TAPS_A_BATCH / maxTaps);
            case RAYS -> TAPS_A_BATCH / maxTaps + 1;
        };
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

    public Unlinked unlinked() {
        return unlinked;
    }

    /** The height of the highest terminal, or with pairs of either end, in metres. */
    public double highest() {
        return highest;
    }

    /** Of a run with coefficients. */
    public Optional<Sampling> sampling() {
        return sampling;
    }

    public long outOfRange() {
        return outOfRange.get();
    }

    /** Writes the results, and shows each link to the report. */
    public void write(OutputFolder folder, Forecast forecast, LinkWriter report, int threads, DoubleConsumer progress)
            throws IOException {
        long bytesEach = (models.full().model().detail() == Detail.RAYS ? BYTES_FOR_RAYS : BYTES_FOR_RAYS / 8)
                + results.stream().mapToLong(Result::heapBytes).sum();
        int affordable =
                (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / bytesEach));
        Pairing pairing = pairings.start();
        // Along a dense track a batch shares little that the next lacks. The collector, which stops all threads, copies
        // the rays in hand.
        int batch = forecast.isDense() && models.full().model().detail() == Detail.RAYS ? batchSize / 4 + 1 : batchSize;
        Schedule schedule = pairing.courses
                .<Schedule>map(courses -> new FollowingSchedule(new Followers(models.full()), courses, batch))
                .orElseGet(() -> new BatchSchedule(models, batch));
        // The workers end first, so that none is at work when its writers close.
        try (Resources<LinkWriter> writers = new Resources<>();
                Workers workers = new Workers(affordable)) {
            for (Result result : results) {
                writers.add(result.open(folder, forecast.links()));
            }
            writers.add(report);
            AtomicLong done = new AtomicLong();
            for (Window window = pairing.nextWindow(); window.size() > 0; window = pairing.nextWindow()) {
                writeWindow(
                        schedule,
                        window,
                        workers,
                        writers.all(),
                        count -> progress.accept((double) done.addAndGet(count) / (double) forecast.links()));
            }
        }
        unlinked = pairing.unlinked();
    }

    private void writeWindow(
            Schedule schedule, Window window, Workers workers, List<LinkWriter> writers, IntConsumer done)
            throws IOException {
        List<Pair> pairs = window.pairs();
        double[] gainsDb = new double[pairs.size()];
        writers.forEach(writer -> writer.startWindow(pairs.size()));
        schedule.compute(pairs, SpatialOrder.groups(pairs, models.full()), workers, (places, drawn) -> {
            List<Row> batch = new ArrayList<>();
            List<Double> faded = fadingBandHz.isPresent()
                    ? models.full().fadedGainsDb(Schedule.at(places, pairs), fadingBandHz.getAsDouble())
                    : List.of();
            for (int i = 0; i < places.length; i++) {
                int place = places[i];
                gainsDb[place] = gainDb.applyAsDouble(pairs.get(place), drawn.get(i));
                batch.add(new Row(
                        links + place,
                        place,
                        pairs.get(place),
                        drawn.get(i),
                        gainsDb[place],
                        faded.isEmpty()
                                ? Double.NaN
                                : faded.get(i) + (gainsDb[place] - drawn.get(i).gainDb())));
            }
            for (LinkWriter writer : writers) {
                writer.put(batch);
            }
            done.accept(places.length);
            outOfRange.addAndGet(drawn.stream().filter(link -> !link.inRange()).count());
        });
        window.computed(gainsDb);
        for (Pair pair : pairs) {
            highest = Math.max(highest, pair.height(models.full().linksPairs()));
        }
        sampling.ifPresent(steps -> pairs.forEach(steps::see));
        for (LinkWriter writer : writers) {
            writer.finishWindow(window);
        }
        links += pairs.size();
    }
}
