package io.chanfield.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.check.CheckResult;
import io.chanfield.api.check.ConformanceKit;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FilterProviderTest {
    private static final Acf ACF = Acf.exponential(10);
    private static final FieldSpec SPEC = FieldSpec.planar(ACF, 1);

    private final FilterProvider roomy = new FilterProvider();
    private final FilterProvider cramped = new FilterProvider(0.125, OptionalInt.of(1));

    @Test
    void itPassesTheConformanceKit() {
        assertEquals(
                List.of(),
                ConformanceKit.run(SpatialConsistency.provider("filter")).stream()
                        .filter(CheckResult::failed)
                        .toList());
    }

    @Test
    void twoPointsAThousandKilometresApartCostTwoTiles() {
        roomy.source(SPEC).normal(Positions.of(new double[] {0, 1e6}, new double[2]));
        assertEquals(2, roomy.cache().built());
    }

    @Test
    void aBatchBuildsNoTileTwiceHoweverSmallTheCache() {
        Positions points = scattered(5000);
        assertArrayEquals(
                roomy.source(SPEC).normal(points), cramped.source(SPEC).normal(points));
        assertTrue(roomy.cache().bytes() > 2 << 20);
        assertEquals(roomy.cache().built(), cramped.cache().built());
    }

    @Test
    void oneLimitCoversAllSourcesAndNeitherEvictionNorThreadsChangeABit() {
        Positions points = scattered(150);
        IntStream.range(0, 12).parallel().forEach(task -> {
            FieldSpec spec = SPEC.derive(task % 3);
            CorrelatedRandomSource source = cramped.source(spec);
            double[] singly = IntStream.range(0, points.size())
                    .mapToDouble(i -> source.normal(points.x(i), points.y(i), 0))
                    .toArray();
            assertArrayEquals(roomy.source(spec).normal(points), singly);
            assertTrue(cramped.cache().bytes() <= 1 << 20);
        });
        assertTrue(cramped.cache().built() > roomy.cache().built());
    }

    /** Neighbouring nodes differ by about 0.6 rms, so 1/250 of a step changes a value by 0.0024 rms. A seam would by 1. */
    @Test
    void thereIsNoStepAtATileBorderOrAcrossZero() {
        for (double start : new double[] {-200, 5_400_000}) {
            double[] line = IntStream.range(0, 80_000)
                    .mapToDouble(i -> start + 0.005 * i)
                    .toArray();
            double[] values = roomy.source(SPEC).normal(Positions.of(line, line));
            for (int i = 1; i < values.length; i++) {
                assertEquals(values[i - 1], values[i], 0.03);
            }
        }
    }

    @Test
    void whatItCannotDoIsRefusedWithWhatWouldWork() {
        assertUnsupported(() -> roomy.source(FieldSpec.spatial(ACF, 1)), "FieldSpec.planar");
        assertUnsupported(() -> roomy.link(LinkSpec.planar(ACF, ACF, 1)), "JointLaw.SUM");
        assertUnsupported(() -> roomy.bank(LinkSpec.planar(ACF, ACF, 1), 2), "JointLaw.SUM");
        Acf endless = Acf.sampled(new double[] {0, 1, 1000}, new double[] {1, 0.3, 0.2});
        assertUnsupported(() -> roomy.source(SPEC.withAcf(endless)), "resolution=");
    }

    @Test
    void optionsAreCheckedAndRecorded() {
        assertEquals(
                "filter:resolution=0.25,cache=8",
                SpatialConsistency.provider("filter:cache=8,resolution=0.25").selector());
        assertThrows(IllegalArgumentException.class, () -> SpatialConsistency.provider("filter:resolution=0"));
        assertThrows(IllegalArgumentException.class, () -> SpatialConsistency.provider("filter:cache=0"));
    }

    private static Positions scattered(int count) {
        SplittableRandom random = new SplittableRandom(1);
        return Positions.of(
                random.doubles(count, -500, 500).toArray(),
                random.doubles(count, -500, 500).toArray());
    }

    private static void assertUnsupported(Executable call, String advice) {
        String message = assertThrows(UnsupportedOperationException.class, call).getMessage();
        assertTrue(message.contains(advice), message);
    }
}
