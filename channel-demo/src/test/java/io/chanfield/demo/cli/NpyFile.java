package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A .npy file, read by the format's specification. */
record NpyFile(String type, String shape, ByteBuffer data) {
    static NpyFile read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int start = 10 + bytes.getShort(8);
        assertEquals(0, start % 64);
        Matcher header = Pattern.compile(
                        "(?s)\\x93NUMPY\\x01\\x00..\\{'descr': (.*), 'fortran_order': False, 'shape': (\\(.*\\)), } *\n")
                .matcher(StandardCharsets.ISO_8859_1.decode(bytes.slice(0, start)));
        assertTrue(header.matches());
        return new NpyFile(
                header.group(1),
                header.group(2),
                bytes.slice(start, bytes.limit() - start).order(ByteOrder.LITTLE_ENDIAN));
    }

    float[] floats(int from, int count) {
        float[] values = new float[count];
        data.asFloatBuffer().get(from, values);
        return values;
    }
}
