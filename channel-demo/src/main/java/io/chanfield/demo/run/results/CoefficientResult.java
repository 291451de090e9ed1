package io.chanfield.demo.run.results;

import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.demo.run.CoefficientSettings;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.LinkWriter;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Result;
import io.chanfield.demo.run.Row;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * {@code response.npy}, or {@code taps.npy} with {@code delays.npy}. Every link takes the same room, so each is written
 * straight to its place by the thread that computed it.
 */
record CoefficientResult(CoefficientSettings coefficients, LinkSupplier model, int maxTaps) implements Result {
    /** What a link's coefficients may come to, so that a thread can hold them in a small heap. */
    private static final int MAX_COEFFICIENTS = 1 << 22;

    private static final int COMPLEX_BYTES = 2 * Float.BYTES;

    CoefficientResult {
        int subcarriers =
                coefficients.band().map(CoefficientSettings.Band::subcarriers).orElse(0);
        if ((long) coefficients.site().size() * coefficients.terminal().size() * Math.max(maxTaps, subcarriers)
                > MAX_COEFFICIENTS) {
            throw new IllegalArgumentException(
                    coefficients.site().size() + " x " + coefficients.terminal().size() + " elements with "
                            + (subcarriers > maxTaps ? subcarriers + " subcarriers" : "up to " + maxTaps + " taps")
                            + " make more than the limit of " + MAX_COEFFICIENTS
                            + " coefficients a link; use a smaller --site-array or --terminal-array"
                            + (subcarriers > maxTaps ? ", or fewer --subcarriers" : ""));
        }
    }

    @Override
    public List<String> fileNames() {
        return coefficients.band().isPresent() ? List.of("response.npy") : List.of("taps.npy", "delays.npy");
    }

    @Override
    public double bytes(Row row) {
        return (double) (coefficientBytes() + (coefficients.band().isPresent() ? 0 : delayBytes()));
    }

    @Override
    public boolean isSpooled() {
        return false;
    }

    /** One link's taps, its response, and a copy. */
    @Override
    public long heapBytes() {
        return (long) COMPLEX_BYTES * pairs() * maxTaps + 2 * coefficientBytes();
    }

    @Override
    public LinkWriter open(OutputFolder folder, long links) throws IOException {
        BiFunction<Pair, Link, Taps> step11 = coefficients.step11(model);
        PendingFile values = folder.create(fileNames().get(0));
        values.writeAt(
                0,
                Npy.header(
                        Npy.COMPLEX64,
                        links,
                        coefficients.terminal().size(),
                        coefficients.site().size(),
                        length()));
        if (coefficients.band().isPresent()) {
            CoefficientSettings.Band band = coefficients.band().get();
            return rows -> {
                try (RowRuns responses = new RowRuns(values, coefficientBytes(), 0)) {
                    eachLink(
                            rows,
                            step11,
                            taps -> taps.response(band.widthHz(), band.subcarriers()),
                            channel -> channel.response(band.widthHz(), band.subcarriers()),
                            (row, response) -> responses.write(row, response.asBuffer()));
                }
            };
        }
        PendingFile delays = folder.create(fileNames().get(1));
        delays.writeAt(0, Npy.header(Npy.FLOAT64, links, maxTaps));
        return rows -> {
            try (RowRuns gains = new RowRuns(values, coefficientBytes(), 0);
                    RowRuns seconds = new RowRuns(delays, delayBytes(), 1)) {
                eachLink(rows, step11, taps -> taps, LinkChannel::taps, (row, taps) -> {
                    gains.write(row, FloatBuffer.wrap(padded(taps)));
                    seconds.write(
                            row,
                            IntStream.range(0, maxTaps)
                                    .mapToDouble(tap -> tap < taps.count() ? taps.delaySeconds(tap) : 0)
                                    .toArray());
                });
            }
        };
    }

    @FunctionalInterface
    private interface Writer<T> {
        void write(long row, T value) throws IOException;
    }

    /** Writes something of each link, from its taps or from a channel that holds its anchors. */
    private <T> void eachLink(
            List<Row> rows,
            BiFunction<Pair, Link, Taps> step11,
            Function<Taps, T> ofTaps,
            Function<LinkChannel, T> ofChannel,
            Writer<T> writer)
            throws IOException {
        if (coefficients.fast()) {
            Mounts mounts = coefficients.mounts();
            for (List<Row> track : byTrack(rows)) {
                LinkChannel channel = model.fields(track.get(0).pair()).channel(mounts.site(), mounts.terminal());
                for (Row row : track) {
                    writer.write(row.index(), ofChannel.apply(model.move(channel, row.pair(), mounts)));
                }
            }
        } else {
            for (Row row : rows) {
                writer.write(row.index(), ofTaps.apply(step11.apply(row.pair(), row.link())));
            }
        }
    }

    private static Collection<List<Row>> byTrack(List<Row> rows) {
        record Key(Pair.Names names, int sector) {}
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> new Key(row.pair().names(), row.pair().sector())))
                .values();
    }

    private float[] padded(Taps taps) {
        if (taps.count() > maxTaps) {
            throw new IllegalStateException(
                    "a link has " + taps.count() + " taps, above the model's bound of " + maxTaps);
        }
        float[] values = taps.toArray();
        float[] padded = new float[2 * pairs() * maxTaps];
        for (int pair = 0; pair < pairs(); pair++) {
            System.arraycopy(values, 2 * pair * taps.count(), padded, 2 * pair * maxTaps, 2 * taps.count());
        }
        return padded;
    }

    private int pairs() {
        return coefficients.site().size() * coefficients.terminal().size();
    }

    private int length() {
        return coefficients.band().map(CoefficientSettings.Band::subcarriers).orElse(maxTaps);
    }

    private long coefficientBytes() {
        return (long) COMPLEX_BYTES * pairs() * length();
    }

    private long delayBytes() {
        return (long) Double.BYTES * maxTaps;
    }
}
