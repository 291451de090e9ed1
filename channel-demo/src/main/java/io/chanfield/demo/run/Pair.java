package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;

/**
 * The ends of one link: a site or its nearest copy and a terminal, or those of a reciprocal pair.
 *
 * @param sector of the site, from 1
 * @param bearingDeg of the sector or of the first terminal
 * @param course under procedure A, a number that the rows of one followed link share
 */
public record Pair(Point site, Point terminal, int sector, double bearingDeg, long course) {
    /** What the rows of one link have in common. */
    public record Names(String site, String terminal) {}

    Pair(Point site, Point terminal, int sector, double bearingDeg) {
        this(site, terminal, sector, bearingDeg, 0);
    }

    public Pair(Point site, Point terminal) {
        this(site, terminal, 1, site.attributes().facingDeg());
    }

    public Pair with(Point otherSite, Point otherTerminal) {
        return new Pair(otherSite, otherTerminal, sector, bearingDeg, course);
    }

    Pair on(long otherCourse) {
        return new Pair(site, terminal, sector, bearingDeg, otherCourse);
    }

    public Names names() {
        return new Names(site.id(), terminal.id());
    }

    boolean hasEndsOf(Pair other) {
        return terminal.equals(other.terminal) && site.equals(other.site);
    }

    /** How far the terminal is from where it was in another row, in metres, or both ends added up. */
    public double travelFrom(Pair before, boolean bothEnds) {
        return before.terminal.distanceTo(terminal) + (bothEnds ? before.site.distanceTo(site) : 0);
    }

    /** Of the terminal, or of the higher of both ends, in metres. */
    public double height(boolean bothEnds) {
        return bothEnds ? Math.max(site.z(), terminal.z()) : terminal.z();
    }

    public double distance() {
        return site.distanceTo(terminal);
    }
}
