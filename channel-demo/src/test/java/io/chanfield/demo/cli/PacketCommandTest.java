package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.chanfield.demo.Expect;
import io.chanfield.demo.host.Models;
import io.chanfield.demo.host.PacketGains;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.VehicleModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, and the hosts that must give its values. */
class PacketCommandTest {
    private static final String V2V = "--scenario V2V-Urban --frequency 5.9GHz --map bundled";
    private static final String TRACK =
            "channel --scenario UMi --frequency 3.5GHz --terminals @car.csv --interval 5ms --procedure anchored --soft-los --site-array 2x2x2 --coefficients response --subcarriers 8 ";

    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("car.csv", "id,time,x,y\na,0,100,20\na,3,130,25\nb,0,10,90\nb,1,12,90\n");
    }

    @Test
    void pairsGetTheirFadedGainAndItsSnrAsAHostDoes() throws IOException {
        shell.succeed(
                "channel " + V2V + " --detail lsp --fading --power 23dBm --bandwidth 10MHz --min-snr 8 --out @out");
        PacketGains gains = PacketGains.of(V2V);
        VehicleModel pairs = Models.of(V2V.split(" ", -1)).vehicles();
        Map<String, double[]> table = new HashMap<>();
        for (String name : List.of(
                "site_x_m",
                "site_y_m",
                "site_z_m",
                "x_m",
                "y_m",
                "z_m",
                "gain_db",
                "faded_gain_db",
                "snr_db",
                "distance_m")) {
            table.put(name, shell.numbers("out/links.csv", name));
        }
        for (int i = 0; i < table.get("x_m").length; i += 7) {
            int row = i;
            ToDoubleFunction<String> cell = name -> table.get(name)[row];
            double[] a = Stream.of("site_x_m", "site_y_m", "site_z_m")
                    .mapToDouble(cell)
                    .toArray();
            double[] b = Stream.of("x_m", "y_m", "z_m").mapToDouble(cell).toArray();
            assertEquals(cell.applyAsDouble("gain_db"), pairs.gainDb(a[0], a[1], a[2], b[0], b[1], b[2]), 1e-4);
            assertEquals(
                    cell.applyAsDouble("faded_gain_db"),
                    gains.gainDb(
                            PacketGains.TERMINAL, b[0], b[1], b[2], PacketGains.TERMINAL, a[0], a[1], a[2], 10e6, 0),
                    1e-4);
            assertEquals(23 + cell.applyAsDouble("faded_gain_db") + 174 - 70 - 9, cell.applyAsDouble("snr_db"), 0.05);
            assertEquals(Math.hypot(a[0] - b[0], a[1] - b[1]), cell.applyAsDouble("distance_m"), 1e-3);
        }
        Expect.mentions(shell.read("out/report.html"), "Packet reception against distance, at an SNR of 8 dB", "NLOSv");
    }

    @Test
    void aHostGetsTheCommandsRefusalsAndWarnings() {
        String refusal = shell.run("channel --scenario UMa --frequency 2GHz --procedure c --out @out")
                .err();
        assertEquals(
                refusal.strip(),
                "chanfield channel: "
                        + assertThrows(
                                        IllegalArgumentException.class,
                                        () -> Models.of("--scenario", "UMa", "--frequency", "2GHz", "--procedure", "c"))
                                .getMessage());
        Expect.refused(() -> Models.of("--scenario", "UMa", "--frequency", "2GHz", "--sede", "1"), "--sede");
        Expect.refused(() -> PacketGains.of("--map 'open"), "quote");
        List<String> warnings = new ArrayList<>();
        assertEquals(
                Scenario.UMA,
                Models.of(List.of("--scenario", "UMa", "--frequency", "2GHz", "--building-height", "9"), warnings::add)
                        .scenario());
        assertEquals(List.of("warning: --building-height has no effect without --map"), warnings);
    }

    @Test
    void aPacketsGainNamesTheFlagsThatItDoesNotUse() {
        Expect.mentions(
                PacketGains.of(V2V + " --procedure anchored --detail rays").takeMessages(),
                "--procedure has no effect",
                "--detail has no effect");
    }

    @Test
    void aNodeOnTheGroundTakesTheUsualHeightWithOneWarning() {
        PacketGains gains = PacketGains.of("--scenario \"UMi\" --frequency 3.5GHz");
        int mast = gains.addSite("mast");
        double expected = Models.of("--scenario", "UMi", "--frequency", "3.5GHz")
                .site(new Site("mast", 0, 0, 10))
                .gainDb(80, 9, 1.5);
        assertEquals(expected, gains.gainDb(mast, 0, 0, 0, PacketGains.TERMINAL, 80, 9, 0, 0, 0));
        assertEquals(expected, gains.gainDb(PacketGains.TERMINAL, 80, 9, 0, mast, 0, 0, 10, 0, 0));
        assertEquals(1, gains.takeMessages().lines().count());
        Expect.refused(() -> gains.addSite("mast"), "two sites");
    }

    @Test
    void fastCoefficientsAreNearThePlainOnesAndTheSameForAnyThreads() throws IOException {
        shell.succeed(TRACK + "--out @plain");
        shell.succeed(TRACK + "--fast --threads 1 --out @fast");
        shell.succeed("channel --manifest @fast --threads 3 --out @again");
        assertEquals(response("fast").data(), response("again").data());
        assertNotEquals(response("plain").data(), response("fast").data());
        assertEquals(shell.read("plain/links.csv"), shell.read("fast/links.csv"));
        int each = 2 * 8 * 8;
        double[] gains = shell.numbers("plain/links.csv", "gain_db");
        float[] plain = response("plain").floats(0, each * gains.length);
        float[] fast = response("fast").floats(0, plain.length);
        for (int link = 0; link < gains.length; link++) {
            double errors = IntStream.range(each * link, each * (link + 1))
                    .mapToDouble(i -> Math.pow(plain[i] - fast[i], 2))
                    .sum();
            double powers = IntStream.range(each * link, each * (link + 1))
                    .mapToDouble(i -> Math.pow(plain[i], 2))
                    .sum();
            assertEquals(0, Math.sqrt(errors / powers), 1e-3);
        }
    }

    @Test
    void aCurveThatTheProviderCannotFollowIsWarnedOf() throws IOException {
        shell.write("acf.csv", "distance,correlation\n0,1\n5,0.88\n50,0.7\n200,0.37\n500,0.1\n1000,0\n");
        String run =
                "channel --scenario UMa --frequency 2GHz --terminals @car.csv --detail lsp --shadowing-acf @acf.csv --out @out --provider ";
        Expect.mentions(
                shell.succeed(run + "filter").err(),
                "warning: at 5 m, the field of filter has a correlation of 0.9",
                "has 0.88");
        assertFalse(shell.succeed(run + "sos").err().contains("warning"));
    }

    private NpyFile response(String folder) throws IOException {
        return NpyFile.read(shell.folder().resolve(folder + "/response.npy"));
    }
}
