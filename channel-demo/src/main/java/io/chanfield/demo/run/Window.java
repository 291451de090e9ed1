package io.chanfield.demo.run;

import io.chanfield.demo.network.Reception;
import java.util.Arrays;
import java.util.List;

/** The links that a run has in hand, in the order of the output, and their gains once they are computed. */
final class Window {
    final List<Pair> pairs;

    /** The number of links in earlier windows. */
    final long before;

    final double[] gainsDb;

    private final int sectors;

    /** Under sites, each position has a link to each of so many sectors. Between vehicles there are none. */
    Window(List<Pair> pairs, long before, int sectors) {
        this.pairs = pairs;
        this.before = before;
        this.sectors = sectors;
        gainsDb = new double[pairs.size()];
    }

    int positions() {
        return sectors == 0 ? 0 : pairs.size() / sectors;
    }

    Reception reception(int position) {
        return Reception.of(Arrays.copyOfRange(gainsDb, position * sectors, (position + 1) * sectors));
    }

    Pair pair(int position, int sector) {
        return pairs.get(position * sectors + sector);
    }
}
