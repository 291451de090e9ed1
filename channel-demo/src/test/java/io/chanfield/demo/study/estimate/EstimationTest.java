package io.chanfield.demo.study.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EstimationTest {
    private static final Route ROUTE = new Route(500);

    @Test
    void theFitFindsTheTrueValuesAndItsErrorsAreTheirScatter() {
        List<StateFit> fits = IntStream.range(0, 40)
                .mapToObj(seed -> new StateFit(DriveTest.of(ROUTE.drive(seed, 1, 0))))
                .toList();
        assertHonest(Route.INTERCEPT, fits, StateFit::interceptDb);
        assertHonest(Route.SLOPE, fits, StateFit::slopeDb);
        assertHonest(Route.SIGMA, fits, fit -> fit.sigmaDb);
        // The distance is fitted by its logarithm.
        assertHonest(
                Math.log(Route.DISTANCE),
                fits,
                fit -> new Estimate(
                        Math.log(fit.distanceMetres.value()), fit.distanceMetres.error() / fit.distanceMetres.value()));
        assertHonest(Route.NOISE, fits, fit -> fit.noiseDb);
        // Each doubt is meant to arise by chance in a few per cent of the tests at most.
        assertTrue(fits.stream().filter(fit -> !new Doubts(fit).all().isEmpty()).count()
                <= 0.05 * fits.size() + Expect.STANDARD_ERRORS * Math.sqrt(0.05 * fits.size()));
    }

    @Test
    void twoSitesGiveTheirCorrelation() {
        Route route = new Route(200);
        assertHonest(
                0.5,
                IntStream.range(0, 12)
                        .mapToObj(seed -> new StateFit(DriveTest.of(route.drive(seed, 2, 0.5))))
                        .toList(),
                fit -> fit.betweenSites.orElseThrow());
    }

    @Test
    void aCarThatWaitsAtALightDoesNotOutweighTheRest() {
        List<Measurement> rows = ROUTE.drive(1, 1, 0);
        StateFit passing = new StateFit(DriveTest.of(rows));
        Measurement light = rows.get(100);
        Random gps = new Random(1);
        IntStream.range(0, 20_000)
                .forEach(i -> rows.add(new Measurement(
                        light.id(),
                        light.state(),
                        light.x() + 0.5 * gps.nextGaussian(),
                        light.y() + 0.5 * gps.nextGaussian(),
                        light.metres(),
                        0,
                        light.lossDb() + Route.NOISE * gps.nextGaussian(),
                        0,
                        0)));
        StateFit waiting = new StateFit(DriveTest.of(rows));
        assertEquals(
                passing.slopeDb().value(),
                waiting.slopeDb().value(),
                passing.slopeDb().error() / 4);
        assertEquals(passing.sigmaDb.value(), waiting.sigmaDb.value(), passing.sigmaDb.error() / 2);
        assertEquals(
                passing.slopeDb().error(),
                waiting.slopeDb().error(),
                passing.slopeDb().error() / 4);
    }

    @Test
    void rowsAtOnePositionKeepTheirScatterAsNoise() {
        List<Measurement> once = ROUTE.drive(2, 1, 0);
        StateFit twice = new StateFit(DriveTest.of(once.stream()
                .flatMap(row -> Stream.of(row.withLoss(row.lossDb() + 4), row.withLoss(row.lossDb() - 4)))
                .toList()));
        assertEquals(Math.hypot(4, new StateFit(DriveTest.of(once)).noiseDb.value()), twice.noiseDb.value(), 0.05);
    }

    @Test
    void aFloorAShortRangeAndAnUnknownAntennaAreWarnedOf() {
        List<Measurement> rows = ROUTE.drive(3, 1, 0);
        double floor = Percentiles.of(DriveTest.values(rows, Measurement::lossDb), 75);
        Expect.mentions(said(rows.stream().map(row -> row.withLoss(Math.min(floor, row.lossDb())))), "floor");
        Expect.mentions(said(rows.stream().filter(row -> row.lossDb() < floor)), "floor");
        double median = Percentiles.median(DriveTest.values(rows, Measurement::metres));
        Expect.mentions(said(rows.stream().filter(row -> Math.abs(row.metres() / median - 1) < 0.4)), "too short");
        Expect.mentions(
                said(rows.stream()
                        .map(row ->
                                row.withLoss(row.lossDb() + Math.min(30, 12 * Math.pow(row.azimuthDeg() / 65, 2))))),
                "azimuth");
        Expect.refused(() -> said(rows.stream().limit(49)), "too few rows", "has 49");
    }

    @Test
    void theWrittenAcfIsThatOfTheShadowingAlone() {
        double[] at10 = IntStream.range(0, 10)
                .mapToDouble(seed -> new MeasuredAcf(new StateFit(DriveTest.of(ROUTE.drive(seed, 1, 0)))).smooth(10))
                .toArray();
        Expect.mean(Math.exp(-10 / Route.DISTANCE), at10);
    }

    private static String said(Stream<Measurement> rows) {
        List<Message> messages = new ArrayList<>();
        assertEquals(List.of(Estimation.ANY_STATE), new Estimation(rows.toList(), messages::add).states());
        return messages.toString();
    }

    /** In units of their stated errors, the estimates scatter about the truth by 1. */
    private static void assertHonest(double truth, List<StateFit> fits, Function<StateFit, Estimate> figure) {
        double[] scores = fits.stream()
                .map(figure)
                .mapToDouble(found -> (found.value() - truth) / found.error())
                .toArray();
        Expect.mean(0, scores);
        Expect.deviation(1, 0, scores);
    }
}
