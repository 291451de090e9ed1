package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimateCommandTest {
    private static final String SITES = "--scenario UMi --frequency 2GHz --sites @sites.csv ";
    private static final String ESTIMATE = "estimate " + SITES + "--out @fit --terminals @drive.csv --columns ";

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("sites.csv", "id,x,y,z,bearing\n=west,0,140,10,0\n");
        shell.write(
                "route.csv",
                "x,y\n"
                        + IntStream.range(0, 1400)
                                .mapToObj(i -> (10 + 4 * (i % 200)) + "," + 45 * (i / 200) + "\n")
                                .collect(Collectors.joining()));
        shell.write("own.csv", "parameter,value\nPL_intercept,40\nPL_slope,30\nsigma_SF,6\ndcor_SF,15\n");
    }

    @Test
    void receivedPowersLoseTheAntennasGainAndThePrintedCommandDrawsTheFit() throws IOException {
        drive("--parameters @own.csv --state nlos --site-element sector", 43);
        Shell.Outcome fit = shell.succeed(ESTIMATE + "power=level,site=none --power 43dBm --site-element sector");
        assertFalse(fit.err().contains("warning"), fit.err());
        assertNear(Map.of("PL_intercept", 40.0, "PL_slope", 30.0, "sigma_SF", 6.0, "dcor_SF", 15.0), "all");
        Expect.mentions(
                shell.read("fit/report.html"),
                "Loss against distance",
                "held out",
                "Measured gain",
                "Correlation about the line");

        String command = fit.out()
                .lines()
                .filter(line -> line.startsWith("chanfield channel "))
                .findFirst()
                .orElseThrow();
        assertFalse(
                shell.succeed(command.substring("chanfield ".length())).err().contains("warning"));
        double[] fitted = shell.numbers("fit/parameters.csv", "value");
        assertEquals(
                fitted[0] + fitted[1] * Math.log10(shell.numbers("fit/channel/links.csv", "distance_m")[7]),
                shell.numbers("fit/channel/links.csv", "path_loss_db")[7],
                1e-3);
        Expect.mentions(shell.read("fit/channel/manifest.properties"), "sha256.parameters", "sha256.shadowing-acf");
    }

    @Test
    void aMapGivesEachStateItsOwnFit() throws IOException {
        shell.write("wall.csv", "wkt,height\n\"POLYGON((3 140.1,5 140.1,5 400,3 400,3 140.1))\",40\n");
        shell.write(
                "own.csv",
                "state,parameter,value\nLOS,PL_intercept,35\nLOS,PL_slope,22\nNLOS,PL_intercept,45\nNLOS,PL_slope,33\n");
        drive("--parameters @own.csv --map @wall.csv", 0);
        shell.succeed(ESTIMATE + "power=level,site=none --power 0dBm --map @wall.csv");
        assertNear(Map.of("PL_slope", 22.0, "sigma_SF", 4.0), "LOS");
        assertNear(Map.of("PL_slope", 33.0, "sigma_SF", 7.82), "NLOS");
    }

    @Test
    void severalSitesGiveTheirCorrelation() throws IOException {
        shell.write("sites.csv", "id,x,y,z\na,0,140,10\nb,820,100,10\n");
        shell.write("own.csv", shell.read("own.csv") + "rho_sites_SF,0.5\n");
        drive("--parameters @own.csv --state nlos", 0);
        shell.succeed(ESTIMATE + "power=level --power 0dBm");
        assertNear(Map.of("rho_sites_SF", 0.5), "all");
        shell.refuse(ESTIMATE + "power=level,site=none --power 0dBm", "there are 2 sites", "site=");
    }

    @Test
    void whatCannotBeFittedIsRefusedWithItsCause() throws IOException {
        shell.write("drive.csv", "x,y,level\n10,0,-80\n20,0,\n30,0,-90\n");
        shell.refuse(ESTIMATE + "x=x,y=y", "loss=COLUMN", "power=COLUMN");
        shell.refuse(ESTIMATE + "power=level", "needs the transmitter's --power");
        shell.refuse(ESTIMATE + "loss=level", "line 2", "is this column for power=");
        shell.refuse(ESTIMATE + "power=level --power 1W", "1 of 3 rows have no measurement", "too few rows");
        shell.refuse(
                "channel " + SITES + "--terminals @drive.csv --columns loss=level --out @out", "but has 'loss=level'");
        shell.write("drive.csv", "site,x,y,level\neast,10,0,80\n");
        shell.refuse(ESTIMATE + "loss=level", "names the site 'east'", "'=west'");
    }

    /** Draws the route with the model, and writes what a receiver would have logged. */
    private void drive(String flags, double powerDbm) throws IOException {
        shell.succeed("channel " + SITES + "--terminals @route.csv --detail lsp --out @drawn " + flags);
        double[] gains = shell.numbers("drawn/links.csv", "gain_db");
        List<List<String>> rows = shell.rows("drawn/links.csv");
        Random noise = new Random(1);
        shell.write(
                "drive.csv",
                "site,x,y,level\n"
                        + IntStream.range(0, gains.length)
                                .mapToObj(i -> String.join(
                                                ",",
                                                rows.get(i).get(0),
                                                rows.get(i).get(3),
                                                rows.get(i).get(4),
                                                "" + (powerDbm + gains[i] + 2 * noise.nextGaussian()))
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    private void assertNear(Map<String, Double> truth, String state) throws IOException {
        List<List<String>> rows = shell.rows("fit/parameters.csv");
        truth.forEach((name, value) -> {
            List<String> row = rows.stream()
                    .filter(each -> each.subList(0, 2).equals(List.of(state, name)))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    value,
                    Double.parseDouble(row.get(2)),
                    Expect.STANDARD_ERRORS * Double.parseDouble(row.get(3)),
                    name);
            assertTrue(Double.parseDouble(row.get(3)) < value / 4, name);
        });
    }
}
