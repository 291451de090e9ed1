package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.Track;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Computes and writes the links of a run, a window at a time. Within a window the work goes site by site and place by
 * place. A link does not depend on its batch, so neither that order nor the number of threads changes a byte.
 */
public final class ChannelRun {
    /** What a thread holds while it works on a batch with rays. */
    private static final long BYTES_FOR_RAYS = 96L << 20;

    private final ChannelModel model;
    private final Pairing pairing;
    private final ChannelReport report;
    private final Map<ResultFile, RowSpool> spools = new EnumMap<>(ResultFile.class);
    private long links;
    private long outOfRange;

    private ChannelRun(ChannelModel model, Pairing pairing, Function<List<Pair>, List<Link>> links, List<Point> sites) {
        this.model = model;
        this.pairing = pairing;
        report = new ChannelReport(links, sites);
    }

    /** Links every position of a track to every site. */
    public static ChannelRun ofSites(ChannelModel model, List<Point> sites, Track track, Track.Cursor terminals) {
        return new ChannelRun(
                model,
                new SitePairing(model, sites, terminals, track.size()),
                pairs -> SitePairing.links(model, pairs),
                sites);
    }

    /** Links the vehicles of a track that are within a range of each other, in metres. */
    public static ChannelRun ofVehicles(ChannelModel model, Track track, Track.Cursor vehicles, double range)
            throws IOException {
        return new ChannelRun(
                model,
                new VehiclePairing(model, track, vehicles, range),
                pairs -> VehiclePairing.links(model.vehicles(), pairs),
                List.of());
    }

    /** The CSV files that a run at this detail writes. */
    public static List<String> fileNames(Detail detail) {
        return ResultFile.of(detail).stream().map(ResultFile::fileName).toList();
    }

    public long links() {
        return links;
    }

    public long outOfRange() {
        return outOfRange;
    }

    /** After {@link #write}. The model at {@link Detail#LSP} draws the maps. */
    public String report(String title, ChannelModel largeScaleOnly) {
        return report.html(title, links, largeScaleOnly);
    }

    public void write(OutputFolder folder, int threads, DoubleConsumer progress) throws IOException {
        long bytesEach = model.detail() == Detail.RAYS ? BYTES_FOR_RAYS : BYTES_FOR_RAYS / 16;
        int affordable =
                (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / bytesEach));
        try (Workers workers = new Workers(affordable)) {
            for (ResultFile file : ResultFile.of(model.detail())) {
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
        int batch = model.detail() == Detail.RAYS ? 512 : 2048;
        List<Callable<Long>> tasks = new ArrayList<>();
        for (Pairing.Group group : pairing.groups(window)) {
            int[] ordered = SpatialOrder.of(group.rows(), window);
            for (int from = 0; from < ordered.length; from += batch) {
                int[] rows = Arrays.copyOfRange(ordered, from, Math.min(from + batch, ordered.length));
                tasks.add(() -> {
                    long outside = writeBatch(window, rows, group);
                    progress.accept((double) done.addAndGet(rows.length) / window.size());
                    return outside;
                });
            }
        }
        outOfRange += workers.all(tasks).stream().mapToLong(Long::longValue).sum();
        for (RowSpool spool : spools.values()) {
            spool.finishWindow();
        }
        links += window.size();
    }

    /** Returns the number of links that are out of range. */
    private long writeBatch(List<Pair> window, int[] rows, Pairing.Group group) throws IOException {
        List<Pair> pairs = Arrays.stream(rows).mapToObj(window::get).toList();
        List<Link> computed = group.model().apply(pairs);
        for (Map.Entry<ResultFile, RowSpool> spool : spools.entrySet()) {
            ResultFile file = spool.getKey();
            spool.getValue()
                    .put(rows, (text, i) -> file.append(text, links + rows[i] + 1, pairs.get(i), computed.get(i)));
        }
        return computed.stream().filter(link -> !link.inRange()).count();
    }
}
