package io.chanfield.sos.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.sos.MeasuredError;
import io.chanfield.sos.Sinusoids;
import io.chanfield.sos.table.TableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final FieldSpec SPEC = FieldSpec.planar(Acf.exponential(10), 1);
    private static final Path FORMAT_ONE = Path.of("src/test/resources/table-format-1.csv");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aWrittenTableGivesTheValuesOfTheProvidersOwnFit() {
        assertEquals(0, fit("--acf", "exponential", "--sinusoids", "40", "--dimensions", "2"));
        assertTrue(err.toString().contains("fitting: 100 %"));
        assertTrue(out.toString().contains("dB over all directions")
                && out.toString().contains("dB on 28"));
        assertEquals(value(SpatialConsistency.provider("sos:sinusoids=40")), value(from(table())));
    }

    @Test
    void aTaperedTableIsSavedInFormatOneAndGivesTheValuesOfTheOption() throws IOException {
        assertEquals(0, fit("--acf", "exponential", "--sinusoids", "12", "--dimensions", "2", "--method", "tapered"));
        assertTrue(Files.readString(table()).contains("# format: 1\n# acf: exponential\n# method: tapered\n"));
        assertEquals(value(SpatialConsistency.provider("sos:sinusoids=12,fit=tapered")), value(from(table())));
    }

    @Test
    void bothRangesFollowTheReleasedLine() {
        assertEquals(0, fit("--acf", "exponential", "--sinusoids", "16", "--method", "monte-carlo"));
        List<String> lines = out.toString().lines().toList();
        Matcher released = Pattern.compile(
                        ".*: 16 sinusoids in 3-D, ASE (\\S+) dB over all directions \\(\\S+ dB on 28\\), worst bias \\S+")
                .matcher(lines.get(0));
        Matcher ranges = Pattern.compile("ASE over all directions: (\\S+) dB on 0 to 5 d, (\\S+) dB on 0 to 10 d")
                .matcher(lines.get(1));
        assertTrue(released.matches() && ranges.matches(), lines::toString);
        assertEquals(released.group(1), ranges.group(1));
        MeasuredError error = new MeasuredError(TableFile.read(table()).table(), Acf.exponential(1), 4000, 0.025, 10);
        assertEquals(error.aseDb(5), Double.parseDouble(ranges.group(1)), 0.02);
        assertEquals(error.aseDb(10), Double.parseDouble(ranges.group(2)), 0.02);
    }

    /** That file stands for users' stored tables, and never changes. The value pins our own stream. */
    @Test
    void aTableOfFormatOneStillOpensAlsoAfterASpreadsheetSavedIt() throws IOException {
        assertEquals(-0.6835561841250074, value(from(FORMAT_ONE)));
        List<String> saved = Files.readAllLines(FORMAT_ONE).stream()
                .map(line -> line.startsWith("#")
                        ? '"' + line + "\";"
                        : line.replace(',', ';').replace('.', ','))
                .toList();
        Files.writeString(table(), "\uFEFF" + String.join("\r\n", saved));
        assertEquals(value(from(FORMAT_ONE)), value(from(table())));
        assertUnsupported(from(table()), SPEC.withAcf(Acf.gaussian(10)), "fitted for the exponential ACF");
    }

    @Test
    void aTableRefusesMoreDimensionsThanItHas() {
        assertUnsupported(from(FORMAT_ONE), FieldSpec.spatial(SPEC.acf(), 1), "2-D frequencies");
    }

    @Test
    void aMeasuredAcfIsFittedAndRecognisedAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("acf.txt"), "0 1\n2 0.8\n5 0.55\n11 0.3\n25 0.08\n50 0\n");
        assertEquals(0, fit("--acf", file.toString(), "--sinusoids", "128", "--dimensions", "1", "--method", "paper"));
        Acf same = Acf.sampled(new double[] {0, 4, 10, 22, 50, 100}, new double[] {1, 0.8, 0.55, 0.3, 0.08, 0});
        assertTrue(
                Double.isFinite(from(table()).source(FieldSpec.linear(same, 1)).normal(1, 2, 3)));
        Acf other = Acf.sampled(new double[] {0, 10}, new double[] {1, 0});
        assertUnsupported(from(table()), FieldSpec.linear(other, 1), "another sampled ACF");
    }

    @Test
    void anAcfThatNoFieldCanHaveGivesTheNearestTableWithAWarning() throws IOException {
        Path file = Files.writeString(folder.resolve("step.csv"), "distance,correlation\n0,1\n10,1\n10.1,0\n");
        assertEquals(0, fit("--acf", file.toString(), "--sinusoids", "64"));
        assertTrue(err.toString().contains("warning: this is the nearest valid table")
                && err.toString().contains("ASE -"));
        assertTrue(Sinusoids.error(Acf.sampled(new double[] {0, 10, 10.1}, new double[] {1, 1, 0}), 3, 64)
                        .worstBias()
                > 0.3);
    }

    @ParameterizedTest
    @CsvSource({
        "'0,0.9|5,0', 'line 2: the first sample'",
        "'0,1|5,0.3|4,0', 'line 4: distances[2]'",
        "'0,1|5,-1.2', 'line 3: correlations[1]'"
    })
    void aBadSampleIsRefusedByItsRow(String rows, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("acf.csv"), "distance,correlation\n" + rows.replace('|', '\n'));
        assertEquals(2, fit("--acf", file.toString()));
        assertTrue(err.toString().contains("acf.csv, " + cause), err::toString);
        assertFalse(Files.exists(table()));
    }

    @ParameterizedTest
    @CsvSource({
        "--acf=exponentail, 'exponential, gaussian, combined'",
        "--acf=gaussian --sinusoids=7, from 8 to 4096",
        "--acf=gaussian --sinusoids=99999999999, from 8 to 4096",
        "--acf=gaussian --dimensions=4, '1, 2, 3'",
        "--acf=gaussian --starts=3, no meaning",
        "--acf=gaussian --method=tapered --seed=3, --seed has no meaning for --method tapered",
        "--acf=gaussian --method=monte-carlo --starts=3, --starts has no meaning",
        "--sinusoids=8, --acf ACF is missing"
    })
    void badFlagsAreNamed(String flags, String cause) {
        assertEquals(2, fit(flags.split(" ", -1)));
        assertTrue(err.toString().contains(cause), err::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "# format: 1, # format: 2, format version 2",
        "# sinusoids: 8, # sinusoids: 9, declare 9",
        "'fx,fy', 'fx,fz', needs fy"
    })
    void aDamagedTableIsRefused(String from, String to, String cause) throws IOException {
        Files.writeString(table(), Files.readString(FORMAT_ONE).replace(from, to));
        String message = assertThrows(IllegalArgumentException.class, () -> from(table()))
                .getMessage();
        assertTrue(message.contains("table.csv") && message.contains(cause), message);
    }

    private int fit(String... flags) {
        String[] words = Stream.concat(Stream.of(flags), Stream.of("--out", table().toString()))
                .toArray(String[]::new);
        return ToolProvider.findFirst("fit").orElseThrow().run(new PrintWriter(out), new PrintWriter(err), words);
    }

    private Path table() {
        return folder.resolve("table.csv");
    }

    private static SpatialConsistencyProvider from(Path table) {
        return SpatialConsistency.provider("sos:table=" + table);
    }

    private static double value(SpatialConsistencyProvider provider) {
        return provider.source(SPEC).normal(120, 35, 1.5);
    }

    private static void assertUnsupported(SpatialConsistencyProvider provider, FieldSpec spec, String cause) {
        String message = assertThrows(UnsupportedOperationException.class, () -> provider.source(spec))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("chanfield fit"), message);
    }
}
