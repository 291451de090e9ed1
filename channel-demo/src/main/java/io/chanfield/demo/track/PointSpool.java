package io.chanfield.demo.track;

import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.output.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of a file in a temporary one, so that memory does not grow with them. They go to disk and back in blocks. */
public final class PointSpool implements Closeable {
    private static final int BLOCK_BYTES = 1 << 16;

    /** An id may have grown in Unicode's composed form, or by a kind in front of it. */
    private static final int MOST_ROW_BYTES = 8 * Ids.MAX_LENGTH;

    /** So many ids are stored by number, and come back as one string each. The others are spelled out in every row. */
    private static final int NUMBERED_IDS = 4096;

    private final Scratch disk = Scratch.temporary();
    private final AttributeCodec attributes = new AttributeCodec();
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> idNumbers = new HashMap<>();
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).position(Integer.BYTES);
    private long end;

    public PointSpool() throws IOException {}

    public void add(Point point, long line) throws IOException {
        writeId(point.id());
        block.putDouble(point.time())
                .putDouble(point.x())
                .putDouble(point.y())
                .putDouble(point.z())
                .putLong(line);
        boolean plain = point.attributes().isEmpty();
        block.put((byte) (plain ? 0 : 1));
        if (!plain) {
            attributes.write(point.attributes(), block);
        }
        if (block.remaining() < MOST_ROW_BYTES) {
            flush();
        }
    }

    /** Writes the block, which starts with its length. */
    public void flush() throws IOException {
        int length = block.position();
        if (length > Integer.BYTES) {
            disk.write(block.putInt(0, length).flip(), end);
            end += length;
            block.clear().position(Integer.BYTES);
        }
    }

    public List<String> vehicleTypes() {
        return attributes.types();
    }

    /** A pass over the rows that were flushed. The name is for the refusal of one that cannot be projected. */
    public Cursor cursor(String name, Optional<Projection> projection) {
        return new Pass(name, projection);
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }

    /** A number, or else the complement of the length, and the characters. */
    private void writeId(String id) {
        Integer number = idNumbers.get(id);
        if (number == null && ids.size() < NUMBERED_IDS) {
            number = ids.size();
            idNumbers.put(id, number);
            ids.add(id);
        }
        block.putShort((short) (number == null ? ~id.length() : number));
        for (int i = 0; number == null && i < id.length(); i++) {
            block.putChar(id.charAt(i));
        }
    }

    private final class Pass implements Cursor {
        private final String name;
        private final Optional<Projection> projection;
        private final ByteBuffer rows = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
        private long place;

        Pass(String name, Optional<Projection> projection) {
            this.name = name;
            this.projection = projection;
        }

        @Override
        public List<Point> next(int most) throws IOException {
            List<Point> points = new ArrayList<>();
            while (points.size() < most && (rows.hasRemaining() || place < end)) {
                if (!rows.hasRemaining()) {
                    int length =
                            disk.read(rows.clear().limit(Integer.BYTES), place).getInt(0);
                    disk.read(rows.clear().limit(length), place).position(Integer.BYTES);
                    place += length;
                }
                points.add(point());
            }
            return points;
        }

        private Point point() {
            String id = id();
            double time = rows.getDouble();
            double x = rows.getDouble();
            double y = rows.getDouble();
            double z = rows.getDouble();
            long line = rows.getLong();
            Point point = new Point(id, time, x, y, z, rows.get() == 0 ? Attributes.NONE : attributes.read(rows));
            try {
                return projection.isPresent() ? point.inMetres(projection.get()) : point;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(name + ", line " + line + ": " + e.getMessage(), e);
            }
        }

        private String id() {
            int number = rows.getShort();
            if (number >= 0) {
                return ids.get(number);
            }
            char[] letters = new char[~number];
            for (int i = 0; i < letters.length; i++) {
                letters[i] = rows.getChar();
            }
            return new String(letters);
        }
    }
}
