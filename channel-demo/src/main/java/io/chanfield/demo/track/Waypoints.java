package io.chanfield.demo.track;

import io.chanfield.demo.output.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The rows of a track file in a temporary file, each linked to the next one of its terminal. So every terminal can be
 * followed at its own pace, however the rows were interleaved, and memory grows only with the terminals.
 */
public final class Waypoints implements Closeable {
    static final long NONE = -1;

    private static final int NEXT = 4 * Double.BYTES + AttributeCodec.BYTES;
    private static final int BYTES = NEXT + Long.BYTES;

    record Waypoint(Point point, long next) {}

    private final Scratch disk = Scratch.temporary();
    private final AttributeCodec attributes = new AttributeCodec();
    private long end;

    public Waypoints() throws IOException {}

    /** Appends a point after an earlier one, or after {@link #NONE}, and returns its own place. */
    long add(Point point, long before) throws IOException {
        long place = end;
        disk.write(
                attributes
                        .write(
                                point.attributes(),
                                ByteBuffer.allocate(BYTES)
                                        .putDouble(point.time())
                                        .putDouble(point.x())
                                        .putDouble(point.y())
                                        .putDouble(point.z()))
                        .putLong(NONE)
                        .flip(),
                place);
        if (before != NONE) {
            disk.write(ByteBuffer.allocate(Long.BYTES).putLong(place).flip(), before + NEXT);
        }
        end += BYTES;
        return place;
    }

    Waypoint read(String id, long place) throws IOException {
        ByteBuffer row = disk.read(ByteBuffer.allocate(BYTES), place).flip();
        return new Waypoint(
                new Point(id, row.getDouble(), row.getDouble(), row.getDouble(), row.getDouble(), attributes.read(row)),
                row.getLong());
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
