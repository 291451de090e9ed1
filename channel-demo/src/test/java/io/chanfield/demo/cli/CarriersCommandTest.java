package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriersCommandTest {
    private static final String CHANNEL =
            "channel --scenario UMi --provider sos:sinusoids=128 --terminals @spots.csv --procedure anchored --frequency ";

    @Test
    void runsWithOneReferenceShareTheirClustersDelaysAndAngles(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        shell.write("spots.csv", "x,y\n120,30\n70,160\n");
        shell.succeed(CHANNEL + "3.5GHz --out @low");
        shell.succeed(CHANNEL + "28GHz --reference-frequency 3500MHz --out @high");
        assertEquals(paths(shell, "low"), paths(shell, "high"));
        assertNotEquals(shell.read("low/links.csv"), shell.read("high/links.csv"));

        shell.succeed("channel --manifest @high --out @again");
        assertEquals(shell.read("high/clusters.csv"), shell.read("again/clusters.csv"));
    }

    /** The rows of the clusters, without their powers. */
    private static List<List<String>> paths(Shell shell, String run) throws IOException {
        return shell.rows(run + "/clusters.csv").stream()
                .map(row -> Stream.of(3, 4, 5, 7, 8, 9, 10).map(row::get).toList())
                .toList();
    }
}
