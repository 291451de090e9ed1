package io.chanfield.demo.track;

import java.io.IOException;
import java.util.List;

/** A pass over some positions, in metres. */
@FunctionalInterface
public interface Cursor {
    /** The next ones, up to a number; none at the end. */
    List<Point> next(int most) throws IOException;
}
