package io.chanfield.demo.run;

import java.util.List;

/**
 * What a run of pairs or satellites could not link.
 *
 * @param positions with no site in range or no satellite in view, or in a run without sites, with a time that no other has
 * @param skips how often a terminal had no row at another's time, between two rows of its own
 * @param movingSites the ids of those that had no terminal in range during their track
 * @param partlyHeard positions with some of the sites in range, but not all
 */
public record Unlinked(long positions, long skips, List<String> movingSites, long partlyHeard) {
    static final Unlinked NONE = new Unlinked(0, 0, List.of(), 0);
}
