package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private Shell shell;

    @BeforeEach
    void start(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void itShowsEachColumnsRoleTheTotalsAndTheFirstRows() throws IOException {
        shell.write("log", "uav,time_ms,x,y,d,rsrp\na,0,100,0,-10,-90\na,2000,106,8,-20,-91\na,3000,106,18,,-92\n");
        assertEquals(
                """
                log: CSV with 1 terminal and 3 positions

                column  heading  first value  read as
                1       uav      a            id
                2       time_ms  0            time (milliseconds)
                3       x        100          x (metres)
                4       y        0            y (metres)
                5       d        -10          antenna height (feet, downwards)
                6       rsrp     -90          not used

                duration  3 s, with 1.5 s between a terminal's rows on average
                extent    6 m by 18 m: x 100 to 106, y 0 to 18
                speeds    6.67 m/s on average while moving, and at most 10 m/s
                heights   3.048 to 6.096 m, and the scenario's usual one in 1 of the rows

                terminal  time_s  x_m  y_m  z_m
                a         0       100  0    3.048
                a         2       106  8    6.096
                a         3       106  18
                """.lines().toList(),
                shell.succeed("inspect @log --columns z=d:ft:down")
                        .out()
                        .replace(shell.folder() + "/", "")
                        .lines()
                        .toList());
    }

    @Test
    void sitesStandStillUntilTheirTimeIsNamed() throws IOException {
        shell.write("sites", "id,time,x,y\nuav,0,0,300\nuav,5,40,300\n");
        Shell.Outcome standing = shell.succeed("inspect --sites @sites");
        Expect.mentions(standing.err(), "looks like a track", "--site-columns time=time");
        assertFalse(standing.out().contains("time_s"));
        Expect.mentions(shell.succeed("inspect @sites --site-columns time=time").out(), "1 site and 2 rows", "8 m/s");

        String xml = "inspect --sites src/test/resources/files/sumo-shared-id.xml";
        Expect.mentions(shell.succeed(xml).err(), "--site-columns time=time");
        Expect.mentions(shell.succeed(xml + " --site-columns time=time").out(), "SUMO", "duration  1 s");

        shell.write("sites", "id,built,x,y\na,2020-01-01 10:00,0,300\nb,2021-01-01 10:00,40,300\n");
        assertEquals("", shell.succeed("inspect --sites @sites").err());
    }

    @Test
    void itTakesOneFileOfOneKind() {
        shell.refuse("inspect", "name one file");
        shell.refuse("inspect @a --sites @b", "name one file");
        shell.refuse("inspect --sites @a --height 2", "--height and --sites");
    }
}
