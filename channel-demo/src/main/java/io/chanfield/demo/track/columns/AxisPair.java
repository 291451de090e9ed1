package io.chanfield.demo.track.columns;

import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Column;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns of a position in a table: x and y, or longitude and latitude.
 *
 * @param kind one of SUMO's travellers, with the column of its id, or else empty
 */
public record AxisPair(NumberColumn x, NumberColumn y, String kind, Optional<Column> id) {
    AxisPair(NumberColumn x, NumberColumn y) {
        this(x, y, "", Optional.empty());
    }

    Stream<Column> columns() {
        return Stream.of(
                        Stream.of(x.column(), y.column()),
                        x.hemisphere().stream(),
                        y.hemisphere().stream(),
                        id.stream())
                .flatMap(columns -> columns);
    }

    /** Of any row, with NaN for what it lacks. */
    Point pointIn(List<String> cells, double time) {
        return new Point("", time, x.valueIn(cells), y.valueIn(cells), 0);
    }

    public String quoted() {
        return Headings.list(Stream.of(x.column(), y.column()).distinct().toList())
                .replace("', '", "' and '");
    }
}
