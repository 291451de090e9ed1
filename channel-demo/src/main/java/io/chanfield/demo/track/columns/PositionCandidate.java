package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Two columns whose headings make them a candidate for the position: x and y, or longitude and latitude. */
public record PositionCandidate(Column x, Column y, Coordinates kind) {
    /** Each heading is compared with each other, which must not take long in a very wide file. */
    private static final int MOST_COMPARED = 500;

    static Optional<PositionCandidate> byName(Table table, Coordinates kind) {
        return kind == Coordinates.DEGREES
                ? byName(table, Headings.LONGITUDE, Headings.LATITUDE, kind)
                : byName(table, Headings.X, Headings.Y, kind);
    }

    static Optional<PositionCandidate> byName(Table table, List<String> x, List<String> y, Coordinates kind) {
        return table.column(x)
                .flatMap(first -> table.column(y).map(second -> new PositionCandidate(first, second, kind)));
    }

    /**
     * The two columns that alone have an axis among their words, such as 'GPS Latitude'. If more have, the pairs whose headings
     * differ in nothing else. Axes of anything but a position, such as acc_x, do not count.
     */
    static List<PositionCandidate> byWords(List<Column> columns, Coordinates kind) {
        List<Column> possible = columns.stream().filter(Headings::mayBePosition).toList();
        List<String> xWords = kind == Coordinates.DEGREES ? Headings.LONGITUDE : Headings.X;
        List<String> yWords = kind == Coordinates.DEGREES ? Headings.LATITUDE : Headings.Y;
        List<Column> xs = Headings.withWord(possible, xWords);
        List<Column> ys = Headings.withWord(possible, yWords);
        if (xs.size() == 1 && ys.size() == 1) {
            return xs.equals(ys) ? List.of() : List.of(new PositionCandidate(xs.get(0), ys.get(0), kind));
        }
        List<Column> among = possible.stream()
                .limit(MOST_COMPARED)
                .filter(Headings::mayBeOneOfSeveralPositions)
                .toList();
        return among.stream()
                .flatMap(x ->
                        Headings.sibling(x, xWords, among, yWords).stream().map(y -> new PositionCandidate(x, y, kind)))
                .toList();
    }

    /** Whether some pairs are the whole degrees, the minutes and perhaps the seconds of one position, side by side. */
    static boolean areSexagesimal(List<PositionCandidate> pairs, FirstRows rows) {
        return pairs.size() > 1
                && IntStream.range(1, pairs.size())
                        .allMatch(i -> pairs.get(i).kind == Coordinates.DEGREES
                                && divides(pairs.get(i - 1).x, pairs.get(i).x, rows)
                                && divides(pairs.get(i - 1).y, pairs.get(i).y, rows));
    }

    private static boolean divides(Column whole, Column sixtieths, FirstRows rows) {
        return sixtieths.index() == whole.index() + 1
                && Arrays.stream(rows.numbers(whole)).noneMatch(value -> Math.abs(value % 1) > 0)
                && Arrays.stream(rows.numbers(sixtieths)).noneMatch(value -> value < 0 || value > 60);
    }

    ColumnKey xKey() {
        return kind == Coordinates.DEGREES ? ColumnKey.LON : ColumnKey.X;
    }

    ColumnKey yKey() {
        return kind == Coordinates.DEGREES ? ColumnKey.LAT : ColumnKey.Y;
    }

    /** Those of {@link Columns#with} that name it. */
    public String[] items(List<Column> all, String suffix) {
        return new String[] {Columns.item(xKey(), x, all, suffix), Columns.item(yKey(), y, all, suffix)};
    }

    String quoted() {
        return Headings.quote(x) + " and " + Headings.quote(y);
    }

    boolean hasFix(List<String> row) {
        Point point = pointIn(row);
        return Double.isFinite(point.x() + point.y()) && (kind == Coordinates.METRES || point.y() != 0);
    }

    boolean moves(List<List<String>> rows) {
        return pathLength(rows.stream().filter(this::hasFix).toList()) > 0;
    }

    /** In metres, through rows that each have a fix. */
    double pathLength(List<List<String>> rows) {
        return IntStream.range(1, rows.size())
                .mapToDouble(i -> kind.roughMetres(pointIn(rows.get(i - 1)), pointIn(rows.get(i))))
                .sum();
    }

    private Point pointIn(List<String> row) {
        return new Point("", 0, DecimalMark.valueOf(row.get(x.index())), DecimalMark.valueOf(row.get(y.index())), 0);
    }
}
