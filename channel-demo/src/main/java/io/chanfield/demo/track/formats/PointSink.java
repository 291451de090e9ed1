package io.chanfield.demo.track.formats;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.track.Point;
import java.io.IOException;

/** Takes the rows of a file from its reader. */
interface PointSink {
    /** An empty id stands for none. */
    void accept(Point point, Coordinates coordinates, long line) throws IOException;

    /** Counts a row that has no position. */
    void noFix();
}
