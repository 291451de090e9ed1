package io.chanfield.demo.track;

import io.chanfield.demo.output.Scratch;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the last row of each terminal, so that whoever follows terminals can forget one there.
 *
 * <p>A drop may have millions of terminals, which must not fill the heap. So a hash of each row's id goes into a temporary file,
 * and the ids are gone through a share at a time. Two ids with one hash would only be remembered for longer.
 */
public final class TrackEnds implements Closeable {
    /** It replaces the hash of a last row. Hashes are odd. */
    private static final long LAST = 0;

    private static final int ROWS_AT_A_TIME = 4096;

    private final Scratch disk = Scratch.temporary();
    private final int mostIds;

    public TrackEnds() throws IOException {
        this(1 << 16);
    }

    /** It holds up to so many ids at a time. */
    TrackEnds(int mostIds) throws IOException {
        this.mostIds = mostIds;
    }

    /** Reads the rows once, and returns them with each terminal's {@link Point#last} one marked. */
    public PointSource mark(PointSource rows) throws IOException {
        Cursor cursor = rows.cursor();
        DataOutputStream hashes = new DataOutputStream(disk.rewrite());
        for (List<Point> some = cursor.next(ROWS_AT_A_TIME); !some.isEmpty(); some = cursor.next(ROWS_AT_A_TIME)) {
            for (Point row : some) {
                hashes.writeLong(Ids.hash(row.id()) | 1);
            }
        }
        hashes.flush();
        markShare(rows.size(), 1, 1);
        return new PointSource(rows.name(), rows.size(), rows.inTimeOrder(), () -> marked(rows.cursor()));
    }

    /** Marks the ids whose hash has some lowest bits. If they are too many, it takes them in two halves. */
    private void markShare(long rows, long mask, long bits) throws IOException {
        Map<Long, Long> lastRows = new HashMap<>();
        DataInputStream hashes = new DataInputStream(disk.reread());
        for (long row = 0; row < rows && lastRows.size() <= mostIds; row++) {
            long hash = hashes.readLong();
            if ((hash & mask) == bits) {
                lastRows.put(hash, row);
            }
        }
        if (lastRows.size() > mostIds) {
            lastRows.clear();
            markShare(rows, 2 * mask + 1, bits);
            markShare(rows, 2 * mask + 1, bits + mask + 1);
        }
        for (long row : lastRows.values()) {
            disk.write(ByteBuffer.allocate(Long.BYTES).putLong(LAST).flip(), row * Long.BYTES);
        }
    }

    private Cursor marked(Cursor rows) throws IOException {
        DataInputStream hashes = new DataInputStream(disk.reread());
        return most -> {
            List<Point> some = new ArrayList<>();
            for (Point row : rows.next(most)) {
                some.add(hashes.readLong() == LAST ? row.asLast() : row);
            }
            return some;
        };
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }
}
