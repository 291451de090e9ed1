package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.model.VehicleModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code chanfield channel} with procedure A, blockage, absolute delays and oxygen. */
class AdditionsCommandTest {
    private static final String FILES = " --sites @sites.csv --terminals @cars.csv ";

    private Shell shell;

    @BeforeEach
    void writeInputs(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("sites.csv", "id,x,y,z\nmast,0,0,10\nother,200,0,10\n");
        shell.write(
                "cars.csv",
                "id,time,x,y,facing\na,0,100,20,0\nb,0,63,-1.01,90\nb,1,63,-1,120\na,1,112,20,0\na,2,112,45,0\n");
    }

    private static ModelBuilder street() {
        return ChannelModel.builder(Scenario.UMI, 60e9, SpatialConsistency.provider("sos"));
    }

    @Test
    void eachTerminalHasAFollowerForEachSiteWhichItsSectorsShare() throws IOException {
        String messages = shell.succeed("channel --scenario UMi --frequency 60GHz" + FILES
                        + "--procedure A --state nlos --sectors 2 --out @out")
                .err();
        assertFalse(messages.contains("--procedure anchored"));
        Follower follower = street().state(StateChoice.NLOS)
                .build()
                .site(new Site("other", 200, 0, 10))
                .follower();
        follower.moveTo(100, 20, 1.5);
        follower.moveTo(112, 20, 1.5);
        Link last = follower.moveTo(112, 45, 1.5);
        assertClusters(last, 18);
        assertClusters(last, 19);
        Expect.mentions(shell.read("out/report.html"), "Procedure a", "follow it anew");
    }

    /** 72,000 links make two windows, so the followers must outlast one. */
    @Test
    void theBytesDependNeitherOnTheThreadsNorOnOtherTerminals() throws IOException {
        shell.write("cars.csv", "id,time,x,y\na,0,100,20\nb,0,60,-5\nb,1.499,63,-1\na,1.499,112,20\n");
        String run = "channel --scenario UMi --frequency 60GHz" + FILES
                + "--procedure a --interval 1ms --sectors 12 --detail lsp --oxygen ";
        shell.succeed(run + "--threads 1 --out @one");
        shell.succeed(run + "--threads 3 --out @three");
        assertEquals(shell.read("one/links.csv"), shell.read("three/links.csv"));
        shell.write("cars.csv", "id,time,x,y\nb,0,60,-5\nb,1.499,63,-1\n");
        shell.succeed(run + "--out @alone");
        assertEquals(
                shell.rows("alone/links.csv").get(35_999).subList(0, 17),
                shell.rows("one/links.csv").get(71_999).subList(0, 17));
    }

    /** The rows change their order at time 1, a third vehicle has a time of its own, and at time 2 the two are out of range. */
    @Test
    void twoVehiclesAreFollowedUntilTheyPart() throws IOException {
        shell.write(
                "cars.csv",
                "id,time,x,y\na,0,0,0\nb,0,50,0\nc,0.5,900,0\nb,1,55,5\na,1,4,0\na,2,0,0\nb,2,150,0\na,3,0,0\nb,3,70,0\n");
        shell.succeed(
                "channel --scenario V2V-Urban --frequency 5.9GHz --terminals @cars.csv --procedure a --state nlos --range 100 --out @out");
        VehicleModel road = ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, SpatialConsistency.provider("sos"))
                .state(StateChoice.NLOS)
                .build()
                .vehicles();
        Follower follower = road.follower();
        follower.moveTo(0, 0, 1.6, 50, 0, 1.6, Known.NOTHING);
        assertClusters(follower.moveTo(4, 0, 1.6, 55, 5, 1.6, Known.NOTHING), 1);
        assertClusters(road.link(0, 0, 1.6, 70, 0, 1.6), 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"DROP", "ANCHORED"})
    void theAdditionsTakeEachRowsTimeAndBearingAndAManifestRepeatsThem(Procedure procedure) throws IOException {
        Shell.Outcome outcome =
                shell.succeed("channel --scenario UMi --frequency 60GHz" + FILES + "--procedure " + procedure
                        + " --blockage landscape --absolute-delays --oxygen --columns bearing=facing --coefficients taps"
                        + " --terminal-array 1x2x1 --out @out");
        Expect.mentions(outcome.err(), "cars.csv: bearings count from +x");
        Link link = street().procedure(procedure)
                .detail(Detail.RAYS)
                .blockage(Blockage.LANDSCAPE)
                .absoluteDelays(true)
                .oxygen(true)
                .build()
                .site(new Site("mast", 0, 0, 10))
                .link(63, -1, 1.5, Known.NOTHING.at(1).oriented(120, 0, 0));
        assertClusters(link, 4);
        assertEquals(
                link.gainDb(),
                Double.parseDouble(shell.rows("out/links.csv").get(4).get(26)),
                1e-4);

        Taps taps = Taps.of(
                link,
                Math.sqrt(63 * 63 + 1 + 8.5 * 8.5),
                60e9,
                AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC),
                AntennaArray.panel(1, 2, Polarisation.VERTICAL, Element.ISOTROPIC)
                        .turned(120));
        NpyFile file = NpyFile.read(shell.folder().resolve("out/taps.npy"));
        int each = file.data().limit() / Float.BYTES / 10;
        assertArrayEquals(Arrays.copyOf(taps.toArray(), 2 * taps.count()), file.floats(4 * each, 2 * taps.count()));

        shell.succeed("channel --manifest @out");
        assertEquals(shell.read("out/clusters.csv"), shell.read("out/repeat/clusters.csv"));
    }

    @Test
    void whatCannotActIsRefusedOrWarnedOf() throws IOException {
        shell.refuse("channel --scenario InF-SL --frequency 28GHz --blockage portrait --out @out", "model A");
        shell.refuse("channel --scenario UMi --frequency 28GHz --blockage upright --out @out", "portrait", "landscape");
        shell.refuse("channel --scenario SMa --frequency 7GHz --spec V16.1 --out @out", "Release 19");
        Expect.mentions(
                shell.succeed("channel --scenario SMa --frequency 28GHz" + FILES + "--oxygen --detail lsp --out @out")
                        .err(),
                "--oxygen has no effect",
                "above 24 GHz");
        shell.write("cars.csv", "id,time,x,y\nlost,0,0,50\nlost,9000,150000,50\n");
        shell.refuse(
                "channel --scenario UMi --frequency 28GHz" + FILES + "--procedure a --out @out", "'lost'", "150 km");
    }

    /** The delays, powers and azimuths of one row of links.csv, counted from 0, to the digits of clusters.csv. */
    private void assertClusters(Link expected, int link) throws IOException {
        List<List<String>> rows = shell.rows("out/clusters.csv").stream()
                .filter(row -> row.get(3).equals(Integer.toString(link + 1)))
                .toList();
        assertEquals(expected.clusters().size(), rows.size());
        for (int n = 0; n < rows.size(); n++) {
            Cluster cluster = expected.clusters().get(n);
            assertEquals(cluster.delaySeconds(), Double.parseDouble(rows.get(n).get(5)), 1e-5 * cluster.delaySeconds());
            assertEquals(cluster.power(), Double.parseDouble(rows.get(n).get(6)), 1e-5 * cluster.power());
            assertEquals(
                    cluster.angles().aoaDeg(), Double.parseDouble(rows.get(n).get(8)), 1e-4);
        }
    }
}
