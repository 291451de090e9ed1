package io.chanfield.sos.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.chanfield.api.Acf;
import io.chanfield.sos.fit.ExactFit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    /** Fitting the smallest again also pins the fitter, on which the values of every table that is not shipped depend. */
    @ParameterizedTest
    @MethodSource("io.chanfield.sos.table.Tables#shipped")
    void aShippedTableStatesItsErrorAndIsWhatTheFitterMakes(Tables.Key key) throws IOException {
        SinusoidTable table = key.sinusoids() == 128
                ? SinusoidTable.fit(ExactFit::frequencies, key.shape(), key.dimensions(), key.sinusoids(), share -> {})
                : Tables.get(key.shape(), key.dimensions(), key.sinusoids());
        assertEquals(
                Files.readString(Path.of("src/main/resources/io/chanfield/sos/table", key.fileName())),
                TableFile.format(table, key.shape(), "exact", table.score(key.shape())));
    }

    @Test
    void oneTableServesEveryDistanceAndIsFittedOnce() {
        Acf measured = Acf.sampled(new double[] {0, 3, 7, 30}, new double[] {1, 0.7, 0.3, 0});
        assertSame(Tables.get(measured, 2, 8), Tables.get(measured.withDecorrelationDistance(37.3), 2, 8));
        assertSame(Tables.get(Acf.gaussian(3), 3, 512), Tables.get(Acf.gaussian(50), 3, 512));
    }
}
