package io.chanfield.demo.track;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackEndsTest {
    /** With room for three ids at a time, it must split the 200 many times over. */
    @ParameterizedTest
    @ValueSource(ints = {3, 1000})
    void exactlyTheLastRowOfEachTerminalIsMarked(int mostIds) throws IOException {
        Random random = new Random(1);
        List<Point> rows = IntStream.range(0, 5000)
                .mapToObj(i -> new Point("car " + random.nextInt(1 + i / 25), i, 0, 0, 0))
                .toList();
        Map<String, Double> lastTimes = rows.stream().collect(Collectors.toMap(Point::id, Point::time, Math::max));
        try (TrackEnds ends = new TrackEnds(mostIds)) {
            PointSource marked = ends.mark(new PointSource("rows", rows.size(), false, () -> most -> rows).byTime());
            for (int pass = 0; pass < 2; pass++) {
                assertEquals(
                        lastTimes,
                        marked.cursor().next(rows.size()).stream()
                                .filter(Point::last)
                                .collect(Collectors.toMap(Point::id, Point::time)));
            }
        }
    }
}
