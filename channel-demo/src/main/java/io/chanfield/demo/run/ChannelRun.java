package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.Track;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Computes and writes the links of a run, a window at a time. Within a window the work goes site by site, state by
 * state and place by place, so that a provider with map tiles needs few of them at once. A link does not depend on
 * its batch, so neither that order nor the number of threads changes a byte.
 */
public final class ChannelRun {
    private static final int BATCH = 2048;

    /** What a thread holds while it works on a batch with rays. */
    private static final long BYTES_FOR_RAYS = 96L << 20;

    /** The model of the run, and the same one at {@link Detail#LSP}, which sorts the links and draws the maps. */
    public record Models(ChannelModel full, ChannelModel largeScaleOnly) {}

    private record Layer(LinkState state, int floor) {
        static final Comparator<Layer> ORDER =
                Comparator.comparing(Layer::state).thenComparingInt(Layer::floor);
    }

    private final Models models;
    private final Pairing pairing;
    private final ChannelReport report;
    private final Map<ResultFile, RowSpool> spools = new EnumMap<>(ResultFile.class);
    private long links;
    private long outOfRange;

    private ChannelRun(Models models, Pairing pairing, List<Point> sites) {
        this.models = models;
        this.pairing = pairing;
        report = new ChannelReport(pairing, sites);
    }

    /** Links every position of a track to every site. */
    public static ChannelRun ofSites(Models models, List<Point> sites, Track track, Track.Cursor terminals) {
        return new ChannelRun(models, new SitePairing(models.full(), sites, terminals, track.size()), sites);
    }

    /** Links the vehicles of a track that are within a range of each other, in metres. */
    public static ChannelRun ofVehicles(Models models, Track track, Track.Cursor vehicles, double range)
            throws IOException {
        return new ChannelRun(models, new VehiclePairing(models.full(), track, vehicles, range), List.of());
    }

    /** The CSV files that a run at this detail writes. */
    public static List<String> fileNames(Detail detail) {
        return ResultFile.of(detail).stream().map(ResultFile::fileName).toList();
    }

    public long links() {
        return links;
    }

    /** The positions of vehicles that share their time with no other. */
    public long alone() {
        return pairing.alone();
    }

    public long outOfRange() {
        return outOfRange;
    }

    /** After {@link #write}. */
    public String report(String title) {
        return report.html(title, links, models);
    }

    public void write(OutputFolder folder, int threads, DoubleConsumer progress) throws IOException {
        Detail detail = models.full().detail();
        long bytesEach = detail == Detail.RAYS ? BYTES_FOR_RAYS : BYTES_FOR_RAYS / 16;
        int affordable =
                (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / bytesEach));
        try (Workers workers = new Workers(affordable)) {
            for (ResultFile file : ResultFile.of(detail)) {
                PendingFile pending = folder.create(file.fileName());
                pending.write(file.header());
                spools.put(file, new RowSpool(folder.path(), pending));
            }
            double before = 0;
            for (List<Pair> window = pairing.nextWindow(); !window.isEmpty(); window = pairing.nextWindow()) {
                double from = before;
                double to = pairing.shareTaken();
                writeWindow(window, workers, share -> progress.accept(from + share * (to - from)));
                before = to;
            }
        } finally {
            for (RowSpool spool : spools.values()) {
                spool.close();
            }
        }
    }

    private void writeWindow(List<Pair> window, Workers workers, DoubleConsumer progress) throws IOException {
        report.see(window);
        spools.values().forEach(spool -> spool.startWindow(window.size()));
        AtomicInteger done = new AtomicInteger();
        List<int[]> groups = pairing.groups(window).stream()
                .map(rows -> SpatialOrder.of(rows, window))
                .toList();
        if (models.full().detail() != Detail.LSP) {
            groups = byStateAndFloor(window, groups, workers);
        }
        List<Callable<Long>> tasks =
                inBatches(groups, models.full().detail() == Detail.RAYS ? 512 : BATCH, rows -> () -> {
                    long outside = writeBatch(window, rows);
                    progress.accept((double) done.addAndGet(rows.length) / window.size());
                    return outside;
                });
        outOfRange += workers.all(tasks).stream().mapToLong(Long::longValue).sum();
        for (RowSpool spool : spools.values()) {
            spool.finishWindow();
        }
        links += window.size();
    }

    /** Sorts each group by its links' state and floor, each of which has thousands of fields of its own. */
    private List<int[]> byStateAndFloor(List<Pair> window, List<int[]> groups, Workers workers) throws IOException {
        Layer[] layers = new Layer[window.size()];
        workers.all(inBatches(groups, BATCH, rows -> Executors.callable(() -> findLayers(window, rows, layers))));
        return groups.stream()
                .map(rows -> Arrays.stream(rows).boxed().sorted(Comparator.comparing(row -> layers[row], Layer.ORDER)))
                .map(sorted -> sorted.mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private void findLayers(List<Pair> window, int[] rows, Layer[] layers) {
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

    /** Returns the number of links that are out of range. */
    private long writeBatch(List<Pair> window, int[] rows) throws IOException {
        List<Pair> pairs = Arrays.stream(rows).mapToObj(window::get).toList();
        List<Link> computed = pairing.links(models.full(), pairs);
        for (Map.Entry<ResultFile, RowSpool> spool : spools.entrySet()) {
            ResultFile file = spool.getKey();
            spool.getValue()
                    .put(rows, (text, i) -> file.append(text, links + rows[i] + 1, pairs.get(i), computed.get(i)));
        }
        return computed.stream().filter(link -> !link.inRange()).count();
    }
}
