package io.chanfield.internal.io;

import static io.chanfield.api.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
    private static final String CLEAN = "id,x\nSüd,1.5\nb,-20\n";
    private static final List<String> ROWS = List.of("Süd=1.5", "b=-20.0");

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "id,x\r\nSüd,1.5\r\nb,-20",
                "id,x\rSüd,1.5\rb,-20\r",
                "id;x\nSüd;1,5\nb;-20\n",
                "id\tx\nSüd\t1.5\nb\t-2e1\n",
                "  id   x\n Süd  1,5\n b   -20 \n",
                "X [m] , ID\n 1.5\u00a0, Süd\n\u221220,b\n",
                "sep=;\nx and id of our sites\n\nid;x_m;;\n\nSüd;1.5;;\n;;;\n# a note;;;\nb;-20;;\n",
                "\"id\",\"x\"\n\"Süd\",\"1,5\"\n\"b\",\"-20\"\n",
                "id,x,,\nSüd\0\0,1.5\0,more,\nb,-20\n",
                "# id,x\nSüd,1.5\nb,-20\n",
                "id,note,x\nSüd,\"two\nlines, \"\"quoted\"\"\",1.5\nb,,-20\n"
            })
    void filesAsPeopleSaveThemReadLikeACleanOne(String text) throws IOException {
        assertEquals(ROWS, read(text.getBytes(UTF_8)));
        assertEquals(List.of(), notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkSetsTheEncoding(String charset) throws IOException {
        assertEquals(ROWS, read(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset))));
    }

    @Test
    void aCodePageIsReadWithANote() throws IOException {
        assertEquals(ROWS, read(CLEAN.getBytes(Charset.forName("windows-1252"))));
        assertTrue(notes.get(0).contains("Windows-1252"));
    }

    @Test
    void charactersAcrossBufferBordersSurvive() throws IOException {
        List<String> rows = read(("id,x\n" + "Süd€𝒳,1\n".repeat(9000)).getBytes(UTF_8));
        assertEquals(List.of("Süd€𝒳=1.0"), rows.stream().distinct().toList());
        assertEquals(9000, rows.size());
    }

    @Test
    void gzipIsUnpackedAndItsDamageIsNamed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertEquals(ROWS, read(packed.toByteArray()));
        assertRefused(() -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 9)), "a.csv", "cut short");
    }

    @Test
    void mistakesNameTheFileTheLineAndTheColumn() {
        assertMistake("id,x\na,1\n\nb,two\n", "a.csv, line 4, column 'x'", "expected a number", "'two'");
        assertMistake("id,x\na,NaN\n", "line 2", "'NaN'");
        assertMistake("id,x\na,1e999\n", "too large");
        assertMistake("id,x\na,\n", "line 2", "empty");
        assertMistake("id,x\na,1,5\n", "line 2", "expected 2 cells", "found 3");
        assertMistake("id,x\na\n", "line 2", "found 1");
        assertMistake("id,x\n\"a,1\nb,2\n", "line 2", "never closed");
        assertMistake("id,x [km]\na,1\n", "line 1", "expected metres", "km");
        assertMistake("id,x,X\na,1,2\n", "'x' and 'X'");
        assertMistake("id,y\na,1\n", "expected a header with x", "1 'id' (a), 2 'y' (1)");
        assertMistake("id,x\na,1\0\0005\n", "line 2", "NUL bytes");
        assertMistake("", "empty");
        assertMistake("PK\3\4\0\0", "not a text file");
        assertMistake("id,x\n" + "a".repeat(TextLines.MAX_LENGTH + 1), "line 2", "1048576 characters");
    }

    @Test
    void whatCouldMeanTwoThingsIsRefused() {
        assertMistake("id,x\na,\"1,234\"\n", "decimal comma or a thousands separator");
        assertMistake("id;x\na;1,5\nb;1.234\n", "line 3", "one decimal mark");
        assertMistake("id,x\n#1,5\n", "line 2", "comment");
    }

    @Test
    void numbersAreTheSameDoublesAsTheJdkReads() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                    .toPlainString();
            assertEquals(Double.parseDouble(text), DecimalMark.valueOf(text), text);
        }
        assertEquals(
                List.of(-0.0, 5.0, 0.5, 0.5, 12.0, -1500.0),
                Stream.of("-0", "5.", ".5", ",5", "+12", "\u22121.5E3")
                        .map(DecimalMark::valueOf)
                        .toList());
        assertEquals(
                List.of(),
                Stream.of("", "-", ".", "-.", "5,", "1.2.3", "1,2,3", "1-2", "--1", "1e", "1d", "0x1", "NaN")
                        .filter(DecimalMark::isNumber)
                        .toList());
    }

    private void assertMistake(String text, String... words) {
        assertRefused(() -> read(text.getBytes(UTF_8)), words);
    }

    private List<String> read(byte[] bytes) throws IOException {
        CsvLayout layout = new CsvLayout("x", CsvLayout.has(List.of("x")), List.of());
        CsvReader csv =
                new CsvReader("a.csv", new ByteArrayInputStream(bytes), layout, note -> notes.add(note.toString()));
        Column id = csv.column(List.of("id")).orElseThrow();
        Column x = csv.column(List.of("x"), Column.METRES).orElseThrow();
        csv.holdsText(id);
        List<String> rows = new ArrayList<>();
        while (csv.next()) {
            rows.add(csv.text(id) + "=" + csv.number(x));
        }
        return rows;
    }
}
