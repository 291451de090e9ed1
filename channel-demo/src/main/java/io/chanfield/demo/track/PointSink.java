package io.chanfield.demo.track;

import java.io.IOException;

/** Takes the rows of a file from its reader. An empty id stands for none. */
@FunctionalInterface
interface PointSink {
    void accept(Point point) throws IOException;
}
