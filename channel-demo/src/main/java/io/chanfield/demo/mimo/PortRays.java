package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.ClusterTaps;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.Cosines;
import io.chanfield.demo.antenna.sum.Lanes;
import io.chanfield.demo.antenna.sum.Workspace;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.propagation.Directions;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.RaySource;
import java.util.Arrays;
import java.util.Optional;

/**
 * The rays of one source, taken through both ends' antennas once for all slots: each ray's coefficient at the first ports,
 * and its directions. A slot then needs one phasor for each ray, for the way from the source to the link's own ends.
 *
 * <p>Single precision holds the phase of a way of some hundred wavelengths. Of any longer one, the nearest multiple of
 * {@link #STRETCH} is put into the coefficients in double precision. That depends on the position alone, so nothing here
 * has a history.
 *
 * <p>A simulator may hold tens of thousands of channels, so two things are kept only once a link has needed them: the
 * directions of departure, and the elements' coefficients, from which new beams are formed.
 */
final class PortRays {
    /** In wavelengths. */
    static final double STRETCH = 1024;

    /** What a link has needed so far. */
    record Needs(boolean departures, boolean newBeams) {}

    private final Moves origin;
    private final Cosines arrivals;
    private final Optional<Cosines> departures;

    /** At the arrays' first positions, as [site's polarisation][terminal's]. */
    private final Optional<Lanes[][]> ofElements;

    /** At their first ports, likewise. */
    private Lanes[][] ofPorts = new Lanes[1][0];

    private Antennas antennas;

    /** The origin is the way from the source's ends that the coefficients include, in wavelengths. */
    PortRays(RaySource<Ray> source, double frequencyHz, Moves origin, Antennas antennas, Needs needs) {
        this.origin = origin;
        Waves waves = Waves.of(source.rays(), frequencyHz);
        Moves corners = new Moves(Antennas.corner(antennas.site()), Antennas.corner(antennas.terminal()));
        Directions out = waves.departures.directions();
        Directions in = waves.arrivals.directions();
        Lanes[][] elements = firstElements(
                new ArrayResponse(antennas.site().onePosition(), out),
                new ArrayResponse(antennas.terminal().onePosition(), in),
                waves.after(origin.plus(corners).times(Geometry.EXACT_SPEED_OF_LIGHT / frequencyHz)),
                in.size());
        Cosines atSite = Cosines.of(out, antennas.site().orientation);
        arrivals = Cosines.of(in, antennas.terminal().orientation);
        departures = Optional.of(atSite).filter(unused -> needs.departures || needs.newBeams);
        ofElements = Optional.of(elements).filter(unused -> needs.newBeams);
        form(elements, atSite, antennas);
    }

    /** Takes on other ports or weights if need be, and tells whether this can serve at all. */
    boolean adaptTo(Moves otherOrigin, Antennas others, Needs needs) {
        if (!origin.equals(otherOrigin) || (needs.departures && departures.isEmpty())) {
            return false;
        }
        if (others.equals(antennas)) {
            return true;
        }
        if (ofElements.isEmpty() || !others.haveTheElementsOf(antennas)) {
            return false;
        }
        form(ofElements.get(), departures.orElseThrow(), others);
        return true;
    }

    /**
     * Sums the rays into taps for every pair of ports.
     *
     * @param rest of the way from the origin to the link's ends, in wavelengths
     */
    void sum(Moves rest, ClusterTaps clusters, Coefficients taps) {
        Workspace workspace = Workspace.cleared();
        AntennaArray site = antennas.site();
        AntennaArray terminal = antennas.terminal();
        int count = arrivals.ahead().length;
        float[] turns = workspace.row(count);
        clusters.writeTurns(turns);
        arrivals.addShortening(terminal.orientation.toLocal(rest.terminal()), turns);
        if (rest.movesSite()) {
            departures.orElseThrow().addShortening(site.orientation.toLocal(rest.site()), turns);
        }
        Lanes phasors = workspace.lanes(count).setPhasors(turns, 1, 0);

        PortWalk walk = new PortWalk(clusters, taps, workspace);
        walk.add(terminal, arrivals, site.size());
        departures.ifPresent(rays -> walk.add(site, rays, 1));
        Lanes first = workspace.lanes(count);
        for (int s = 0; s < ofPorts.length; s++) {
            for (int u = 0; u < ofPorts[s].length; u++) {
                walk.from(first.setProduct(ofPorts[s][u], phasors), u * site.size() + s);
            }
        }
    }

    private void form(Lanes[][] elements, Cosines atSite, Antennas with) {
        Workspace workspace = Workspace.cleared();
        Lanes[][] formed = new Beamforming(with.terminal(), arrivals, workspace)
                .through(new Beamforming(with.site(), atSite, workspace).through(elements));
        // New arrays in every slot would keep the garbage collector copying them.
        if (ofPorts.length != formed.length || ofPorts[0].length != formed[0].length) {
            ofPorts = newLanes(formed.length, formed[0].length, formed[0][0].count());
        }
        for (int s = 0; s < formed.length; s++) {
            for (int u = 0; u < formed[s].length; u++) {
                ofPorts[s][u].set(formed[s][u]);
            }
        }
        antennas = with;
    }

    /** 7.5-22 for one position of each array. */
    private static Lanes[][] firstElements(ArrayResponse site, ArrayResponse terminal, Matrices matrices, int count) {
        Lanes[][] all = newLanes(site.fields.length, terminal.fields.length, count);
        for (int s = 0; s < all.length; s++) {
            for (int u = 0; u < all[s].length; u++) {
                Matrices.Products couplings = matrices.between(terminal, u, site, s);
                for (int ray = 0; ray < count; ray++) {
                    double amplitude = Math.sqrt(site.patternPower(ray) * terminal.patternPower(ray));
                    all[s][u].real()[ray] = (float) (amplitude * couplings.real()[ray]);
                    all[s][u].imaginary()[ray] = (float) (amplitude * couplings.imaginary()[ray]);
                }
            }
        }
        return all;
    }

    private static Lanes[][] newLanes(int sitePolarisations, int terminalPolarisations, int count) {
        Lanes[][] all = new Lanes[sitePolarisations][terminalPolarisations];
        for (Lanes[] row : all) {
            Arrays.setAll(row, u -> new Lanes(count));
        }
        return all;
    }
}
