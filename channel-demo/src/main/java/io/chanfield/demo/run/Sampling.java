package io.chanfield.demo.run;

import java.util.HashMap;
import java.util.Map;

/**
 * Whether a run's positions resolve the fading. The Doppler shift reaches the speed over the wavelength, so a link's ends may
 * together move by half a wavelength from one row to the next.
 */
public final class Sampling {
    /** Links whose last row is kept. A run may have millions, which must not fill the heap. */
    private static final int WATCHED = 10_000;

    /** Fewer long steps than this share are taken for gaps in a log, or for pairs that were out of range. */
    private static final double GAPS = 0.05;

    private final double longestMetres;
    private final boolean bothEnds;
    private final Map<Pair.Names, Pair> last = new HashMap<>();
    private long moves;
    private long longMoves;
    private double topSpeed;

    Sampling(double wavelength, boolean bothEnds) {
        longestMetres = wavelength / 2;
        this.bothEnds = bothEnds;
    }

    /** Takes the run's links in order. */
    void see(Pair pair) {
        Pair before = last.size() < WATCHED ? last.put(pair.names(), pair) : last.replace(pair.names(), pair);
        if (before == null) {
            return;
        }
        double metres = pair.travelFrom(before, bothEnds);
        double seconds = Math.abs(pair.terminal().time() - before.terminal().time());
        if (metres > 0 && seconds > 0) {
            moves++;
            longMoves += metres > longestMetres ? 1 : 0;
            topSpeed = Math.max(topSpeed, metres / seconds);
        }
    }

    public boolean isTooCoarse() {
        return coarseShare() > GAPS;
    }

    /** Of the steps in which a link moves, those of over half a wavelength. NaN if there are none. */
    public double coarseShare() {
        return (double) longMoves / (double) moves;
    }

    /** The longest interval that resolves the fading of the fastest link, in seconds. */
    public double longestInterval() {
        return longestMetres / topSpeed;
    }
}
