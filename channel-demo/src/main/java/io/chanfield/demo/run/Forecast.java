package io.chanfield.demo.run;

import io.chanfield.demo.model.Link;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How large a run will be, before it starts.
 *
 * @param bytes of all results. The share of the tables is estimated from a few links
 * @param temporaryBytes what waits beside them while a window is written
 */
public record Forecast(long links, double bytes, double temporaryBytes) {
    private static final int SAMPLES = 48;

    /** Takes a fresh pairing and a model without rays. It stops counting links once they need more than the room. */
    static Forecast of(Pairing pairing, LinkSupplier supplier, List<Result> results, long roomBytes)
            throws IOException {
        List<Pair> window = pairing.nextWindow().pairs();
        if (window.isEmpty()) {
            return new Forecast(0, 0, 0);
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
                double share = result.bytes(new Row(window.size(), 0, pair, link, link.gainDb())) / SAMPLES;
                all += share;
                spooled += result.isSpooled() ? share : 0;
            }
        }
        long links = pairing.count(window.size(), (long) ((double) roomBytes / all));
        return new Forecast(links, all * (double) links, spooled * window.size());
    }

    /** As in 1.5 GB. */
    public static String size(double bytes) {
        int power = Math.max(1, Math.min(6, (int) (Math.log10(Math.max(1, bytes)) / 3)));
        return Decimals.rough(bytes / Math.pow(1000, power)) + " " + " kMGTPE".charAt(power) + "B";
    }
}
