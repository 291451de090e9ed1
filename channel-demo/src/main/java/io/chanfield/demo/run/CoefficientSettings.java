package io.chanfield.demo.run;

import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.propagation.Geometry;
import java.util.Optional;
import java.util.function.BiFunction;

/** The coefficients that a run writes: its frequency response if it has a band, and else its taps. */
public record CoefficientSettings(double frequencyHz, Antenna site, Antenna terminal, Optional<Band> band) {

    public record Band(double widthHz, int subcarriers) {}

    /** In metres. */
    public double wavelength() {
        return Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz;
    }

    /** Turns links into taps, from any thread. */
    public BiFunction<Pair, Link, Taps> step11() {
        AntennaArray from = site.array();
        AntennaArray to = terminal.array();
        return (pair, link) -> Taps.of(
                link,
                pair.distance(),
                frequencyHz,
                from.turned(pair.bearingDeg()),
                to.turned(pair.terminal().attributes().facingDeg()));
    }

    /** With one position of each array. */
    public CoefficientSettings single() {
        return new CoefficientSettings(frequencyHz, site.single(), terminal.single(), band);
    }
}
