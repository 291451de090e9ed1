package io.chanfield.demo.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Takes the links of each window in any order, and writes them in the order of the input. */
public interface LinkWriter extends Closeable {
    default void startWindow(int links) {}

    /** From any thread. */
    void put(List<Row> rows) throws IOException;

    default void finishWindow(Window window) throws IOException {}

    @Override
    default void close() throws IOException {}
}
