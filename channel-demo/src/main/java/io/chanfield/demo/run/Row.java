package io.chanfield.demo.run;

import io.chanfield.demo.model.Link;

/**
 * A row of links.csv.
 *
 * @param index among all rows, from 0
 * @param place in its window
 * @param gainDb of the link and the site's port
 * @param fadedGainDb the same with the fading of a packet, if the run has that
 */
public record Row(long index, int place, Pair pair, Link link, double gainDb, double fadedGainDb) {}
