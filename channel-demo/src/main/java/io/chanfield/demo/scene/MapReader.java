package io.chanfield.demo.scene;

import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.scene.files.HeightRule;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.internal.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a {@link BuildingMap} from GeoJSON, OSM XML or SUMO's polygons, gzipped or not. Immutable.
 *
 * <pre>{@code
 * MapReader reader = MapReader.STANDARD.origin(60.2, 24.9).buildingHeight(20);
 * BuildingMap map = reader.read(Path.of("helsinki.osm"));
 * double[] mast = reader.toMetres(60.1676, 24.9422);
 * }</pre>
 *
 * <p>A building's height is the one that the file states, or else 3 m for each of its levels, or else a guess. The map's
 * {@link BuildingMap#toString} says how many were guessed, and what was skipped.
 *
 * @since 0.3.0
 */
public final class MapReader {
    /** Takes heights from the usual keys, guesses 15 m, and keeps a map's own metres. */
    public static final MapReader STANDARD = new MapReader(HeightRule.STANDARD, Optional.empty());

    private final HeightRule heights;
    private final Optional<Projection> origin;

    private MapReader(HeightRule heights, Optional<Projection> origin) {
        this.heights = heights;
        this.origin = origin;
    }

    /**
     * Sets the guess, as {@code --building-height} does.
     *
     * @param heightMetres of a building that has neither a height nor levels, from 0.01 to 1,000 m
     * @return a reader with that guess
     */
    public MapReader buildingHeight(double heightMetres) {
        return new MapReader(new HeightRule(heights.chosen(), heightMetres), origin);
    }

    /**
     * Names the property that has the heights, as {@code --map-height} does.
     *
     * @param key in any letter case
     * @param metresPerUnit 1 for metres, or 0.3048 for feet
     * @return a reader that takes stated heights from that property alone
     */
    public MapReader heightKey(String key, double metresPerUnit) {
        return new MapReader(
                new HeightRule(Optional.of(new HeightRule.Key(key, metresPerUnit)), heights.guessMetres()), origin);
    }

    /**
     * Sets the place that becomes x = y = 0, with x to the east and y to the north, as {@code --origin} does. A map in degrees
     * needs one. A map in UTM is brought to it, and one in other metres is then refused.
     *
     * @param latitudeDeg in degrees of WGS 84
     * @param longitudeDeg in degrees of WGS 84
     * @return a reader with that origin
     */
    public MapReader origin(double latitudeDeg, double longitudeDeg) {
        return new MapReader(heights, Optional.of(new Projection(latitudeDeg, longitudeDeg)));
    }

    /**
     * Brings a position into the metres of the maps that this reader reads.
     *
     * @param latitudeDeg in degrees of WGS 84
     * @param longitudeDeg in degrees of WGS 84, within 500 km of the origin
     * @return x and y, in metres
     * @throws IllegalStateException if this reader has no {@link #origin}
     */
    public double[] toMetres(double latitudeDeg, double longitudeDeg) {
        Place metres = origin.orElseThrow(
                        () -> new IllegalStateException("degrees need an origin; call origin() first"))
                .toMetres(Place.of(
                        "the position",
                        Require.between("longitudeDeg", longitudeDeg, -180.0, 180.0),
                        Require.between("latitudeDeg", latitudeDeg, -90.0, 90.0)));
        return new double[] {metres.x(), metres.y()};
    }

    /**
     * Reads a map.
     *
     * @param file whose content says which format it has
     * @return its buildings, in metres
     * @throws IllegalArgumentException if the file cannot be opened, is no such map, or has no buildings
     * @throws IOException if reading fails on the way
     */
    public BuildingMap read(Path file) throws IOException {
        MapFile map = MapFile.read(Input.of(Require.present("file", file)), heights);
        if (origin.isPresent()) {
            MapFile degrees = map.inDegrees();
            map = degrees.about(origin.get())
                    .orElseThrow(() -> new IllegalArgumentException(file + " covers "
                            + degrees.extent().inWords(Coordinates.DEGREES) + ", which is too far from the origin "
                            + origin.get()));
        } else if (map.coordinates() == Coordinates.DEGREES) {
            throw new IllegalArgumentException(file + " is in degrees, so the reader needs an origin() within "
                    + map.extent().inWords(Coordinates.DEGREES));
        }
        return new BuildingMap(
                map.buildings(
                        (height, underside, rings) -> Building.of(height, rings).openBelow(underside)),
                map.summary());
    }
}
