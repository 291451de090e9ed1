package io.chanfield.demo.scene.files;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Formats that maps come in and that are not read, each with the way to one that is. */
enum ForeignFormat {
    PBF("OSM's PBF", "(?s).{4,8}OSMHeader.*", "pbf", "osmium cat %s -o map.osm"),
    SHAPEFILE("a shapefile", "(?s)\0\0'\n.*", "shp|shx|dbf", "ogr2ogr -t_srs EPSG:4326 map.geojson %s"),
    GEOPACKAGE("a GeoPackage", "(?s)SQLite format 3.*", "gpkg", "ogr2ogr -t_srs EPSG:4326 map.geojson %s LAYER"),
    PARQUET("Parquet", "(?s)PAR1.*", "parquet", "ogr2ogr -t_srs EPSG:4326 map.geojson %s"),
    ZIP(
            "a zip archive",
            "(?s)PK\3\4.*",
            "zip",
            "unzip %s, and for a shapefile in it: ogr2ogr -t_srs EPSG:4326 map.geojson FILE.shp"),
    BZIP2("packed with bzip2", "(?s)BZh.*", "bz2", "bunzip2 -k %s");

    static final int SIGNATURE_BYTES = 32;

    private final String label;
    private final String signature;
    private final String endings;
    private final String command;

    ForeignFormat(String label, String signature, String endings, String command) {
        this.label = label;
        this.signature = signature;
        this.endings = endings;
        this.command = command;
    }

    static Optional<ForeignFormat> startingWith(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> text.matches(format.signature))
                .findFirst();
    }

    static Optional<ForeignFormat> named(String name) {
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).matches(".*\\.(" + format.endings + ")"))
                .findFirst();
    }

    String advice(String name) {
        return "this is " + label + "; convert it with: " + command.replace("%s", name);
    }
}
