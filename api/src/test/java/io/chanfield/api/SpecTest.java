package io.chanfield.api;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpecTest {
    private static final Acf ACF = Acf.exponential(10);
    private static final FieldSpec SPEC = FieldSpec.spatial(ACF, 42);
    private static final LinkSpec LINK = LinkSpec.spatial(ACF, ACF, 42);
    private static final Acf SAMPLED = Acf.sampled(new double[] {0, 1, 5}, new double[] {1, 0.8, 0.2});

    /** What specs-format-1.ser holds. That file stands for users' stored specs, and never changes. */
    static final List<Serializable> STORED = List.of(
            FieldSpec.planar(SAMPLED, -7).derive("site \"a\"").derive(3),
            LinkSpec.spatial(Acf.gaussian(2), Acf.combined(30), 5)
                    .withLaw(JointLaw.SUM)
                    .derive("SF"),
            LinkSpec.planar(ACF, ACF, 1).reciprocal());

    @Test
    void specsThatDifferInAnythingHaveDifferentStreams() {
        List<FieldSpec> specs = List.of(
                SPEC,
                FieldSpec.planar(ACF, 42),
                FieldSpec.linear(ACF, 42),
                FieldSpec.spatial(ACF, 43),
                SPEC.withAcf(Acf.exponential(11)),
                SPEC.withAcf(Acf.gaussian(10)),
                SPEC.withAcf(SAMPLED),
                SPEC.withAcf(Acf.sampled(new double[] {0, 1, 5, 6}, new double[] {1, 0.8, 0.2, 0.1})),
                SPEC.derive(""),
                SPEC.derive(3),
                SPEC.derive("3"),
                SPEC.derive("#3"),
                SPEC.variable(3),
                SPEC.derive("ab"),
                SPEC.derive("a").derive("b"),
                SPEC.derive("b").derive("a"),
                SPEC.derive("a\"/\"b"),
                LINK.txField(),
                LINK.rxField(),
                LINK.reciprocal().txField(),
                LINK.withLaw(JointLaw.SUM).txField(),
                LINK.derive(3).txField(),
                LinkSpec.spatial(ACF, Acf.exponential(11), 42).txField(),
                LinkSpec.spatial(Acf.exponential(11), ACF, 42).rxField());
        assertEquals(specs.size(), new HashSet<>(specs).size());
        long streams = specs.stream()
                .flatMap(spec -> Stream.of(spec.random("a"), spec.random("b")))
                .map(RandomStream::nextLong)
                .distinct()
                .count();
        assertEquals(2L * specs.size(), streams);
    }

    @Test
    void equalSpecsHaveOneStream() {
        FieldSpec again = FieldSpec.spatial(Acf.exponential(10), 42).derive("site");
        assertEquals(SPEC.derive("site"), again);
        assertEquals(SPEC.derive("site").hashCode(), again.hashCode());
        assertEquals(
                SPEC.derive("site").random("a").nextLong(), again.random("a").nextLong());
        assertEquals(LINK.derive(1).reciprocal(), LINK.reciprocal().derive(1));
    }

    @Test
    void specsSurviveSerialisation() throws IOException, ClassNotFoundException {
        assertEquals(STORED, read(serialised(STORED)));
    }

    @Test
    void specsStoredInFormatOneStillOpen() throws IOException, ClassNotFoundException {
        try (InputStream in = SpecTest.class.getResourceAsStream("/specs-format-1.ser")) {
            assertEquals(STORED, read(in.readAllBytes()));
        }
    }

    @Test
    void aNewerFormatIsRefusedByItsVersion() throws IOException {
        // The version is the Acf's last primitive field, just before its first array.
        String bytes = new String(serialised(List.of(ACF)), StandardCharsets.ISO_8859_1);
        byte[] newer = bytes.replace("\0\0\0\1ur", "\0\0\0\2ur").getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(InvalidObjectException.class, () -> read(newer))
                .getMessage()
                .contains("version 2"));
    }

    @Test
    void badSpecsAreRefused() {
        assertRefused(() -> FieldSpec.planar(null, 1), "acf");
        assertRefused(() -> SPEC.derive(null), "name");
        assertRefused(() -> LinkSpec.spatial(ACF, Acf.exponential(5), 1).reciprocal(), "reciprocal", "5.0");
    }

    static byte[] serialised(List<Serializable> specs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(specs.toArray(Serializable[]::new));
        }
        return bytes.toByteArray();
    }

    private static List<Serializable> read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return List.of((Serializable[]) in.readObject());
        }
    }
}
