package io.chanfield.internal.io;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "252.3, 252.3, 252.300, 2.523000e2",
        "-0.0004, -0.0004, 0.000, -4.000000e-4",
        "9.99999996, 9.99999996, 10.000, 1.000000e1",
        "5400000.05, 5400000.05, 5400000.050, 5.400000e6",
        "0, 0, 0.000, 0"
    })
    void numbersArePrintedAsTypedOrRounded(double value, String exact, String fixed, String scientific) {
        StringBuilder text = new StringBuilder();
        Decimals.fixed(text, value, 3);
        Decimals.scientific(text.append(' '), value);
        assertEquals(exact + " " + fixed + " " + scientific, Decimals.exact(value) + " " + text);
    }

    @Test
    void exactNumbersReadBack() {
        new SplittableRandom(1)
                .doubles(20_000, -30, 30)
                .map(exponent -> Math.pow(10, exponent))
                .forEach(value -> assertEquals(value, Double.parseDouble(Decimals.exact(value))));
    }

    /** Odd multiples of a power of two have the ties of the rounding among them. */
    @Test
    void numbersThatNeedAllDigitsAreRoundedAsByBigDecimal() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double value = i % 2 == 0
                    ? -Math.pow(10, random.nextDouble(15))
                    : (2 * random.nextLong(1L << 44, 1L << 52) + 1) / 4096.0 / (1 << random.nextInt(4));
            String text = Decimals.exact(value);
            if (text.replaceAll("\\D", "").length() > 15) {
                assertEquals(
                        new BigDecimal(value)
                                .round(new MathContext(17, RoundingMode.HALF_EVEN))
                                .stripTrailingZeros()
                                .toString(),
                        text);
            }
            assertEquals(value, Double.parseDouble(text));
        }
    }

    @Test
    void anEarlierResultStaysUntilTheNewOneIsPublished() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        try (PendingFile abandoned = new PendingFile(file, List.of())) {
            abandoned.write("half");
        }
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.csv"}, folder.toFile().list());
        try (PendingFile complete = new PendingFile(file, List.of())) {
            complete.write("new");
            PendingFile.publish(List.of(complete));
        }
        assertEquals("new", Files.readString(file));
    }

    @Test
    void anInputIsNeverOverwrittenByAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "mine");
        Path alias = Files.createSymbolicLink(folder.resolve("alias.csv"), input);
        assertRefused(() -> new PendingFile(alias, List.of(input)).close(), "is an input");
    }
}
