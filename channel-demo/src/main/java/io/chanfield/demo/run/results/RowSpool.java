package io.chanfield.demo.run.results;

import io.chanfield.demo.output.Scratch;
import io.chanfield.demo.run.Row;
import io.chanfield.internal.io.PendingFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Puts the bytes of a window's links back into input order. They wait in memory up to a small share of the heap, which is
 * usually enough for links.csv, and beyond that on disk: with rays a window has gigabytes.
 */
final class RowSpool implements Closeable {
    private static final int BUFFER = 1 << 18;

    private final long heapBytes = Math.min(24 << 20, Runtime.getRuntime().maxMemory() / 32);
    private final PendingFile destination;
    private final Scratch disk;
    private final AtomicLong held = new AtomicLong();
    private final AtomicLong end = new AtomicLong();

    /** For each link, either its bytes, or null and their place on disk. */
    private byte[][] inMemory = {};

    private long[] starts = {};
    private int[] lengths = {};

    RowSpool(Path folder, PendingFile destination) throws IOException {
        this.destination = destination;
        disk = new Scratch(folder);
    }

    void startWindow(int links) {
        inMemory = new byte[links][];
        starts = new long[links];
        lengths = new int[links];
        held.set(0);
        end.set(0);
    }

    /** Takes some links, from any thread. */
    void put(List<Row> rows, Function<Row, byte[]> encoder) throws IOException {
        int next = 0;
        while (next < rows.size()) {
            List<byte[]> piece = new ArrayList<>();
            int size = 0;
            while (size < BUFFER && next + piece.size() < rows.size()) {
                byte[] bytes = encoder.apply(rows.get(next + piece.size()));
                piece.add(bytes);
                size += bytes.length;
            }
            keep(rows.subList(next, next + piece.size()), piece, size);
            next += piece.size();
        }
    }

    private void keep(List<Row> rows, List<byte[]> piece, int size) throws IOException {
        if (held.addAndGet(size) <= heapBytes) {
            for (int i = 0; i < rows.size(); i++) {
                inMemory[rows.get(i).place()] = piece.get(i);
            }
            return;
        }
        long start = end.getAndAdd(size);
        ByteBuffer joined = ByteBuffer.allocate(size);
        for (int i = 0; i < rows.size(); i++) {
            starts[rows.get(i).place()] = start + joined.position();
            lengths[rows.get(i).place()] = piece.get(i).length;
            joined.put(piece.get(i));
        }
        disk.write(joined.flip(), start);
    }

    /** Copies the window to the destination, in order. */
    void finishWindow() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        for (int row = 0; row < inMemory.length; row++) {
            byte[] bytes = inMemory[row] != null
                    ? inMemory[row]
                    : disk.read(ByteBuffer.allocate(lengths[row]), starts[row]).array();
            for (int done = 0, count; done < bytes.length; done += count) {
                count = Math.min(bytes.length - done, buffer.remaining());
                if (!buffer.put(bytes, done, count).hasRemaining()) {
                    destination.write(buffer.clear().array(), BUFFER);
                }
            }
        }
        destination.write(buffer.array(), buffer.position());
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
