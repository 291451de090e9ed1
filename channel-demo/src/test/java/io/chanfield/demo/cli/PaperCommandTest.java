package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run of {@code paper --quick}, read as its user reads it. Its examples have 100 sinusoids. */
class PaperCommandTest {
    private static final String EXACT = "Chanfield's exact fit";
    private static final String TAPERED = "Chanfield's tapered fit";

    private static Shell shell;
    private static String summary;

    @BeforeAll
    static void makeThePage(@TempDir Path folder) {
        shell = new Shell(folder);
        summary = shell.succeed("paper --quick --out @out").out();
    }

    @Test
    void thePageAndTheSummarySayThatTheyAreSmall() throws IOException {
        Expect.mentions(summary, "made at a small size");
        Expect.mentions(
                shell.read("out/report.html"), "made at a small size", "Error against lag, exponential ACF, 3-D");
    }

    /** The paper prints -29 dB for its method, and -23 dB for Monte Carlo, whose single draws scatter by 1.2 dB. */
    @Test
    void thePapersFiguresAreReproducedUnderTheReleasedColumns() throws IOException {
        String file = "the-paper-s-figures-in-db.csv";
        assertTrue(shell.read("out/" + file)
                .startsWith("result,printed,\"here, 28 directions\",\"here, all directions\",against the paper,"));
        assertEquals(-29, number(row(file, "N = 100, the paper's method"), 2), 1);
        assertEquals(-23, number(row(file, "N = 100, Monte Carlo"), 2), Expect.STANDARD_ERRORS * 1.2);
        List<String> exact = row(file, "N = 100, " + EXACT);
        assertTrue(number(exact, 3) <= -30.6 && number(exact, 5) > number(exact, 3) + 3, exact::toString);
    }

    @Test
    void theExactFitShowsItsHumpAndTheTaperedOneNone() throws IOException {
        String file = "one-field-s-error-with-100-sinusoids.csv";
        List<String> exact = row(file, "exponential ACF, 2-D", EXACT);
        List<String> tapered = row(file, "exponential ACF, 2-D", TAPERED);
        assertTrue(number(exact, 4) > 1.5 && number(exact, 5) > 5 && number(exact, 5) < 10, exact::toString);
        assertTrue(number(tapered, 4) <= 1.15, tapered::toString);
        assertEquals(number(exact, 2), number(tapered, 2), 1);
        assertTrue(number(tapered, 3) < number(exact, 3) - 3, tapered::toString);
        Expect.mentions(
                shell.read("out/report.html"),
                Stream.concat(exact.stream().skip(2), tapered.stream().skip(2))
                        .map(cell -> ">" + cell + "<")
                        .toArray(String[]::new));
    }

    /** The curve sums cosines along directions, and the table has the fit tool's closed form. */
    @Test
    void theCurveAgainstLagAveragesToTheTablesScore() throws IOException {
        for (String method : List.of("Monte Carlo", "the paper's method", EXACT, TAPERED)) {
            double ase = rows("error-against-lag-exponential-acf-3-d.csv")
                    .filter(row -> row.get(0).equals(method) && number(row, 1) < 10)
                    .mapToDouble(row -> Math.pow(number(row, 2), 2) / (2 * 100))
                    .average()
                    .orElseThrow();
            List<String> stated = row("one-field-s-error-with-100-sinusoids.csv", "exponential ACF, 3-D", method);
            assertEquals(number(stated, 3), 10 * Math.log10(ase), 0.25, method);
        }
    }

    @Test
    void aPrintedFigureHasTheColourOfItsCurve() throws IOException {
        assertEquals(colour("the paper[^<]+s method"), colour("printed for the paper[^<]+s method"));
        assertEquals(colour("Monte Carlo"), colour("printed for Monte Carlo"));
        assertNotEquals(colour("Monte Carlo"), colour("the paper[^<]+s method"));
    }

    /** Under the product law, 10,000 links that are scattered over a square kilometre are as good as independent. */
    @Test
    void theGeneratedValuesAreStandardNormal() throws IOException {
        List<String> values = row("distribution-of-10-000-values.csv", "product law");
        assertEquals(0, number(values, 1), Expect.STANDARD_ERRORS * Math.sqrt(1 / 1e4));
        assertEquals(1, number(values, 2), Expect.STANDARD_ERRORS * Math.sqrt(2 / 1e4));
    }

    /** Of the first legend's entry that matches a pattern. */
    private static String colour(String label) throws IOException {
        Matcher key = Pattern.compile("(series\\d)\"[^>]*></svg>" + label + "<").matcher(shell.read("out/report.html"));
        assertTrue(key.find(), label);
        return key.group(1);
    }

    private static List<String> row(String file, String... words) throws IOException {
        return rows(file)
                .filter(row -> Stream.of(words).allMatch(String.join("|", row)::contains))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<List<String>> rows(String file) throws IOException {
        return shell.read("out/" + file)
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .map(cell -> cell.replace("\"", ""))
                        .toList());
    }

    private static double number(List<String> row, int column) {
        return Double.parseDouble(row.get(column));
    }
}
