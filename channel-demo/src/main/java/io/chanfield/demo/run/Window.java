package io.chanfield.demo.run;

import io.chanfield.demo.network.Reception;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The links that a run has in hand, in the order of the output, and their gains once they are computed. */
public final class Window {
    private final List<Pair> pairs = new ArrayList<>();

    /** Where the links of each position start, if they are links to sectors. */
    private int[] starts = new int[64];

    private int positions;

    private double[] gainsDb = {};

    /** A terminal's position, by its link to the sector or the satellite that serves it. Other satellites do not interfere. */
    public record Served(Pair pair, Reception reception) {}

    void add(Pair pair) {
        pairs.add(pair);
    }

    /** Takes the links of one position to all the sectors that it hears. */
    void addPosition(List<Pair> toSectors) {
        if (!toSectors.isEmpty()) {
            starts = positions < starts.length ? starts : Arrays.copyOf(starts, 2 * positions);
            starts[positions++] = pairs.size();
            pairs.addAll(toSectors);
        }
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
        return positions;
    }

    /** One of those positions, from 0. */
    public Point terminal(int position) {
        return pairs.get(starts[position]).terminal();
    }

    public Served served(int position) {
        int start = starts[position];
        Reception all = Reception.of(
                Arrays.copyOfRange(gainsDb, start, start + heard(position).size()));
        Pair serving = pairs.get(start + all.serving());
        return new Served(serving, serving.look().isPresent() ? Reception.of(all.couplingGainDb()) : all);
    }

    /** The links of a position to all that it hears. */
    public List<Pair> heard(int position) {
        return pairs().subList(starts[position], position + 1 < positions ? starts[position + 1] : size());
    }
}
