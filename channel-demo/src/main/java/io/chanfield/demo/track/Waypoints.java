package io.chanfield.demo.track;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * The rows of a track file in a temporary file, each linked to the next one of its terminal. So every terminal can be
 * followed at its own pace, however the rows were interleaved, and memory grows only with the terminals.
 */
public final class Waypoints implements Closeable {
    static final long NONE = -1;

    private static final int NEXT = 4 * Double.BYTES;
    private static final int BYTES = NEXT + Long.BYTES;

    record Waypoint(Point point, long next) {}

    private final FileChannel disk;
    private long end;

    public Waypoints() throws IOException {
        disk = Track.temporaryFile();
    }

    /** Appends a point after an earlier one, or after {@link #NONE}, and returns its own place. */
    long add(Point point, long before) throws IOException {
        long place = end;
        write(
                ByteBuffer.allocate(BYTES)
                        .putDouble(point.time())
                        .putDouble(point.x())
                        .putDouble(point.y())
                        .putDouble(point.z())
                        .putLong(NONE),
                place);
        if (before != NONE) {
            write(ByteBuffer.allocate(Long.BYTES).putLong(place), before + NEXT);
        }
        end += BYTES;
        return place;
    }

    Waypoint read(String id, long place) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(BYTES);
        while (row.hasRemaining()) {
            if (disk.read(row, place + row.position()) < 0) {
                throw new EOFException("a temporary file was cut short");
            }
        }
        row.flip();
        return new Waypoint(
                new Point(id, row.getDouble(), row.getDouble(), row.getDouble(), row.getDouble()), row.getLong());
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }

    private void write(ByteBuffer bytes, long place) throws IOException {
        for (bytes.flip(); bytes.hasRemaining(); ) {
            disk.write(bytes, place + bytes.position());
        }
    }
}
