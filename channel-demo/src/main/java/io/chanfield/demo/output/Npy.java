package io.chanfield.demo.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The header of a NumPy {@code .npy} file, in version 1.0 of that format. The data that follow are little-endian, in C order. */
public final class Npy {
    public static final String COMPLEX64 = "'<c8'";
    public static final String FLOAT32 = "'<f4'";
    public static final String INT32 = "'<i4'";
    public static final String BOOLEAN = "'|b1'";
    public static final String FLOAT64 = "'<f8'";

    /** Every header is padded to this, so that it can be written last, when the shape is known. */
    public static final int HEADER_BYTES = 512;

    private Npy() {}

    public static ByteBuffer header(String type, long... shape) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put((byte) 0x93)
                .put("NUMPY".getBytes(StandardCharsets.US_ASCII))
                .put((byte) 1)
                .put((byte) 0);
        header.putShort((short) (header.remaining() - Short.BYTES));
        String text = "{'descr': " + type + ", 'fortran_order': False, 'shape': ("
                + Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(", "))
                + (shape.length == 1 ? "," : "") + "), }";
        return header.put((text + " ".repeat(header.remaining() - text.length() - 1) + "\n")
                        .getBytes(StandardCharsets.US_ASCII))
                .flip();
    }

    /** Eight bytes for each value. */
    public static ByteBuffer bytes(double[] values) {
        ByteBuffer bytes = buffer(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        return bytes;
    }

    /** An empty one, in the byte order of the files. */
    public static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The type of records as {@link Records} writes them. */
    public static String recordType(List<String> names, Predicate<String> isWhole) {
        return names.stream()
                .map(name -> "('" + name + "', " + (isWhole.test(name) ? "'<i8'" : FLOAT64) + ")")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Fills a buffer with records, in eight bytes for every cell and without rounding. */
    public record Records(ByteBuffer bytes) implements Cells {
        public Records(int cells) {
            this(ByteBuffer.allocate(Long.BYTES * cells).order(ByteOrder.LITTLE_ENDIAN));
        }

        @Override
        public Cells whole(long value) {
            bytes.putLong(value);
            return this;
        }

        @Override
        public Cells exact(double value) {
            bytes.putDouble(value);
            return this;
        }

        @Override
        public Cells fixed(double value, int places) {
            return exact(value);
        }

        @Override
        public Cells scientific(double value) {
            return exact(value);
        }

        @Override
        public void end() {}
    }
}
