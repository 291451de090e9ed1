package io.chanfield.demo.orbit;

import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.orbit.elements.ElementFile;
import io.chanfield.demo.orbit.elements.Elements;
import io.chanfield.demo.orbit.elements.Motion;
import io.chanfield.demo.orbit.elements.Sgp4;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some satellites: those of a file, a Walker shell, or a single one that stands still. Immutable.
 *
 * @since 0.4.0
 */
public final class Constellation {
    /** In m³/s². */
    private static final double GRAVITY = 3.986004418e14;

    private static final double GEOSTATIONARY_RADIUS = 42_164_170;

    /** That of TR 38.811, in metres. */
    private static final double MEAN_RADIUS = 6_371_000;

    /** Up to this eccentricity, an orbit in deep space keeps within 0.1 degrees for that long. */
    private static final double ROUND = 0.02;

    private static final Duration FRESH = Duration.ofDays(14);

    private record Named(String name, Function<Instant, Optional<Motion>> orbit) implements Satellite {
        @Override
        public Optional<OrbitState> at(Instant time) {
            return orbit.apply(Require.present("time", time)).map(OrbitState::of);
        }
    }

    private final List<Satellite> satellites;

    /** Of a file, in the order of the satellites. */
    private final List<Elements> elements;

    private final int superseded;

    private Constellation(List<? extends Satellite> satellites, List<Elements> elements, int superseded) {
        this.satellites = List.copyOf(satellites);
        this.elements = elements;
        this.superseded = superseded;
    }

    /**
     * Reads elements, which SGP4 then propagates. Of a satellite that comes several times, the newest epoch counts.
     *
     * @param file with TLE, or OMM as CSV or JSON, for up to 200,000 satellites
     * @return its satellites. One whose name is missing or shared gets its catalogue number
     * @throws IOException if reading fails
     * @throws IllegalArgumentException if the file is missing or has a mistake, such as a wrong checksum
     */
    public static Constellation read(Path file) throws IOException {
        List<Elements> all = ElementFile.read(Input.of(Require.present("file", file)));
        Map<String, Elements> newest = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Elements each = all.get(i);
            String key =
                    !each.number().isEmpty() ? each.number() : each.name().isEmpty() ? "row " + (i + 1) : each.name();
            newest.merge(key, each, (old, other) -> other.epoch().isAfter(old.epoch()) ? other : old);
        }
        Map<String, Long> uses =
                newest.values().stream().collect(Collectors.groupingBy(Elements::name, Collectors.counting()));
        List<Named> satellites = new ArrayList<>();
        newest.forEach((key, each) -> satellites.add(new Named(
                each.name().isEmpty() ? key : uses.get(each.name()) > 1 ? each.name() + " " + key : each.name(),
                new Sgp4(each)::at)));
        return new Constellation(satellites, List.copyOf(newest.values()), all.size() - newest.size());
    }

    /**
     * Returns a Walker delta shell, on circular Kepler orbits. The second satellite of the third plane is named P3S2.
     *
     * @param inclinationDeg from 0 to 180 degrees
     * @param count of all satellites, up to 200,000
     * @param planes among which they are divided evenly
     * @param phasing from 0 to one less than the planes
     * @param altitudeMetres above the equator, from 100 to 50,000 km, in metres
     * @param start when the first satellite crosses the equator northwards, at longitude 0
     * @return the shell
     */
    public static Constellation walker(
            double inclinationDeg, int count, int planes, int phasing, double altitudeMetres, Instant start) {
        double inclination = Math.toRadians(Require.between("the inclination in degrees", inclinationDeg, 0, 180.0));
        Require.between(
                "the number of planes", planes, 1, Require.between("the number of satellites", count, 1, 200_000));
        Require.between("the phasing", phasing, 0, planes - 1);
        Require.present("start", start);
        if (count % planes != 0) {
            throw new IllegalArgumentException(
                    count + " satellites cannot be divided evenly among " + planes + " planes");
        }
        double radius = Projection.EQUATORIAL_RADIUS + altitude(altitudeMetres);
        double speed = Math.sqrt(GRAVITY / radius);
        List<Named> shell = new ArrayList<>();
        for (int plane = 0; plane < planes; plane++) {
            for (int place = 0; place < count / planes; place++) {
                double node = 2 * Math.PI * plane / planes;
                double anomaly = 2 * Math.PI * ((double) place * planes + (double) plane * phasing) / count;
                shell.add(new Named("P" + (plane + 1) + "S" + (place + 1), time -> {
                    double t = Motion.secondsBetween(start, time);
                    return Optional.of(Motion.inOrbit(
                                    node - Motion.EARTH_RATE * t,
                                    inclination,
                                    anomaly + speed / radius * t,
                                    radius,
                                    0,
                                    speed)
                            .overTheGround());
                }));
            }
        }
        return new Constellation(shell, List.of(), 0);
    }

    /**
     * Returns one geostationary satellite, named geo.
     *
     * @param longitudeDeg east of Greenwich, in degrees
     * @return the satellite alone
     */
    public static Constellation geostationary(double longitudeDeg) {
        return still(
                "geo",
                Vector.towards(90, Require.between("the longitude in degrees", longitudeDeg, -180, 360.0))
                        .times(GEOSTATIONARY_RADIUS));
    }

    /**
     * Returns one satellite that stands still, named fixed, as in the standard's drops. Its distance is that of equation 6.6-3 of TR 38.811.
     *
     * @param ground from whose origin it is seen
     * @param azimuthDeg as on a compass, in degrees
     * @param elevationDeg from 1 to 90 degrees
     * @param altitudeMetres from 100 to 50,000 km, in metres
     * @return the satellite alone
     */
    public static Constellation fixed(Ground ground, double azimuthDeg, double elevationDeg, double altitudeMetres) {
        Vector up = Vector.towards(
                90 - Require.between("the elevation in degrees", elevationDeg, 1, 90.0),
                90 - Require.between("the azimuth in degrees", azimuthDeg, -360, 360.0));
        double h = altitude(altitudeMetres);
        double below = MEAN_RADIUS * up.z();
        return still(
                "fixed",
                Require.present("ground", ground)
                        .fromOrigin(up.times(Math.sqrt(below * below + h * h + 2 * h * MEAN_RADIUS) - below)));
    }

    /** {@return the satellites, as a list that cannot be changed} */
    public List<Satellite> satellites() {
        return satellites;
    }

    /** {@return the latest epoch of a file's elements; nothing for other satellites} */
    public Optional<Instant> newestEpoch() {
        return elements.stream().map(Elements::epoch).max(Comparator.naturalOrder());
    }

    /**
     * Says what is doubtful about the orbits during a run: elements that are over two weeks away, and satellites that have come down.
     *
     * @param from the run's first time
     * @param to its last
     * @return a sentence for each doubt
     */
    public List<String> warnings(Instant from, Instant to) {
        return Stream.of(
                        some(
                                i -> elements.get(i).epoch().plus(FRESH).isBefore(to)
                                        || elements.get(i).epoch().minus(FRESH).isAfter(from),
                                "elements that are more than two weeks from the run, so their positions may be off by hundreds of kilometres"),
                        some(
                                i -> satellites.get(i).at(from).isEmpty()
                                        || satellites.get(i).at(to).isEmpty(),
                                "come down by SGP4, and no link from then on"),
                        some(
                                i -> elements.get(i).isDeepSpace()
                                        && elements.get(i).eccentricity() > ROUND,
                                "an eccentric orbit in deep space, whose direction may be off by a degree without the pull of the Sun and the Moon"))
                .flatMap(sentences -> sentences)
                .toList();
    }

    /** {@return a sentence for each liberty that was taken with a file: repeated satellites, and orbits in deep space} */
    public List<String> notes() {
        return Stream.concat(
                        Stream.of("of a satellite that comes several times the newest elements count, which leaves out "
                                        + superseded)
                                .filter(note -> superseded > 0),
                        some(
                                i -> elements.get(i).isDeepSpace(),
                                "a period of over 225 minutes; such orbits are approximated, without the pull of the Sun and the Moon"))
                .toList();
    }

    private Stream<String> some(IntPredicate test, String what) {
        int[] found = IntStream.range(0, elements.size()).filter(test).toArray();
        return Arrays.stream(found)
                .limit(1)
                .mapToObj(first -> "'" + Column.shortened(satellites.get(first).name()) + "'"
                        + (found.length == 1 ? " has " : " and " + (found.length - 1) + " more have ") + what);
    }

    private static Constellation still(String name, Vector position) {
        return new Constellation(
                List.of(new Named(name, time -> Optional.of(new Motion(position, Vector.ZERO)))), List.of(), 0);
    }

    private static double altitude(double metres) {
        Require.between("the altitude in km", metres / 1000, 100, 50_000.0);
        return metres;
    }
}
