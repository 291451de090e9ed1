package io.chanfield.demo.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A format that is not read, but that users may bring, with the way to one that is.
 *
 * @param start finds it in a file's first characters
 * @param endings of its files' names, where those tell it too
 * @param forTracks what to do if it holds positions, or empty
 * @param forMaps the command that converts a map, with %s for the file, or empty
 */
public record ForeignFormat(String name, Pattern start, String endings, String forTracks, String forMaps) {
    /** How much of a file's start is looked at. */
    public static final int START_LENGTH = 4096;

    private static final String GPS = "convert it to GPX, as GPSBabel does";
    private static final String EXPORT = "export its positions as CSV";
    private static final String OGR = "ogr2ogr -t_srs EPSG:4326 map.geojson %s";

    private static final List<ForeignFormat> ALL = List.of(
            of("an NMEA log", "(?m)^\\$G[A-Z]{4},", "", GPS, ""),
            of("an IGC flight log", "(?s)^A\\w{3}.*\\nHFDTE", "", GPS, ""),
            of("KML", "<kml[\\s>]", "", GPS, OGR),
            of("CityGML", "<(\\w+:)?CityModel[\\s>]", "", "", OGR),
            of("TCX", "<TrainingCenterDatabase", "", GPS, ""),
            of("a FIT file", "(?s)^.{8}\\.FIT", "", GPS, ""),
            of("a PX4 log", "^ULog", "", "convert it with ulog2csv", ""),
            of("an ArduPilot log", "^(\u00a3\u0095|FMT, ?128,)", "", EXPORT, ""),
            of("a ROS bag", "^(#ROSBAG|.MCAP)", "", EXPORT, ""),
            of(
                    "an ns-2 mobility trace",
                    "(?m)^\\$n(ode|s)_",
                    "",
                    "use SUMO's floating-car XML, ns-3's own trace, or CSV",
                    ""),
            of("OSM's PBF", "(?s)^.{4,8}OSMHeader", "pbf", "", "osmium cat %s -o map.osm"),
            of(
                    "a ZIP archive, as xlsx, ods, kmz and npz files are",
                    "^PK\\x03\\x04",
                    "zip",
                    "unpack it, or save it as CSV",
                    "unzip %s, and for a shapefile in it: " + OGR.replace("%s", "FILE.shp")),
            of("packed with bzip2", "^BZh\\d", "bz2", "unpack it with bunzip2", "bunzip2 -k %s"),
            of("an Excel workbook", "^\u00d0\u00cf\\x11", "", "save it as CSV", ""),
            of("a Parquet file", "^PAR1", "parquet", EXPORT, OGR),
            of("a MATLAB or HDF5 file", "^(MATLAB|.HDF)", "", EXPORT, ""),
            of("a NumPy array", "^.NUMPY", "", "write it with numpy.savetxt", ""),
            of("an SQLite database, as a GeoPackage is", "^SQLite format", "gpkg", EXPORT, OGR + " LAYER"),
            of("a shapefile", "^\\x00\\x00'\\n", "shp|shx|dbf", "convert it to GeoJSON, as ogr2ogr does", OGR),
            of("Google Takeout's JSON", "\"(latitudeE7|timelineObjects|semanticSegments)\"", "", EXPORT, ""),
            of(
                    "JSON, but no GeoJSON",
                    "(?s)^[\\[\\s]*+(\\{|(?<=\\[)[-\\d.]++,)(?!.*\"(Feature|geometry|coordinates))",
                    "",
                    EXPORT,
                    ""));

    private static ForeignFormat of(String name, String start, String endings, String forTracks, String forMaps) {
        return new ForeignFormat(name, Pattern.compile(start), endings, forTracks, forMaps);
    }

    /** Says what a file of positions is and what to do, if its start shows that. */
    public static Optional<String> ofTrack(String start) {
        return ALL.stream()
                .filter(format -> !format.forTracks.isEmpty()
                        && format.start.matcher(start).find())
                .findFirst()
                .map(format -> "this is " + format.name + "; " + format.forTracks);
    }

    /** The same for a map, by its start. */
    public static Optional<String> ofMap(String file, String start) {
        return ofMap(file, format -> format.start.matcher(start).find());
    }

    /** The same by its name. */
    public static Optional<String> ofMap(String file) {
        return ofMap(file, format -> file.toLowerCase(Locale.ROOT).matches(".*\\.(" + format.endings + ")"));
    }

    private static Optional<String> ofMap(String file, Predicate<ForeignFormat> test) {
        return ALL.stream()
                .filter(format -> !format.forMaps.isEmpty() && test.test(format))
                .findFirst()
                .map(format -> "this is " + format.name + "; convert it with: " + format.forMaps.replace("%s", file));
    }
}
