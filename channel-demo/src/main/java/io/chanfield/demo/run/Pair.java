package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;

/**
 * The ends of one link: a site or its nearest copy and a terminal, or two vehicles.
 *
 * @param sector of the site, from 1
 */
record Pair(Point site, Point terminal, int sector, double bearingDeg) {
    Pair(Point site, Point terminal) {
        this(site, terminal, 1, 0);
    }

    Pair with(Point otherSite, Point otherTerminal) {
        return new Pair(otherSite, otherTerminal, sector, bearingDeg);
    }

    double distance() {
        return site.distanceTo(terminal);
    }
}
