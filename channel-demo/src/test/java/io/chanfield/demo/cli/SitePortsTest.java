package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SitePortsTest {
    private static final String CHANNEL =
            "channel --scenario UMa --frequency 3.5GHz --provider sos:sinusoids=128 --terminals @spot.csv --sites @site.csv --coefficients response --subcarriers 1 ";

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("site.csv", "id,x,y,z\nmast,0,0,25\n");
        shell.write("spot.csv", "x,y,z\n120,30,1.5\n");
    }

    /** By 7.3-1, element m of 4 has the weight exp(-j π m cos 102°) / 2. */
    @Test
    void aPortIsTheWeightedSumOfItsElements() throws IOException {
        shell.succeed(CHANNEL + "--site-array 8x2x2 --out @elements");
        String messages = shell.succeed(
                        CHANNEL + "--site-array 8x2x2 --site-ports 4x1 --electrical-tilt 12 --out @ports")
                .err();
        assertFalse(messages.contains("--electrical-tilt"), messages);
        float[] elements = floats("elements");
        float[] ports = floats("ports");
        assertEquals(2 * 8, ports.length);
        double tolerance = 1e-4 * Math.hypot(ports[0], ports[1]);
        for (int port = 0; port < 8; port++) {
            double real = 0;
            double imaginary = 0;
            for (int m = 0; m < 4; m++) {
                int element = 4 * (4 * (port / 4) + m) + port % 4;
                double phase = -Math.PI * m * Math.cos(Math.toRadians(102));
                real += (elements[2 * element] * Math.cos(phase) - elements[2 * element + 1] * Math.sin(phase)) / 2;
                imaginary +=
                        (elements[2 * element] * Math.sin(phase) + elements[2 * element + 1] * Math.cos(phase)) / 2;
            }
            assertEquals(real, ports[2 * port], tolerance);
            assertEquals(imaginary, ports[2 * port + 1], tolerance);
        }
        shell.succeed(CHANNEL + "--site-array 4x1x2 --electrical-tilt 12 --out @column");
        assertEquals(shell.read("column/links.csv"), shell.read("ports/links.csv"), "gain_db is that of one port");
    }

    @Test
    void portsThatDoNotFitAreRefused() {
        shell.refuse(
                CHANNEL + "--site-array 8x2x2 --site-ports 3x1 --out @out", "--site-ports 3x1 must divide the 8 rows");
        shell.refuse(CHANNEL + "--site-array 8x2x2 --site-ports 4x1x2 --out @out", "one polarisation");
        shell.refuse(CHANNEL + "--site-ports 4x1 --out @out", "needs the --site-array");
    }

    private float[] floats(String folder) throws IOException {
        NpyFile file = NpyFile.read(shell.folder().resolve(folder + "/response.npy"));
        return file.floats(0, file.data().remaining() / Float.BYTES);
    }
}
