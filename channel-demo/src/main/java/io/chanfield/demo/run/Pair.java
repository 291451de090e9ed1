package io.chanfield.demo.run;

import io.chanfield.demo.track.Point;

/** The ends of one link: a site and a terminal, or two vehicles. */
record Pair(Point site, Point terminal) {}
