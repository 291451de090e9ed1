package io.chanfield.demo.run;

import io.chanfield.demo.model.Link;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.demo.track.Point;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How large a run will be, before it starts.
 *
 * @param bytes of all results. The share of the tables is estimated from a few links
 * @param temporaryBytes what waits beside them while a window is written
 * @param stepMetres how far a terminal usually moves from one row to the next; NaN if none does
 */
public record Forecast(long links, double bytes, double temporaryBytes, double stepMetres) {
    private static final int SAMPLES = 48;

    /** Whether terminals usually move by less than a decimetre from one row to the next. */
    public boolean isDense() {
        return stepMetres < 0.1;
    }

    /** Takes a fresh pairing and a model without rays. It stops counting links once they need more than the room. */
    static Forecast of(Pairing pairing, LinkSupplier supplier, List<Result> results, long roomBytes)
            throws IOException {
        List<Pair> window = pairing.nextWindow().pairs();
        if (window.isEmpty()) {
            return new Forecast(0, 0, 0, Double.NaN);
        }
        // A stride of the golden ratio keeps in step with no pattern of sites and terminals.
        List<Pair> sample = IntStream.range(0, SAMPLES)
                .mapToObj(i -> window.get((int) (i * 0.6180339887 % 1 * window.size())))
                .toList();
        double all = 0;
        double spooled = 0;
        for (Pair pair : sample) {
            Link link = supplier.links(List.of(pair)).get(0);
            for (Result result : results) {
                double share =
                        result.bytes(new Row(window.size(), 0, pair, link, link.gainDb(), link.gainDb())) / SAMPLES;
                all += share;
                spooled += result.isSpooled() ? share : 0;
            }
        }
        long links = pairing.count(window.size(), (long) ((double) roomBytes / all));
        return new Forecast(links, all * (double) links, spooled * window.size(), usualStep(window));
    }

    private static double usualStep(List<Pair> window) {
        Map<String, Point> last = new HashMap<>();
        double[] steps = window.stream()
                .map(Pair::terminal)
                .mapToDouble(now -> now.distanceTo(Objects.requireNonNullElse(last.put(now.id(), now), now)))
                .filter(step -> step > 0)
                .toArray();
        return steps.length == 0 ? Double.NaN : Percentiles.median(steps);
    }
}
