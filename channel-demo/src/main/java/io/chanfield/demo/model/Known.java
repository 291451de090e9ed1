package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Orientation;
import io.chanfield.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What a simulator knows of a link from its own map. Whatever it leaves open is drawn. Immutable.
 *
 * <pre>{@code
 * Link link = site.link(120, 35, 4.5, Known.NOTHING.sight(LinkState.NLOS).indoors(7.5));
 * }</pre>
 *
 * <p>A link that is told what it would have drawn keeps its bits, unless it would have been a blend. What it is told goes before the builder's
 * {@link ModelBuilder#surroundings}, {@link ModelBuilder#state} and {@link ModelBuilder#indoorShare}, and a link whose sight is known is not blended by
 * {@link ModelBuilder#softLos}.
 */
public final class Known {
    /** Leaves everything to be drawn. */
    public static final Known NOTHING =
            new Known(KnownSight.ANY, KnownPlace.ANYWHERE, KnownPlace.ANYWHERE, Orientation.LEVEL, 0);

    private static final double MAX_VEHICLE_HEIGHT = 100;

    final KnownSight sight;

    /** The first end of a pair, and the second or the terminal. */
    final KnownPlace first;

    final KnownPlace second;
    final Orientation orientation;
    final double seconds;

    private Known(KnownSight sight, KnownPlace first, KnownPlace second, Orientation orientation, double seconds) {
        this.sight = sight;
        this.first = first;
        this.second = second;
        this.orientation = orientation;
        this.seconds = seconds;
    }

    /**
     * Adds whether the path is clear. For an indoor terminal this is about the outdoor part of the path.
     *
     * @param state LOS or NLOS, or between vehicles NLOSv
     * @return this knowledge, with that
     */
    public Known sight(LinkState state) {
        if (Require.present("state", state) == LinkState.O2I) {
            throw new IllegalArgumentException("the sight of a link is LOS, NLOS or NLOSv; for O2I, call indoors()");
        }
        return with(sight.in(state));
    }

    /**
     * Adds that no building is in the way, in the place of any {@link #sight}. That is LOS, except that in V2V other vehicles may still block the path.
     *
     * @return this knowledge, with that
     * @since 0.3.0
     */
    public Known clear() {
        return with(sight.cleared());
    }

    /**
     * Adds which vehicles are on the path of a V2V link. Unless its {@link #sight} is known, it is then NLOSv, or LOS if there is none. The loss of
     * NLOSv is that of TR 37.885 for this height.
     *
     * @param heightMetres of the tallest one, up to 100 m; 0 if there is none
     * @return this knowledge, with that
     * @since 0.3.0
     */
    public Known behindVehicle(double heightMetres) {
        return with(sight.behind(
                OptionalDouble.of(Require.between("the vehicle's height", heightMetres, 0, MAX_VEHICLE_HEIGHT))));
    }

    /** {@return this knowledge, and that the terminal, or a pair's second end, is not behind a building's wall} */
    public Known outdoors() {
        return with(first, KnownPlace.OUTDOORS);
    }

    /** {@return this knowledge, and that the terminal, or a pair's second end, is in a building, at a depth that is drawn} */
    public Known indoors() {
        return with(first, KnownPlace.INDOORS);
    }

    /**
     * Adds that the terminal, or a pair's second end, is in a building, and how deep. Its floor follows from its height.
     *
     * @param distanceMetres the distance that the path runs indoors, from 0 to 1,000 m
     * @return this knowledge, with that
     */
    public Known indoors(double distanceMetres) {
        return with(first, KnownPlace.indoorsBy(distanceMetres));
    }

    /**
     * Says of a pair's first end what {@link #outdoors} says of its second. A site's link does not use it.
     *
     * @return this knowledge, with that
     * @since 0.3.0
     */
    public Known firstOutdoors() {
        return with(KnownPlace.OUTDOORS, second);
    }

    /**
     * Adds that a pair's first end is a site, such as a roadside unit or a relay. It is outdoors, and ignores any building of the map that it stands in.
     *
     * @return this knowledge, with that
     * @since 0.4.0
     */
    public Known firstAtSite() {
        return with(KnownPlace.SITE, second);
    }

    /**
     * Says of a pair's first end what {@link #indoors()} says of its second. A site's link does not use it.
     *
     * @return this knowledge, with that
     * @since 0.3.0
     */
    public Known firstIndoors() {
        return with(KnownPlace.INDOORS, second);
    }

    /**
     * Says of a pair's first end what {@link #indoors(double)} says of its second. A site's link does not use it.
     *
     * @param distanceMetres the distance that the path runs in that end's building, from 0 to 1,000 m
     * @return this knowledge, with that
     * @since 0.3.0
     */
    public Known firstIndoors(double distanceMetres) {
        return with(KnownPlace.indoorsBy(distanceMetres), second);
    }

    /**
     * Adds that both ends are in one building, and that the path stays inside it. The link is NLOS, with the indoor loss of its length
     * and no outer wall.
     *
     * @param lengthMetres the length of the path, from 0 to 1,000 m
     * @return this knowledge, with that
     * @since 0.4.0
     */
    public Known inOneBuilding(double lengthMetres) {
        KnownPlace both = KnownPlace.indoorsAllOf(lengthMetres);
        return with(both, both).sight(LinkState.NLOS);
    }

    /**
     * Adds how the terminal is held, which places its user's body under {@link Blockage}. Otherwise it is upright and faces
     * +x. The angles are those of clause 7.1, as for the terminal's antenna array.
     *
     * @param bearingDeg from +x towards +y, in degrees
     * @param downtiltDeg in degrees; positive points down
     * @param slantDeg about the direction that it faces, in degrees
     * @return this knowledge, and the orientation
     */
    public Known oriented(double bearingDeg, double downtiltDeg, double slantDeg) {
        Orientation axes = Orientation.of(
                Require.finite("bearingDeg", bearingDeg),
                Require.finite("downtiltDeg", downtiltDeg),
                Require.finite("slantDeg", slantDeg));
        return new Known(sight, first, second, axes, seconds);
    }

    /**
     * Adds the time, with which the blockers of {@link Blockage} move. Otherwise it is 0.
     *
     * @param timeSeconds from any origin, in seconds
     * @return this knowledge, and the time
     */
    public Known at(double timeSeconds) {
        return new Known(sight, first, second, orientation, Require.between("timeSeconds", timeSeconds, -1e300, 1e300));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Known known
                && sight.equals(known.sight)
                && first.equals(known.first)
                && second.equals(known.second)
                && orientation.equals(known.orientation)
                && Double.compare(seconds, known.seconds) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(sight, first, second, orientation, seconds);
    }

    @Override
    public String toString() {
        return "Known[" + sight + ", " + (first.equals(KnownPlace.ANYWHERE) ? "" : "from " + first + " to ") + second
                + (orientation.equals(Orientation.LEVEL) ? "" : ", " + orientation)
                + (seconds == 0 ? "" : ", at " + seconds + " s") + "]";
    }

    boolean staysIndoors() {
        return first.kind() == KnownPlace.Kind.WHOLE_PATH && second.kind() == first.kind();
    }

    /** With this sight, unless it has one. */
    Known orSight(LinkState state) {
        return sight.state().isPresent() ? this : sight(state);
    }

    Known with(KnownSight other) {
        return new Known(other, first, second, orientation, seconds);
    }

    Known with(KnownPlace otherFirst, KnownPlace otherSecond) {
        return new Known(sight, otherFirst, otherSecond, orientation, seconds);
    }

    /** Of the same pair, from its other end. */
    Known swapped() {
        return with(second, first);
    }

    static List<Known> nothingOf(Positions terminals) {
        return Collections.nCopies(terminals.size(), NOTHING);
    }

    /** Checks that there is one for each position, and that the scenario has such links. */
    static Known[] checked(List<Known> known, int count, Scenario scenario) {
        Require.length("known", Require.present("known", known).size(), count, "position");
        Known[] all = known.toArray(Known[]::new);
        for (Known each : all) {
            Require.present("an element of known", each).check(scenario.profile);
        }
        return all;
    }

    void check(Profile profile) {
        if ((first.isIndoors() || second.isIndoors()) && !profile.hasIndoors()) {
            throw new IllegalArgumentException(
                    profile.label() + " has no outdoor-to-indoor links, so no terminal can be told that it is indoors");
        }
        if (sight.vehicleHeight().isPresent() && !profile.has(LinkState.NLOSV)) {
            throw new IllegalArgumentException(
                    profile.label() + " has no NLOSv state, so no vehicle can be in the way");
        }
        if (sight.state().isPresent() && !profile.has(sight.state().get())) {
            throw new IllegalArgumentException(
                    profile.label() + " has no " + sight.state().get().label() + " state");
        }
    }
}
