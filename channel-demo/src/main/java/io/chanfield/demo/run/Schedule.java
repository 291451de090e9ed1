package io.chanfield.demo.run;

import io.chanfield.demo.model.Link;
import io.chanfield.demo.parallel.Workers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A way to compute the links of each window. Neither its order nor the number of threads changes a link. */
interface Schedule {
    /** Takes some links with their places in the window, from any thread. */
    @FunctionalInterface
    interface Sink {
        void accept(int[] places, List<Link> links) throws IOException;
    }

    /** A group has the places of the links that share their fields, with neighbours near each other. */
    void compute(List<Pair> window, List<int[]> groups, Workers workers, Sink sink) throws IOException;

    static List<Pair> at(int[] places, List<Pair> window) {
        return Arrays.stream(places).mapToObj(window::get).toList();
    }

    static List<int[]> inBatches(int[] places, int size) {
        return IntStream.iterate(0, from -> from < places.length, from -> from + size)
                .mapToObj(from -> Arrays.copyOfRange(places, from, Math.min(from + size, places.length)))
                .toList();
    }
}
