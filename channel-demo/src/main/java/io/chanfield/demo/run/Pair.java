package io.chanfield.demo.run;

import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import java.util.Optional;

/**
 * The ends of one link: a site or its nearest copy and a terminal, or those of a reciprocal pair.
 *
 * @param sector of the site, from 1
 * @param bearingDeg of the sector or of the first terminal
 * @param course under procedure A, a number that the rows of one followed link share
 * @param known what the run knows of the link beyond its rows: the vehicles in the way, and that a site is one
 * @param look present if the site is a satellite, which then stands at the end of the vector to it
 */
public record Pair(
        Point site, Point terminal, int sector, double bearingDeg, long course, Known known, Optional<Look> look) {
    /** What the rows of one link have in common. */
    public record Names(String site, String terminal) {}

    Pair(Point site, Point terminal, int sector, double bearingDeg) {
        this(site, terminal, sector, bearingDeg, 0, Known.NOTHING, Optional.empty());
    }

    public Pair(Point site, Point terminal) {
        this(site, terminal, 1, site.attributes().facingDeg());
    }

    static Pair of(Look look, Point terminal) {
        Point satellite = new Point(
                look.satellite().name(),
                terminal.time(),
                terminal.x() + look.east(),
                terminal.y() + look.north(),
                terminal.z() + look.up());
        return new Pair(satellite, terminal, 1, 0, 0, Known.NOTHING, Optional.of(look));
    }

    public Pair with(Point otherSite, Point otherTerminal) {
        return new Pair(otherSite, otherTerminal, sector, bearingDeg, course, known, look);
    }

    Pair on(long otherCourse) {
        return new Pair(site, terminal, sector, bearingDeg, otherCourse, known, look);
    }

    public Pair knowing(Known other) {
        return new Pair(site, terminal, sector, bearingDeg, course, other, look);
    }

    public AntennaArray atSite(Mounts mounts) {
        return mounts.atSite(bearingDeg, look);
    }

    public AntennaArray atTerminal(Mounts mounts) {
        return mounts.atTerminal(terminal.attributes().facingDeg(), look);
    }

    public Names names() {
        return new Names(site.id(), terminal.id());
    }

    /** A link is as blocked as the worse of its two rows says. */
    Attributes.Sight sight() {
        Attributes.Sight first = site.attributes().sight();
        Attributes.Sight second = terminal.attributes().sight();
        return first.compareTo(second) >= 0 ? first : second;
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
