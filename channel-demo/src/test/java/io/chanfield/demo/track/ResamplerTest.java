package io.chanfield.demo.track;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import io.chanfield.internal.Message;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResamplerTest {
    private static final double NONE = Double.NaN;

    private final List<Message> warnings = new ArrayList<>();

    @Test
    void samplesLieOnTheStraightLinesAtWholeMultiplesOfTheInterval() throws IOException {
        assertEquals(
                List.of(new Point("a", 0.1, 1, 10, 2), new Point("a", 0.2, 1.5, 9, 2.5), new Point("a", 0.3, 2, 8, 3)),
                resample(
                        "0.1",
                        false,
                        new Point("a", 0.1, 1, 10, 2),
                        new Point("a", 0.3, 2, 8, 3),
                        new Point("a", 0.39, 0, 0, 3)));
    }

    @Test
    void theSamplesKeepTheKindOfOrderOfTheRowsUnlessTimeOrderIsNeeded() throws IOException {
        Point[] byTime = {row("a", 0), row("b", 0.5), row("b", 2), row("a", 3)};
        Point[] byTerminal = {row("a", 0), row("a", 3), row("b", 0.5), row("b", 2)};
        assertEquals("a0 a1 b1 a2 b2 a3", names(resample("1", false, byTime)));
        assertEquals("a0 a1 a2 a3 b1 b2", names(resample("1", false, byTerminal)));
        assertEquals("a0 a1 b1 a2 b2 a3", names(resample("1", true, byTerminal)));
    }

    @Test
    void unixTimesKeepTheirMilliseconds() throws IOException {
        List<Point> samples = resample("0.001", false, row("a", 1_700_000_000.5), row("a", 1_700_000_001.5));
        assertEquals(1001, samples.size());
        assertEquals(1_700_000_000.507, samples.get(7).time());
    }

    @Test
    void aMissingHeightBesideAGivenOneIsTheUsualOne() throws IOException {
        assertEquals(
                List.of(NONE, NONE, NONE, 2.0, 2.5),
                resample("1", false, row("a", 0), row("a", 2), new Point("a", 4, 0, 0, 2.5)).stream()
                        .map(Point::z)
                        .toList());
    }

    @Test
    void aTerminalWithoutASampleIsNamedAndARepeatedRowDoesNoHarm() throws IOException {
        assertEquals("a0 a1", names(resample("1", false, row("a", 0), row("a", 0), row("brief", 0.5), row("a", 1))));
        Expect.mentions(warnings.toString(), "1 terminals", "'brief'");
    }

    @Test
    void aHeadingTurnsTheShorterWayBetweenRows() throws IOException {
        Point first = new Point("a", 0, 0, 0, NONE, Attributes.NONE.ofTraveller("vehicle", "bus", 100));
        Point second = new Point("a", 4, 9, 0, NONE, Attributes.NONE.ofTraveller("vehicle", "bus", 60));
        List<Attributes> samples = resample("1", false, first, second).stream()
                .map(Point::attributes)
                .toList();
        assertEquals(
                List.of(350.0, 0.0, 10.0, 20.0, 30.0),
                samples.stream().map(Attributes::headingDeg).toList());
        assertEquals("bus", samples.get(2).vehicleType());
    }

    @Test
    void tracksThatCannotBeFollowedAreRefused() {
        Expect.refused(() -> resample("1", false, row("a", 2), row("a", 1)), "'a'", "times to rise");
        Expect.refused(() -> resample("1", false, row("a", 2), new Point("a", 2, 70, 7, NONE)), "'a'", "times to rise");
        Expect.refused(() -> resample("1", false, new Point("a", NONE, 0, 0, 0)), "needs timed tracks");
        Expect.refused(() -> resample("1", false, row("a", 0.5)), "0 samples");
        Expect.refused(() -> resample("1e-6", false, row("a", 0), row("a", 1e4)), "10000000001 samples");
        Expect.refused(() -> resample("1e-6", false, row("a", 1e12)), "too large");
    }

    private static Point row(String id, double time) {
        return new Point(id, time, time % 100, 0, NONE);
    }

    private static String names(List<Point> samples) {
        return samples.stream().map(point -> point.id() + (int) point.time()).collect(Collectors.joining(" "));
    }

    private List<Point> resample(String seconds, boolean needsTimeOrder, Point... rows) throws IOException {
        boolean inTimeOrder = IntStream.range(1, rows.length).allMatch(i -> rows[i - 1].time() <= rows[i].time());
        Iterator<Point> rest = List.of(rows).iterator();
        PointSource source = new PointSource(
                "rows", rows.length, inTimeOrder, () -> most -> rest.hasNext() ? List.of(rest.next()) : List.of());
        try (Waypoints waypoints = new Waypoints()) {
            PointSource samples = new Resampler(new BigDecimal(seconds), 1.5, waypoints)
                    .resample(source, needsTimeOrder, warnings::add);
            List<Point> all = samples.cursor().next(Integer.MAX_VALUE);
            assertEquals(samples.size(), all.size());
            return all;
        }
    }
}
