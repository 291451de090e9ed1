package io.chanfield.demo.run.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps every n-th item, doubling n whenever it holds too many. */
final class EvenSample<T> {
    final List<T> kept = new ArrayList<>();
    private final int most;
    private long seen;

    /** A power of two. */
    private long stride = 1;

    EvenSample(int most) {
        this.most = most;
    }

    void add(T item) {
        if ((seen++ & (stride - 1)) == 0 && kept.add(item) && kept.size() > most) {
            List<T> even = IntStream.range(0, (kept.size() + 1) / 2)
                    .mapToObj(i -> kept.get(2 * i))
                    .toList();
            kept.clear();
            kept.addAll(even);
            stride *= 2;
        }
    }
}
