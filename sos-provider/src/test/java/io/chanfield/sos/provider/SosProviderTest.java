package io.chanfield.sos.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.CheckResult;
import io.chanfield.api.check.ConformanceKit;
import io.chanfield.api.check.GoodnessOfFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SosProviderTest {
    @Test
    void itPassesTheConformanceKitAndOffersEverything() {
        assertConforms("sos");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"sos:sinusoids=128", "sos:sinusoids=77"})
    void soDoOtherSizes(String selector) {
        assertConforms(selector);
    }

    private static void assertConforms(String selector) {
        List<CheckResult> results = ConformanceKit.run(SpatialConsistency.provider(selector));
        assertEquals(
                List.of(),
                results.stream()
                        .filter(result -> result.outcome() != CheckResult.Outcome.PASSED)
                        .toList());
    }

    /** Without the output signs this sum would be a single sinusoid. */
    @Test
    void theSumOfABlocksVariablesIsNormal() {
        SpatialConsistencyProvider sos = SpatialConsistency.provider("sos:sinusoids=128");
        double[] sums = IntStream.range(0, 4000)
                .mapToObj(seed -> sos.bank(FieldSpec.planar(Acf.exponential(10), seed), 128))
                .mapToDouble(bank -> Arrays.stream(bank.normal(3, 4, 0)).sum() / Math.sqrt(128))
                .toArray();
        assertTrue(GoodnessOfFit.normal(sums).probability() > 1e-4);
    }

    @Test
    void theSelectorRebuildsTheProviderWithItsDefaults() {
        assertEquals("sos:sinusoids=512", SpatialConsistency.provider("sos").selector());
        assertEquals(
                "sos:sinusoids=512",
                SpatialConsistency.provider("sos:fit=exact").selector());
        assertEquals(
                "sos:sinusoids=512,fit=tapered",
                SpatialConsistency.provider("sos:fit=Tapered").selector());
        String both = "sos:sinusoids=128,fit=tapered";
        assertEquals(both, SpatialConsistency.provider(both).selector());
    }

    @ParameterizedTest
    @CsvSource({
        "fit=paper, must be exact or tapered",
        "'fit=tapered,table=src/test/resources/table-format-1.csv', 'fit or table, not both'",
        "'table=src/test/resources/table-format-1.csv,fit=exact', 'fit or table, not both'"
    })
    void aFitThatCannotBeHadIsRefusedByItsCause(String options, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> SpatialConsistency.provider("sos:" + options))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void limitsAreRefusedBeforeAnyWork() {
        for (String options :
                List.of("sinusoids=4097", "sinusoids=many", "sinusoids=8,table=a.csv", "table=missing.csv")) {
            assertThrows(IllegalArgumentException.class, () -> SpatialConsistency.provider("sos:" + options));
        }
        FieldSpec spec = FieldSpec.planar(Acf.exponential(10), 1);
        assertThrows(IllegalArgumentException.class, () -> new SosProvider().bank(spec, SourceBank.MAX_SIZE + 1));
    }
}
