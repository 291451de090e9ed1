package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.chanfield.demo.Expect;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up inputs, each with a trait that real logs have. The expected metres are those of WGS 84 about 48.2, 16.4. */
class OrdinaryFilesTest {
    private static final String FILES = "src/test/resources/files/";
    private static final String UMA = "channel --scenario UMa --frequency 3.5GHz --detail lsp --out @out ";

    private Shell shell;

    @BeforeEach
    void start(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "wide-degrees.xml --origin 48.7,9.1 | a 0 9.1 50.7, b 0 44266.9 -5350.1, a 1 39.2 50.7, b 1 44236.7 -5350.4 | (degrees)",
                "sumo-shared-id.xml | 0 0 100 20, person 0 0 40 75, 0 1 110 20, person 0 1 41 75 | 2 terminals and 4 positions",
                "nested-rider.xml | bus 0 10 20, p 0 10 20 | 2 terminals",
                "unknown-id.csv | u1 0 0 0, u2 0 74.3 111.2, u1 5 0 11.1 | id from 'uid'",
                "unknown-time.csv | 4 0 0 0, 4 10 0 11.1 | time from 'tracked_at'",
                "wrong-id.csv | A 0 100 20, A 1 110 20, B 0 300 50, B 1 290 50 | 'id' changes on every row",
                "wrong-height.csv | a 0 10 20, a 1 20 20 | 'h' gives antenna heights from 45 to 90 m",
                "elevation-as-height.csv | v 0 5 -1.6 | 'z' is an elevation",
                "xy-beside-latlon.csv | 1 0 0 0, 1 1 0 11.1 | no height; not used: 'x', 'y', 'z'",
                "time-not-seconds.csv | 1 1772375405 0 0, 1 1772375406 0 11.1 | (milliseconds)",
                "date-beside-time.csv | 1 86399 0 0, 1 86401 0 11.1 | 'Date', 'Time'",
                "gpx-merged.gpx | Track 0 0 0, Track (2) 0 74.3 111.2 | 2 terminals",
                "milliseconds.csv | 1 0.1 10 2.5, 1 0.2 11 2.5 | not used: 'frame_id'",
                "heading-remark.csv | 1 0 0 0, 1 1 0 11.1 | 'Time (UTC)'",
                "date-form.csv | 1 0 0 0, 1 1 0 11.1 | counted from 2026.03.01_14.30.05",
                "day-first.csv | 1 0 100 20, 1 1 110 20 | dates",
                "sumo-time.xml | v 1 10 20 | times of day",
                "no-fix.csv | 1 1 0 0, 1 2 0 11.1 | skipping 1 row without a fix",
                "empty-name.csv --coordinates degrees | 0 0 0 0, 0 1 0 11.1 | 1 terminal and 2 positions",
                "gpx-extension.gpx | a 0 0 0 | 1 position",
                "headerless.csv --columns id=5,lon=7,lat=8 | 101 74.3 111.2 | no time",
                "latitude-first.csv --columns lat=1,lon=2 --height 2 | 1 0 0, 2 0 11.1 | height 2 m by --height"
            })
    void aFileIsReadRightlyAndSaysHow(String arguments, String rows, String note) throws IOException {
        Expect.mentions(
                shell.succeed("sample --out @out.csv --terminals " + FILES + arguments)
                        .err(),
                note);
        assertEquals(rows, rows());
    }

    /** In a file's text, / ends a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "t;Fahrzeug;x;y/0;rot;0;0/0;blau;500;0/1;rot;9;0/1;blau;509;0 | | rot 0 0 0, blau 0 500 0, rot 1 9 0, blau 1 509 0",
                "time,x,y,CellID,rsrp/0,0,0,7,-90/1,9,0,7,-91/2,18,0,8,-90/3,27,0,8,-91 | | 1 0 0 0, 1 1 9 0, 1 2 18 0, 1 3 27 0",
                "time,x,y,CellID/0,0,0,7/0,5,0,7/1,10,0,8/1,15,0,8 | | 1 0 0 0, 1 0 5 0, 1 1 10 0, 1 1 15 0",
                "id,x,y,installed/a,0,0,2020-01-01 10:00/b,9,0,2021-01-01 10:00 | | a 0 0, b 9 0",
                "uid,time,x,y/f3,0,0,0/a7,1,9,0 | | 1 0 0 0, 1 1 9 0",
                "logged,lat,lon/,,/2026-03-01 10:00:00,48.2,16.4/2026-03-01 10:00:01,48.2001,16.4 | | 1 0 0 0, 1 1 0 11.1",
                "date,time,x,y/130326,235959,0,0/140326,000001,9,0 | | 1 86399 0 0, 1 86401 9 0",
                "time,x,y/95959,0,0/100000,9,0 | | 1 35999 0 0, 1 36000 9 0",
                "time,x,y/10000,0,0/10100,9,0 | | 1 10000 0 0, 1 10100 9 0",
                "date,time,x,y/2026-03-13,86399,0,0/2026-03-14,1,9,0 | | 1 86399 0 0, 1 86401 9 0",
                "time,x,y/26-03-13 23:59:59,0,0/26-03-14 00:00:01,9,0 | --columns time=1:ymd | 1 0 0 0, 1 2 9 0",
                "timestamp,x,y/46094.5,0,0 | --columns time=1:d | 1 3982564800 0 0",
                "x,y,dwell_time/0,0,5/9,0,7 | | 1 0 0, 2 9 0",
                "time,user_id,x,y,site/0,u,0,0,A/1,u,9,0,A/2,v,20,0,A/3,v,29,0,A | | u 0 0 0, u 1 9 0, v 2 20 0, v 3 29 0",
                "time,x,y,site_id/0,0,0,A/1,9,0,A/2,18,0,B | | 1 0 0 0, 1 1 9 0, 1 2 18 0",
                "t,x,y,node_id/0,0,0,0/0,20,0,1/1,9,0,0/1,29,0,1 | | 0 0 0 0, 1 0 20 0, 0 1 9 0, 1 1 29 0",
                "lat,NS,lon,EW/48.2,S,16.4,W/48.2001,S,16.4,W | | 1 0 0, 2 0 -11.1",
                "t,x,y/0,0,0/t,x,y/1,9,0 | | 1 0 0 0, 1 1 9 0",
                "time,x,y/5,0,0/5,40,0 | | 1 5 0 0, 2 5 40 0",
                "time,x,y/23:59:59,0,0/00:00:01,9,0 | | 1 86399 0 0, 1 86401 9 0",
                "stamp,x,y/20260301235959,0,0/20260302000001,9,0 | | 1 0 0 0, 1 2 9 0",
                "time,x,y/Sun Mar 29 01:59:59 CET 2026,0,0/Sun Mar 29 03:00:01 CEST 2026,9,0 | | 1 0 0 0, 1 2 9 0",
                "time,x,y/03-12-2026 23:59:59,0,0/03-13-2026 00:00:01,9,0 | | 1 0 0 0, 1 2 9 0",
                "time,x,y/03-01-2026 23:59:59,0,0/03-02-2026 00:00:01,9,0 | --columns time=time:mdy | 1 0 0 0, 1 2 9 0",
                "t,x,y/1,0,0/2,900,0 | --columns time=t:min | 1 60 0 0, 1 120 900 0",
                "GPS Time (s),GPS Latitude,GPS Longitude/0,0,0/1,48.2,16.4/2,0,0/3,48.2001,16.4 | | 1 1 0 0, 1 3 0 11.1",
                "Trajectory/WGS 84/0,2,255,My Track,0,0,2,8421376/0/48.2,16.4,0/48.2001,16.4,0 | --columns lat=1,lon=2 | 1 0 0, 2 0 11.1",
                "a;b;c/7;1,5;2 | --columns x=2,y=3,id=a | 7 1.5 2",
                "timestep_time;vehicle_id;vehicle_x;vehicle_y;person_id;person_x;person_y/0;;;;0;5;5/0:00:01;0;90;9;0;6;5 | | person 0 0 5 5, 0 1 90 9, person 0 1 6 5"
            })
    void soAreOthersOfItsKind(String text, String flags, String rows) throws IOException {
        shell.write("in.csv", text.replace('/', '\n'));
        shell.succeed("sample --out @out.csv --terminals @in.csv" + (flags == null ? "" : " " + flags));
        assertEquals(rows, rows());
    }

    @Test
    void whatTheRowsContradictIsRefusedOrWarnedOfWithTheFlag() throws IOException {
        String sample = "sample --out @out.csv --terminals @in.csv";
        shell.write("in.csv", "time,x,y\n0,0,0\n0,500,0\n1,9,0\n1,509,0\n");
        shell.refuse(sample, "line 3", "two places 500 m apart", "--columns id=");
        Expect.mentions(shell.succeed(sample + " --columns id=none").err(), "warning", "two places");
        shell.write("in.csv", "id,time,x,y\na,5,0,0\na,4,9,0\na,6,9000,0\n");
        Expect.mentions(
                shell.succeed(sample).err(),
                "line 3: terminal 'a' goes back in time",
                "line 4: terminal 'a' moves 8991 m");
        shell.refuse(sample + " --columns id=uid", "no such column", "1 'id' (a), 2 'time' (5), 3 'x' (0), 4 'y' (0)");
        shell.refuse(sample + " --columns x=3", "both x and y");
        shell.refuse(sample + " --columns colour=3", "id, time, date");
        shell.write(
                "in.csv", Files.readString(Path.of(FILES, "wide-degrees.xml")).replace("true", "false"));
        shell.refuse(sample, "look like degrees", "--coordinates");
        shell.write("in.csv", "time,x,y\n26/03/13 23:59:59,0,0\n26/03/14 00:00:01,9,0\n");
        shell.refuse(sample, "line 3", ":ymd");
        shell.write("in.csv", "<gpx><wpt lat='1' lon='1'><m:time/></wpt></gpx>");
        shell.refuse(sample, "the prefix of 'm:time' is not declared");
    }

    @Test
    void waypointsWithoutNamesAreTerminalsOfTheirOwnAndLongFractionsAreRead() throws IOException {
        shell.write(
                "in.gpx",
                "<gpx><wpt lat='48.2' lon='16.4'><time>2026-03-01T10:00:00.250000000001Z</time></wpt><wpt lat='48.2001' lon='16.4'><time>2026-03-01T10:00:01Z</time></wpt></gpx>");
        shell.succeed("sample --out @out.csv --terminals @in.gpx");
        assertEquals("waypoint 1 0 0 0, waypoint 2 0.75 0 11.1", rows());
    }

    @Test
    void siteFilesAndParameters() throws IOException {
        String degrees = " --terminals " + FILES + "terminal-degrees.csv";
        Expect.mentions(
                shell.succeed(UMA + "--sites " + FILES + "cell-list.csv" + degrees)
                        .err(),
                "several cells share one site");
        assertEquals(1, shell.rows("out/links.csv").size());
        shell.succeed(UMA + "--sites " + FILES + "headerless.csv --site-columns id=5,lon=7,lat=8" + degrees);
        Expect.mentions(
                shell.read("out/manifest.properties"),
                "setting.site-columns=id",
                "read.sites=1 site and 1 row; id from '5'");
        shell.succeed("channel --manifest @out");
        shell.refuse(
                UMA + "--sites " + FILES + "site-id-spelling.csv --terminals " + FILES + "terminal-metres.csv",
                "twice");
        shell.refuse(UMA + "--parameters " + FILES + "parameters-clash.csv", "line 3", "line 2");
        String far =
                shell.run(UMA + "--sites " + FILES + "far-row.csv" + degrees).err();
        Expect.mentions(far, "far-row.csv, line 3", "500 km");
        assertFalse(far.contains("swapped") || far.contains("will take"));
    }

    /** The id, any time, and x and y to a decimetre. */
    private String rows() throws IOException {
        return shell.rows("out.csv").stream()
                .map(row -> Stream.concat(
                                row.subList(0, 2).stream().filter(cell -> !cell.isEmpty()),
                                row.subList(2, 4).stream()
                                        .map(cell -> Decimals.exact(Math.rint(10 * Double.parseDouble(cell)) / 10)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", "));
    }
}
