package io.chanfield.demo.run;

import io.chanfield.demo.network.Reception;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The links that a run has in hand, in the order of the output, and their gains once they are computed. */
public final class Window {
    private final List<Pair> pairs = new ArrayList<>();

    /** Where the links of each position start, if they are links to sectors. */
    private final BitSet starts = new BitSet();

    private double[] gainsDb = {};

    /** A terminal's position, by its link to the sector that serves it. */
    public record Served(Pair pair, Reception reception) {}

    void add(Pair pair) {
        pairs.add(pair);
    }

    /** Takes the links of one position to all the sectors that it hears. */
    void addPosition(List<Pair> toSectors) {
        starts.set(pairs.size(), !toSectors.isEmpty());
        pairs.addAll(toSectors);
    }

    int size() {
        return pairs.size();
    }

    public List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    /** Takes the gain of each link, with its sector's port. */
    void computed(double[] linkGainsDb) {
        gainsDb = linkGainsDb;
    }

    /** The positions that hear a sector. Links between terminals have none. */
    public int positions() {
        return starts.cardinality();
    }

    /** The place of each of those positions' first link. */
    public IntStream starts() {
        return starts.stream();
    }

    /** The position whose links start at a place. */
    public Served served(int start) {
        int next = starts.nextSetBit(start + 1);
        Reception reception = Reception.of(Arrays.copyOfRange(gainsDb, start, next < 0 ? size() : next));
        return new Served(pairs.get(start + reception.serving()), reception);
    }
}
