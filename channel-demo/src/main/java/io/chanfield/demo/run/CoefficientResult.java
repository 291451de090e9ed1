package io.chanfield.demo.run;

import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.output.Npy;
import io.chanfield.demo.output.OutputFolder;
import io.chanfield.internal.io.PendingFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * {@code response.npy}, or {@code taps.npy} with {@code delays.npy}. Every link takes the same room, so each is written
 * straight to its place by the thread that computed it.
 */
record CoefficientResult(CoefficientSettings coefficients, int maxTaps) implements Result {
    /** What a link's coefficients may come to, so that a thread can hold them in a small heap. */
    private static final int MAX_COEFFICIENTS = 1 << 22;

    private static final int COMPLEX_BYTES = 2 * Float.BYTES;

    /** The JDK keeps a native buffer as large as each thread's largest write. */
    private static final int FLOATS_A_WRITE = 1 << 16;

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
            return eachLink((row, taps, bytes) -> write(
                    values,
                    row,
                    taps.response(band.widthHz(), band.subcarriers()).toArray(),
                    bytes));
        }
        PendingFile delays = folder.create(fileNames().get(1));
        delays.writeAt(0, Npy.header(Npy.FLOAT64, links, maxTaps));
        return eachLink((row, taps, bytes) -> {
            write(values, row, padded(taps), bytes);
            ByteBuffer seconds = ByteBuffer.allocate((int) delayBytes()).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, taps.count()).forEach(tap -> seconds.putDouble(taps.delaySeconds(tap)));
            delays.writeAt(Npy.HEADER_BYTES + row * delayBytes(), seconds.clear());
        });
    }

    /** The buffer serves a whole batch. */
    @FunctionalInterface
    private interface TapWriter {
        void write(long row, Taps taps, ByteBuffer buffer) throws IOException;
    }

    private LinkWriter eachLink(TapWriter writer) {
        BiFunction<Pair, Link, Taps> step11 = coefficients.step11();
        return rows -> {
            ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(coefficientBytes(), Float.BYTES * FLOATS_A_WRITE))
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (Row row : rows) {
                writer.write(row.index(), step11.apply(row.pair(), row.link()), buffer);
            }
        };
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

    private void write(PendingFile file, long row, float[] values, ByteBuffer bytes) throws IOException {
        for (int from = 0; from < values.length; from += FLOATS_A_WRITE) {
            int count = Math.min(FLOATS_A_WRITE, values.length - from);
            bytes.clear().asFloatBuffer().put(values, from, count);
            file.writeAt(
                    Npy.HEADER_BYTES + row * coefficientBytes() + (long) Float.BYTES * from,
                    bytes.limit(Float.BYTES * count));
        }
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
