package io.chanfield.demo.run;

import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.propagation.Geometry;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The coefficients that a run writes: its frequency response if it has a band, and else its taps.
 *
 * @param fast whether they go through held anchors
 */
public record CoefficientSettings(
        double frequencyHz, Antenna site, Antenna terminal, Optional<Band> band, boolean fast) {
    public record Band(double widthHz, int subcarriers) {}

    /** In metres. */
    public double wavelength() {
        return Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz;
    }

    public Mounts mounts() {
        return new Mounts(site.array(), terminal.array(), terminal.isDish());
    }

    /** Turns a model's links into taps, from any thread. */
    public BiFunction<Pair, Link, Taps> step11(LinkSupplier model) {
        Mounts mounts = mounts();
        return (pair, link) -> {
            AntennaArray from = pair.atSite(mounts);
            AntennaArray to = pair.atTerminal(mounts);
            // On the ground the fields are not needed, and asking for them could build a site anew.
            return pair.look().isPresent()
                    ? model.fields(pair).taps(link, pair.distance(), from, to)
                    : Taps.of(link, pair.distance(), frequencyHz, from, to);
        };
    }

    /** With one position of each array. */
    public CoefficientSettings single() {
        return new CoefficientSettings(frequencyHz, site.single(), terminal.single(), band, fast);
    }
}
