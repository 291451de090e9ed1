package io.chanfield.demo.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapReaderTest {
    private static final MapReader READER = MapReader.STANDARD.origin(50, 10);
    private static final String SQUARE = "[[10,50],[10.001,50],[10.001,50.001],[10,50.001],[10,50]]";
    private static final String HOLE = "[[10.0004,50.0004],[10.0006,50.0004],[10.0006,50.0006],[10.0004,50.0006]]";

    /** A block of three outer ways round a courtyard, a house, and one of everything that is skipped. */
    private static final String OSM = """
            <?xml version="1.0"?><osm version="0.6">
            <relation id="1"><member type="way" ref="12" role="outer"/><member type="way" ref="13" role="inner"/>
              <member type="way" ref="10" role="outer"/><member type="way" ref="11" role=""/><member type="node" ref="1"/>
              <tag k="type" v="multipolygon"/><tag k="building" v="yes"/><tag k="building:levels" v="4"/></relation>
            <relation id="2"><member type="way" ref="99" role="outer"/><tag k="type" v="multipolygon"/><tag k="building" v="yes"/></relation>
            <way id="10"><nd ref="1"/><nd ref="2"/></way><way id="11"><nd ref="3"/><nd ref="2"/></way>
            <way id="12"><nd ref="3"/><nd ref="4"/><nd ref="1"/></way>
            <way id="13"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="-8"/><nd ref="5"/></way>
            <way id="14"><nd lat="50.002" lon="10"/><nd lat="50.002" lon="10.001"/><nd lat="50.003" lon="10"/><nd lat="50.002" lon="10"/>
              <tag k="building" v="house"/><tag k="height" v="7 m"/></way>
            <way id="15"><nd ref="1"/><nd ref="2"/><nd ref="98"/><nd ref="1"/><tag k="building" v="yes"/></way>
            <way id="16"><nd ref="1"/><nd ref="2"/><nd ref="1"/><tag k="building" v="yes"/></way>
            <way id="17"><nd ref="1"/><tag k="building" v="roof"/></way><way id="18"><tag k="building" v="no"/></way>
            <way id="19"><tag k="building" v="yes"/><tag k="location" v="underground"/></way>
            <way id="20"><tag k="building:part" v="yes"/></way><way id="21"><nd ref="1"/><tag k="highway" v="path"/></way>
            <way id="22" action="delete"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/><tag k="building" v="yes"/></way>
            <node id="1" lat="50" lon="10"><tag k="building" v="yes"/></node><node id="2" lat="50" lon="10.001"/>
            <node id="4" lat="50.001" lon="10"/><node id="3" lat="50.001" lon="10.001"/><node id="5" lat="50.0004" lon="10.0004"/>
            <node id="6" lat="50.0004" lon="10.0006"/><node id="7" lat="50.0006" lon="10.0006"/><node id="-8" lat="50.0006" lon="10.0004"/>
            </osm>""";

    private static final String SUMO = """
            <additional><location netOffset="-571600,-5539100" projParameter="+proj=utm +zone=32 +ellps=WGS84 +units=m"/>
            <poly id="1" type="shop" shape="0,0 20,0 20,20"><param key="building" value="yes"/></poly>
            <poly id="1#1" type="building.retail" shape="0,0,5 20,0,5 20,20,5"><param key="height" value="39"/></poly>
            <poly id="2" type="building" height="8" shape="30,0 50,0 50,20 30,0"/><poi id="3" x="1" y="1"/>
            <poly id="4" type="building" shape="1,1 2,2 1,1"/><poly id="5" type="building.roof" shape="0,0 9,0 9,9"/>
            <poly id="6" type="building.yes" height="0" shape="60,0 80,0 80,20"/>
            </additional>""";

    @TempDir
    private Path folder;

    private BuildingMap read(MapReader reader, String text) throws IOException {
        return reader.read(Files.writeString(folder.resolve("city"), text));
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"type\":\"Feature\",\"properties\":" + properties.replace('`', '"') + ",\"geometry\":{\"type\":\""
                + type + "\",\"coordinates\":" + coordinates + "}}\n";
    }

    private static String squares(String... properties) {
        return Arrays.stream(properties)
                .map(each -> feature(each, "Polygon", "[" + SQUARE + "]"))
                .collect(Collectors.joining());
    }

    private static String withCrs(String crs, String ring) {
        return "{\"type\":\"FeatureCollection\",\"features\":[" + feature("{}", "Polygon", "[" + ring + "]")
                + "],\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + crs + "\"}}}";
    }

    private static double[] heights(BuildingMap map) {
        return map.buildings().stream().mapToDouble(Building::heightMetres).toArray();
    }

    private static boolean isIndoors(BuildingMap map, double latitude, double longitude) {
        double[] metres = READER.toMetres(latitude, longitude);
        return map.isIndoors(metres[0], metres[1], 1.5);
    }

    @Test
    void heightsComeFromEachSourcesOwnKeys() throws IOException {
        BuildingMap map = read(
                READER.buildingHeight(11),
                squares(
                        "{`height`:39}",
                        "{`Height`:`12.13 m`,`building:levels`:9}",
                        "{`height`:`7'4\\``}",
                        "{`height`:`4m`}",
                        "{`height`:`0,8`}",
                        "{`height`:-1}",
                        "{`height`:null,`num_floors`:2}",
                        "{`height`:`tall`,`building:levels`:`5`,`roof:levels`:1}",
                        "{`tags`:{`height`:`21`}}",
                        "{`other_tags`:`\\`a\\`=>\\`b\\`,\\`height\\`=>\\`22\\``}",
                        "{`heightroof`:`100`}",
                        "{`heightroof`:0}",
                        "{`hgt_median_m`:6,`hgt_maxcm`:900}",
                        "{`hgt_maxcm`:900}",
                        "null"));
        assertArrayEquals(
                new double[] {39, 12.13, 2.2352, 4, 0.8, 11, 6, 18, 21, 22, 30.48, 11, 6, 9, 11}, heights(map), 1e-9);
        assertEquals(
                "15 buildings; heights: 10 stated, 2 from levels, 3 guessed as 11 m (1 could not be read, such as"
                        + " 'tall'); in degrees",
                map.toString());
    }

    @Test
    void aHeightOfUnknownUnitOrKeyIsLeftToTheUser() throws IOException {
        String roof = squares("{`HEIGHT_ROOF`:`100`}");
        Expect.refused(() -> read(READER, roof), "line 1", "--map-height HEIGHT_ROOF:ft");
        assertArrayEquals(new double[] {30.48}, heights(read(READER.heightKey("height_roof", 0.3048), roof)), 1e-9);
        Expect.refused(() -> read(READER.heightKey("top", 1), roof), "'top'", "they have 'height_roof'");
        Expect.mentions(read(READER, squares("{`bldg_hgt`:9}")).toString(), "--map-height could name 'bldg_hgt'");
    }

    @Test
    void aLeastHeightLiftsTheUndersideAndNotTheRoof() throws IOException {
        List<Building> lifted = read(
                        READER, squares("{`height`:20,`min_height`:8}", "{`building:min_level`:1}", "{`min_floor`:6}"))
                .buildings();
        assertEquals(
                "[8.0 20.0, 3.0 15.0, 18.0 21.0]",
                lifted.stream()
                        .map(building -> building.undersideMetres() + " " + building.heightMetres())
                        .toList()
                        .toString());
    }

    @Test
    void onlyTheTaggedShapesAreBuildingsIfAnyIs() throws IOException {
        String wing = SQUARE.replace("[10", "[10.01").replace("10.01.001", "10.011");
        BuildingMap map = read(
                READER,
                squares("{`leisure`:`park`}", "{`building`:null}", "{`building:part`:`yes`}")
                        + feature("{`building`:`yes`}", "LineString", SQUARE)
                        + feature(
                                "{`building`:`yes`}", "MultiPolygon", "[[" + SQUARE + "," + HOLE + "],[" + wing + "]]")
                        + squares("{`landuse`:`grass`}", "{`building`:`yes`,`is_underground`:true}"));
        Expect.mentions(
                map.toString(),
                "1 building;",
                "1 building part, 1 underground building, 1 point or line, 3 shapes that are no buildings");
        assertTrue(isIndoors(map, 50.0002, 10.0005) && isIndoors(map, 50.0005, 10.0105));
        assertFalse(isIndoors(map, 50.0005, 10.0005));
    }

    @Test
    void osmWaysAreJoinedIntoRingsInAnyOrder() throws IOException {
        BuildingMap map = read(READER, OSM);
        assertEquals(
                "2 buildings; heights: 1 stated, 1 from levels, 0 guessed; skipped: 2 incomplete buildings, 1 building"
                        + " part, 1 roof without walls, 1 underground building, 1 outline without a volume, 1 point or"
                        + " line, 1 shape that is no building; in degrees",
                map.toString());
        assertArrayEquals(new double[] {12, 7}, heights(map));
        assertTrue(isIndoors(map, 50.0002, 10.0008) && isIndoors(map, 50.0008, 10.0002));
        assertFalse(isIndoors(map, 50.0005, 10.0005));
    }

    @Test
    void anOuterWayThatRepeatsItsRelationsTagsLeavesTheCourtyardOpen() throws IOException {
        String repeated = OSM.replaceAll("<member type=\"way\" ref=\"1[01]\" role=\"\\w*\"/>", "")
                .replace(
                        "<nd ref=\"4\"/><nd ref=\"1\"/>",
                        "<nd ref=\"4\"/><nd ref=\"1\"/><nd ref=\"2\"/><nd ref=\"3\"/><tag k=\"building\" v=\"yes\"/>");
        BuildingMap map = read(READER, repeated);
        assertTrue(isIndoors(map, 50.0002, 10.0008));
        assertFalse(isIndoors(map, 50.0005, 10.0005));
    }

    @Test
    void sumosTypeDecidesAndItsMetresAreKept() throws IOException {
        Path zipped = folder.resolve("city.poly.xml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(SUMO.getBytes(StandardCharsets.UTF_8));
        }
        BuildingMap map = MapReader.STANDARD.read(zipped);
        assertArrayEquals(new double[] {39, 8, 15}, heights(map));
        assertArrayEquals(
                new double[] {0, 0, 20, 0, 20, 20, 0, 0},
                map.buildings().get(0).rings().get(0));
        Expect.mentions(map.toString(), "1 roof", "1 outline without", "1 shape", "UTM zone 32N");
        String geo = "<shapes><poly type='building' geo='1' shape='10,50 10.001,50 10.001,50.001'/></shapes>";
        assertTrue(isIndoors(read(READER, geo), 50.0002, 10.0008));
    }

    /** The metres are those of PROJ 9.1, through SUMO's polyconvert. */
    @Test
    void utmMeetsDegreesWithinACentimetre() throws IOException {
        assertArrayEquals(new double[2], corner(50, 10, SUMO.replace("\"0,0,5 ", "\"66.4475,9.8153 ")), 0.01);
        String south = withCrs(
                "urn:ogc:def:crs:EPSG::32756", "[[334416.3940,6251925.3604],[334000,6252000],[334100,6252100]]");
        assertArrayEquals(new double[2], corner(-33.86, 151.21, south), 0.01);
    }

    private double[] corner(double latitude, double longitude, String text) throws IOException {
        BuildingMap map = read(MapReader.STANDARD.origin(latitude, longitude), text);
        return Arrays.copyOf(map.buildings().get(0).rings().get(0), 2);
    }

    @Test
    void coordinatesThatCannotBePlacedAreRefusedByName() throws IOException {
        assertTrue(isIndoors(read(READER, withCrs("urn:ogc:def:crs:OGC:1.3:CRS84", SQUARE)), 50.0005, 10.0005));
        Expect.refused(() -> read(READER, withCrs("urn:ogc:def:crs:EPSG::3857", SQUARE)), "EPSG:3857", "ogr2ogr");
        String mercator = SUMO.replace("+proj=utm +zone=32", "+proj=merc");
        Expect.refused(() -> read(READER, mercator), "+proj=merc", "not UTM");
        assertEquals(3, read(MapReader.STANDARD, mercator).buildings().size());
        String metres = feature("{}", "Polygon", "[[[0,0],[20,0],[20,20]]]");
        assertTrue(read(MapReader.STANDARD, metres).isIndoors(15, 5, 1.5));
        Expect.refused(() -> read(READER, metres), "names no projection");
        Expect.refused(() -> read(MapReader.STANDARD, OSM), "origin()", "latitude 50.00000 to 50.00300");
        Expect.refused(() -> read(MapReader.STANDARD.origin(10, 50), OSM), "too far from the origin 10,50");
        Expect.refused(() -> read(READER, squares("{}").replace(",50", ",150")), "longitude first");
    }

    @Test
    void aCommaThatMayPartThousandsIsNotTakenForADecimalMark() throws IOException {
        BuildingMap map = read(READER, squares("{`heightroof`:`1,250`}", "{`height`:`12,500`}"));
        assertArrayEquals(new double[] {15, 12.5}, heights(map), 1e-9);
        Expect.mentions(map.toString(), "1 could not be read, such as '1,250'");
    }

    @Test
    void aMapThatOverpassCutShortIsRefused() throws IOException {
        String remarked = OSM.replace("</osm>", "<remark> runtime error: Query timed out </remark></osm>");
        Expect.refused(() -> read(READER, remarked), "cut this map short", "Query timed out");
        assertEquals(
                read(READER, OSM).toString(),
                read(READER, remarked.replace("error", "remark")).toString());
    }

    @Test
    void otherFilesGetAdvice() {
        Expect.refused(() -> read(READER, "\0\0\0\r\n\tOSMHeader"), "PBF", "osmium cat");
        Expect.refused(() -> read(READER, "\0\0'\n\0\0"), "shapefile", "ogr2ogr");
        Expect.refused(() -> read(READER, "SQLite format 3\0"), "GeoPackage", "ogr2ogr");
        Expect.refused(() -> read(READER, "<net/>"), "polyconvert");
        Expect.refused(() -> read(READER, "x,y\n1,2\n"), "neither JSON nor XML");
        Expect.refused(() -> read(READER, "<osm/>"), "found none");
        Expect.refused(() -> read(READER, SUMO.replace("type=\"building", "type=\"house")), "'house.retail'");
    }

    @Test
    void aMutatedMapIsReadOrRefusedWithItsName() throws IOException {
        SplittableRandom random = new SplittableRandom(4);
        List<String> texts =
                List.of(OSM, SUMO, feature("{`height`:`7 m`}", "Polygon", "[" + SQUARE + "," + HOLE + "]"));
        List<String> pieces = List.of("", "0", "-", "9", "e9", ".", ",", " ", "\"", "[", "]", "1e-300");
        int read = 0;
        for (int i = 0; i < 900; i++) {
            StringBuilder text = new StringBuilder(texts.get(i % texts.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                // Most edits are to numbers, since any other is soon a mistake of syntax.
                int at = Math.max(0, text.indexOf(Integer.toString(random.nextInt(6)), random.nextInt(text.length())));
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                read(READER, text.toString()).between(-50, -50, 1.5, 200, 300, 10);
                read++;
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith(folder.resolve("city").toString()), () -> e + " for " + text);
            }
        }
        assertTrue(read > 50 && read < 850, "read: " + read);
    }
}
