package io.chanfield.demo.track.columns;

import io.chanfield.demo.geo.Coordinates;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user says of a file.
 *
 * @param coordinates what its x and y are
 * @param encoding if it marks none
 * @param height of every antenna that has none in a column that the user named, in metres
 * @param aerial whether terminals may fly, so that great heights are no cause for doubt
 */
public record Hints(
        Optional<Coordinates> coordinates,
        Optional<Charset> encoding,
        Columns columns,
        OptionalDouble height,
        boolean aerial) {}
