package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimatorTest {
    private static final Positions LINE = Positions.of(new double[] {0, 1.5, 10, 11}, new double[4]);

    @Test
    void pairsAreBinnedByDistanceAndTakenInBothOrders() {
        List<AcfEstimator.Bin> bins =
                new AcfEstimator(2, 3).add(LINE, new double[] {1, 2, 3, 6}).bins();
        // The pairs (1, 2) and (3, 6) have mean 3, variance 3.5 and covariance 1.
        assertEquals(new AcfEstimator.Bin(0, 2, 1.25, 2, 1 / 3.5), bins.get(0));
        assertEquals(new AcfEstimator.Bin(2, 4, Double.NaN, 0, Double.NaN), bins.get(1));
    }

    @Test
    void linksCountOnlyIfTheReceiverMovesNoFurther() {
        Positions receivers = Positions.of(new double[] {0, 1.9, 50, 52.1}, new double[4]);
        AcfEstimator.Bin bin = new AcfEstimator(2, 1)
                .add(LINE, receivers, new double[] {1, 2, 3, 6})
                .bins()
                .get(0);
        assertEquals(1, bin.pairs());
        assertEquals(1.5, bin.meanDistance());
    }

    @Test
    void theGapOfKolmogorovsFivePercentPointHasThatProbability() {
        int count = 10_000;
        double gap = 1.3581 / Math.sqrt(count);
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> (1 - gap) * (i + 1) / count)
                .toArray();
        GoodnessOfFit fit = GoodnessOfFit.against(u -> u, values);
        assertEquals(gap, fit.distance(), 1e-12);
        assertEquals(0.05, fit.probability(), 0.001);
        assertTrue(GoodnessOfFit.normal(values).probability() < 1e-100);
    }
}
