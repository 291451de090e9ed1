package io.chanfield.demo.run;

/**
 * What a run of pairs could not link.
 *
 * @param positions with no site in range, or in a run without sites, with a time that no other has
 * @param skips how often a terminal had no row at another's time, between two rows of its own
 */
public record Unlinked(long positions, long skips) {
    static final Unlinked NONE = new Unlinked(0, 0);
}
