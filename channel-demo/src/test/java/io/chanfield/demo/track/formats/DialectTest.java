package io.chanfield.demo.track.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.columns.Columns;
import io.chanfield.demo.track.columns.Hints;
import io.chanfield.demo.track.columns.Role;
import io.chanfield.internal.io.Decimals;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A random track, written in a random dialect, reads back the same. */
class DialectTest {
    private static final List<String> DATE_FORMS = List.of(
            "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
            "yyyy/MM/dd HH:mm:ss.SSS",
            "yyyy.MM.dd_HH.mm.ss.SSS",
            "dd.MM.yyyy HH:mm:ss.SSS",
            "dd/MM/yyyy HH:mm:ss.SSS",
            "M/d/yy h:mm:ss.SSS a",
            "yyyyMMddHHmmssSSS",
            "yyyyMMdd'T'HHmmss.SSSX",
            "dd-MMM-yyyy HH:mm:ss.SSS z",
            "MMMM d, yyyy HH:mm:ss.SSS",
            "EEE, dd MMM yyyy HH:mm:ss.SSS Z",
            "yyyy-MM-dd HH:mm:ss.SSS VV",
            "dd.MM.yyyy|HH:mm:ss.SSS",
            "yyyy-MM-dd|HHmmss.SSS",
            "HH:mm:ss.SSS");

    /** In Vienna that is just before the midnight between 12 and 13 March. */
    private static final long START_MS = Instant.parse("2026-03-12T22:59:57Z").toEpochMilli();

    private record Cells(String heading, Function<Point, String> text) {}

    static IntStream seeds() {
        return IntStream.range(0, 400);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTrackReadsBackTheSame(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> track = track(random);
        String separator = pick(random, ",", ";", "\t", "|");
        String mark = separator.equals(",") ? "." : pick(random, ".", ",");
        DoubleFunction<String> number = value -> Decimals.exact(value).replace(".", mark);
        String axis = pick(random, "%s", "%s [m]", "pos_%s", "%s_m", "Local %s (UTM)");
        List<Cells> columns = new ArrayList<>(List.of(
                new Cells(pick(random, "id", "Vehicle ID", "uid", "device_id", "Wagen", "tripNo"), Point::id),
                new Cells(axis.replace("%s", "x"), point -> number.apply(point.x())),
                new Cells(axis.replace("%s", "y"), point -> number.apply(point.y())),
                new Cells("RSRP (dBm)", point -> "-" + random.nextInt(70, 120)),
                new Cells("cell_id", point -> "" + random.nextInt(3))));
        columns.addAll(time(random, number));
        columns.sort(Comparator.comparingLong(column -> RandomStream.hash(seed, column.heading.hashCode())));

        boolean quoted = random.nextBoolean();
        String end = pick(random, "\n", "\r\n");
        Function<Stream<String>, String> line =
                cells -> cells.map(cell -> quoted || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator, "", end));
        String text = pick(random, "", "# exported" + end, "Drive test" + end + end)
                + line.apply(columns.stream().map(Cells::heading))
                + track.stream()
                        .map(point -> line.apply(columns.stream().map(column -> column.text.apply(point))))
                        .collect(Collectors.joining());
        byte[] bytes = text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-16", "windows-1252")));

        Hints none = new Hints(
                Optional.empty(),
                Optional.empty(),
                new Columns(Role.TERMINALS, Optional.empty()),
                OptionalDouble.empty(),
                false);
        try (Track file = Track.read(
                new Input("file", Optional.empty(), () -> new ByteArrayInputStream(bytes)),
                Role.TERMINALS,
                none,
                note -> {})) {
            List<Point> read = file.inMetres(Optional.empty()).cursor().next(1000);
            assertEquals(
                    track,
                    read.stream()
                            .map(point -> new Point(
                                    point.id(),
                                    Math.rint(1000 * (point.time() - read.get(0).time())),
                                    point.x(),
                                    point.y(),
                                    point.z()))
                            .toList(),
                    text);
        }
    }

    /** Cars on streets 300 m apart, with times in milliseconds, in the order of time or car by car. */
    private static List<Point> track(SplittableRandom random) {
        List<Point> points = new ArrayList<>();
        int step = random.nextInt(700, 2000);
        for (int car = 0, cars = random.nextInt(2, 5); car < cars; car++) {
            int centimetres = random.nextInt(-50_000, 50_000);
            for (int i = 0; i < 8; i++) {
                centimetres += random.nextInt(2000);
                points.add(new Point("é" + car, i * step, centimetres / 100.0, 300.25 * car, Double.NaN));
            }
        }
        if (random.nextBoolean()) {
            points.sort(Comparator.comparingDouble(Point::time));
        }
        return points;
    }

    private static List<Cells> time(SplittableRandom random, DoubleFunction<String> number) {
        if (random.nextInt(3) == 0) {
            return List.of(pick(
                    random,
                    new Cells("t", point -> number.apply(point.time() / 1000)),
                    new Cells("Time [ms]", point -> number.apply(point.time())),
                    new Cells("elapsedMicros", point -> number.apply(1000 * point.time())),
                    new Cells("timestamp", point -> number.apply((START_MS + point.time()) / 1000)),
                    new Cells("unix_time", point -> number.apply(START_MS + point.time())),
                    new Cells("time", point -> number.apply(START_MS + point.time()) + "000000")));
        }
        String[] forms = DATE_FORMS.get(random.nextInt(DATE_FORMS.size())).split("\\|", -1);
        List<String> headings = forms.length == 2
                ? List.of("Date", "Time")
                : List.of(pick(random, "time", "Timestamp (local)", "recorded_time"));
        return IntStream.range(0, forms.length)
                .mapToObj(i -> new Cells(
                        headings.get(i),
                        point -> DateTimeFormatter.ofPattern(forms[i], Locale.US)
                                .format(Instant.ofEpochMilli(START_MS + (long) point.time())
                                        .atZone(ZoneId.of("Europe/Vienna")))))
                .toList();
    }

    @SafeVarargs
    private static <T> T pick(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
