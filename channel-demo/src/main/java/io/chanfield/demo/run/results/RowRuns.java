package io.chanfield.demo.run.results;

import io.chanfield.demo.output.Npy;
import io.chanfield.internal.io.PendingFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.Stream;

/** Writes rows of one length to their places in a .npy file. Rows that follow each other go in one call to the system. For one thread. */
final class RowRuns implements Closeable {
    private static final int BYTES = 1 << 18;

    /** The JDK would copy a buffer on the heap into such a one, which it too keeps for each thread. A thread writes two files at most. */
    private static final List<ThreadLocal<ByteBuffer>> BUFFERS = Stream.generate(() -> ThreadLocal.withInitial(
                    () -> ByteBuffer.allocateDirect(BYTES).order(ByteOrder.LITTLE_ENDIAN)))
            .limit(2)
            .toList();

    private final PendingFile file;
    private final long rowBytes;
    private final ByteBuffer waiting;
    private long start;

    /** The slot is 0 or 1, and tells apart the files that a thread writes at once. */
    RowRuns(PendingFile file, long rowBytes, int slot) {
        this.file = file;
        this.rowBytes = rowBytes;
        waiting = BUFFERS.get(slot).get().clear();
    }

    void write(long row, FloatBuffer values) throws IOException {
        seek(row);
        for (int from = 0, count; from < values.limit(); from += count) {
            count = Math.min(room(Float.BYTES), values.limit() - from);
            waiting.asFloatBuffer().put(0, values, from, count);
            waiting.position(waiting.position() + Float.BYTES * count);
        }
    }

    void write(long row, double[] values) throws IOException {
        seek(row);
        for (double value : values) {
            room(Double.BYTES);
            waiting.putDouble(value);
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    private void seek(long row) throws IOException {
        long position = Npy.HEADER_BYTES + row * rowBytes;
        if (position != start + waiting.position()) {
            flush();
            start = position;
        }
    }

    /** For how many values of a size, which is one at least. */
    private int room(int size) throws IOException {
        if (!waiting.hasRemaining()) {
            flush();
        }
        return waiting.remaining() / size;
    }

    private void flush() throws IOException {
        long at = start;
        start += waiting.position();
        file.writeAt(at, waiting.flip());
        waiting.clear();
    }
}
