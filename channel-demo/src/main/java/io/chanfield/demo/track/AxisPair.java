package io.chanfield.demo.track;

import io.chanfield.internal.io.Column;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns of a position in a CSV file.
 *
 * @param kind one of SUMO's travellers, with the column of its id, or else empty
 */
record AxisPair(Column x, Column y, String kind, Optional<Column> id) {
    AxisPair(Column x, Column y) {
        this(x, y, "", Optional.empty());
    }

    Stream<Column> columns() {
        return Stream.concat(Stream.of(x, y), id.stream());
    }

    String quoted() {
        return Headings.quote(x) + " and " + Headings.quote(y);
    }
}
