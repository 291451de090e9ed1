package io.chanfield.sos.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.LongTasks;
import io.chanfield.sos.fit.ClosedFormFit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    /** Fitting small ones again also pins the fitters, on which the values of every table that is not shipped depend. */
    @ParameterizedTest
    @MethodSource("io.chanfield.sos.table.Tables#shipped")
    void aShippedTableStatesItsErrorAndIsWhatTheFitterMakes(Tables.Key key) throws IOException {
        boolean again = key.sinusoids() == 128
                && (key.fit() == ClosedFormFit.EXACT || key.shape().kind() == Acf.Kind.GAUSSIAN);
        SinusoidTable table = again
                ? SinusoidTable.fit(key.fit()::frequencies, key.shape(), key.dimensions(), key.sinusoids(), share -> {})
                : Tables.get(key.shape(), key.dimensions(), key.sinusoids(), key.fit());
        assertEquals(
                Files.readString(Path.of("src/main/resources/io/chanfield/sos/table", key.fileName())),
                TableFile.format(table, key.shape(), key.fit().label(), table.score(key.shape())));
    }

    @Test
    void oneTableServesEveryDistanceAndIsFittedOnce() {
        Acf measured = Acf.sampled(new double[] {0, 3, 7, 30}, new double[] {1, 0.7, 0.3, 0});
        ClosedFormFit fit = ClosedFormFit.EXACT;
        assertSame(Tables.get(measured, 2, 8, fit), Tables.get(measured.withDecorrelationDistance(37.3), 2, 8, fit));
        assertSame(Tables.get(Acf.gaussian(3), 3, 512, fit), Tables.get(Acf.gaussian(50), 3, 512, fit));
    }

    @ParameterizedTest
    @EnumSource
    void aFitOnFirstUseReportsItsProgressOnceAndAShippedTableNone(ClosedFormFit fit) {
        List<String> tasks = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        LongTasks.reportTo(task -> {
            tasks.add(task);
            return shares::add;
        });
        try {
            SpatialConsistencyProvider sos = SpatialConsistency.provider("sos:sinusoids=11,fit=" + fit.label());
            sos.source(FieldSpec.spatial(Acf.gaussian(10), 1));
            sos.source(FieldSpec.spatial(Acf.gaussian(20), 2));
            Tables.get(Acf.combined(1), 2, 256, fit);
        } finally {
            LongTasks.reportTo(task -> share -> {});
        }
        assertEquals(List.of("fitting 11 sinusoids in 3-D for first use"), tasks);
        assertEquals(shares.stream().sorted().toList(), shares);
        assertTrue(shares.size() > 10, shares::toString);
        assertEquals(List.of(0.0, 1.0), List.of(shares.get(0), shares.get(shares.size() - 1)));
    }
}
