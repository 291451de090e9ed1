package io.chanfield.demo.run;

import io.chanfield.demo.output.Scratch;
import io.chanfield.internal.io.PendingFile;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/** Puts the bytes of a window's links back into input order. It waits on disk: with rays a window has gigabytes. */
final class RowSpool implements Closeable {
    private static final int BUFFER = 1 << 18;

    private final PendingFile destination;
    private final Scratch disk;
    private final AtomicLong end = new AtomicLong();
    private long[] starts = {};
    private int[] lengths = {};

    RowSpool(Path folder, PendingFile destination) throws IOException {
        this.destination = destination;
        disk = new Scratch(folder);
    }

    void startWindow(int links) {
        starts = new long[links];
        lengths = new int[links];
        end.set(0);
    }

    /** Takes some links, from any thread. The encoder gives the bytes of the one at {@code rows.get(i)} when given i. */
    void put(List<Integer> rows, IntFunction<byte[]> encoder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int firstHeld = 0;
        for (int i = 0; i < rows.size(); i++) {

            starts[rows.get(i)] = bytes.size();
            bytes.writeBytes(encoder.apply(i));
            lengths[rows.get(i)] = bytes.size() - (int) starts[rows.get(i)];
            if (bytes.size() >= BUFFER || i == rows.size() - 1) {
                long start = end.getAndAdd(bytes.size());
                disk.write(ByteBuffer.wrap(bytes.toByteArray()), start);
                for (; firstHeld <= i; firstHeld++) {
                    starts[rows.get(firstHeld)] += start;
                }
                bytes.reset();
            }
        }
    }

    /** Copies the window to the destination, in order. */
    void finishWindow() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        for (int row = 0; row < starts.length; row++) {
            for (int done = 0; done < lengths[row]; ) {
                if (buffer.position() == BUFFER) {
                    destination.write(buffer.array(), BUFFER);
                    buffer.clear();
                }
                buffer.limit(Math.min(BUFFER, buffer.position() + lengths[row] - done));
                int count = buffer.remaining();
                disk.read(buffer, starts[row] + done);
                done += count;
            }
        }
        destination.write(buffer.array(), buffer.position());
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
