package io.chanfield.api;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

/** What the API builds on a provider's two methods and a source's one. */
class DefaultsTest {
    private static final Acf ACF = Acf.exponential(10);
    private static final CorrelatedRandomSource SLOPE = (x, y, z) -> x + 10 * y + 100 * z;
    private static final Positions POINTS =
            Positions.of(new double[] {0, 1}, new double[] {0, 0.1}, new double[] {0, -0.01});

    private final SpatialConsistencyProvider provider = mock(SpatialConsistencyProvider.class, CALLS_REAL_METHODS);

    @BeforeEach
    void stubTheTwoMethods() {
        when(provider.name()).thenReturn("mine");
        when(provider.source(any())).thenReturn(SLOPE);
    }

    @Test
    void batchesAndUniformsComeFromSingleValues() {
        assertArrayEquals(new double[] {0, 1}, SLOPE.normal(POINTS));
        assertArrayEquals(new double[] {0.5, 0.8413447460685429}, SLOPE.uniform(POINTS), 1e-15);
    }

    @Test
    void otherDistributionsAreOneCallEach() {
        assertEquals(11, SLOPE.sample(Distribution.normal(3, 4), 2, 0, 0));
        assertEquals(1e-6, SLOPE.sample(Distribution.logNormal(-7, 0.5), 2, 0, 0), 1e-20);
        assertEquals(15, SLOPE.sample(Distribution.uniform(10, 20), 0, 0, 0));
        assertTrue(SLOPE.sample(Distribution.uniform(10, 20), 40, 0, 0) < 20);
        assertTrue(SLOPE.sample(Distribution.uniform(10, 20), -40, 0, 0) > 10);
        Positions extremes = Positions.of(new double[] {-40, -0.85, -0.84, 0, 40}, new double[5]);
        assertArrayEquals(new double[] {4, 4, 5, 6, 8}, SLOPE.sample(Distribution.integer(4, 8), extremes));
        assertRefused(() -> Distribution.normal(0, -1), "deviation", "-1");
        assertRefused(() -> Distribution.uniform(2, 2), "high");
        assertRefused(() -> Distribution.integer(2, 1), "last");
    }

    @Test
    void aBankAsksForASpecOfItsOwnForEachVariable() {
        FieldSpec spec = FieldSpec.planar(ACF, 1);
        assertArrayEquals(
                new double[][] {{0, 1}, {0, 1}}, provider.bank(spec, 2).normal(POINTS));
        provider.bank(spec, 3);
        ArgumentCaptor<FieldSpec> asked = ArgumentCaptor.forClass(FieldSpec.class);
        verify(provider, times(5)).source(asked.capture());
        List<FieldSpec> specs = asked.getAllValues();
        assertEquals(specs.subList(0, 2), specs.subList(2, 4));
        assertEquals(3, new HashSet<>(specs).size());
    }

    @Test
    void theSumLawGivesEachEndItsAcf() {
        LinkSource link = provider.link(LinkSpec.planar(ACF, Acf.gaussian(3), 1).withLaw(JointLaw.SUM));
        assertEquals(3 / Math.sqrt(2), link.normal(1, 0, 0, 2, 0, 0));
        ArgumentCaptor<FieldSpec> asked = ArgumentCaptor.forClass(FieldSpec.class);
        verify(provider, times(2)).source(asked.capture());
        assertEquals(
                List.of(ACF, Acf.gaussian(3)),
                asked.getAllValues().stream().map(FieldSpec::acf).toList());
    }

    @Test
    void theProductLawIsRefusedWithWhatWouldWork() {
        LinkSpec spec = LinkSpec.planar(ACF, ACF, 1);
        String message = assertThrows(UnsupportedOperationException.class, () -> provider.bank(spec, 2))
                .getMessage();
        assertTrue(message.contains("mine") && message.contains("JointLaw.SUM"), message);
    }

    @Test
    void badBatchesAreNamedAndLeaveTheOutputAlone() {
        double[] out = {7, 7, 7};
        assertRefused(() -> SLOPE.uniform(POINTS, out), "out", "length 2", "3");
        assertArrayEquals(new double[] {7, 7, 7}, out);
        assertRefused(() -> Positions.of(new double[2], new double[] {0, 1e300}), "ys[1]", "1.0E300");
        assertRefused(() -> Positions.of(new double[2], new double[2], new double[1]), "zs", "length 2");
        assertRefused(() -> provider.bank(FieldSpec.planar(ACF, 1), -1), "variables", "-1");
    }

    @Test
    void positionsAreCopied() {
        double[] xs = {1};
        Positions positions = Positions.of(xs, xs);
        xs[0] = Double.NaN;
        assertEquals(1, positions.x(0));
    }
}
