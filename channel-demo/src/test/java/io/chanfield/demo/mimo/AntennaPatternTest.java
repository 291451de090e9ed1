package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntennaPatternTest {
    private static final String HEADER = "azimuth_deg,zenith_deg,gain_dbi\n";

    /** 15 dBd, turned 90 degrees clockwise and tilted 45 down. */
    private static final String SMALL_MSI = """
            NAME small
            GAIN 15 dBd
            HORIZONTAL 4
            0 4
            90 0
            180 20
            270 10
            VERTICAL 8
            0 2
            45 0
            90 12
            135 25
            180 22
            225 25
            270 14
            315 8
            """;

    @TempDir
    Path folder;

    /** Between the rows, the error is largest where the table's parabola meets its floor, at a slope of 0.6 dB a degree. */
    @Test
    void table731WrittenAsAGridGivesTheSectorElementBack() throws IOException {
        AntennaPattern pattern = read(grid(Element.SECTOR, 0, 1));
        for (int zenith = 0; zenith <= 180; zenith += 3) {
            for (int azimuth = -180; azimuth <= 180; azimuth += 3) {
                assertEquals(Element.SECTOR.gainDbi(zenith, azimuth), pattern.gainDbi(zenith, azimuth), 1e-9);
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double zenith = random.nextDouble(180);
            double azimuth = random.nextDouble(-180, 180);
            double exact = Element.SECTOR.gainDbi(zenith, azimuth);
            assertEquals(exact, pattern.gainDbi(zenith, azimuth), exact > -21 ? 0.01 : 0.15);
        }
        assertEquals(
                "a grid of 65160 directions, with a peak of 8 dBi at azimuth 0 and zenith 90 degrees (on the horizon)",
                pattern.toString());
        assertEquals(port(Element.SECTOR).gainDbi(99.3, 41.7), port(pattern).gainDbi(99.3, 41.7), 0.01);
    }

    /** Each cut of the table has 30 dB as its worst loss or less, so the format's rule is the table's own. */
    @Test
    void table731WrittenAsTwoCutsGivesTheSectorElementBack() throws IOException {
        DoubleUnaryOperator loss = angle -> Math.min(30, 12 * Math.pow(Math.IEEEremainder(angle, 360) / 65, 2));
        String rows = IntStream.range(0, 360)
                .mapToObj(angle -> angle + "\t" + loss.applyAsDouble(angle) + "\n")
                .collect(Collectors.joining());
        AntennaPattern pattern = read("Table 7.3-1\nGAIN 8 dBi\nHORIZONTAL 360\n" + rows + "VERTICAL 360\n" + rows);
        for (double zenith = 0; zenith <= 180; zenith += 7.5) {
            for (double azimuth = -179.5; azimuth < 180; azimuth += 4.475) {
                assertEquals(Element.SECTOR.gainDbi(zenith, azimuth), pattern.gainDbi(zenith, azimuth), 0.15);
            }
        }
    }

    @Test
    void msiAnglesRunClockwiseAndDownwardsAndTheirLossesAdd() throws IOException {
        AntennaPattern pattern = read(SMALL_MSI);
        assertEquals(17.15, pattern.peakGainDbi(), 1e-12);
        assertEquals(List.of(135.0, -90.0), List.of(pattern.peakZenithDeg(), pattern.peakAzimuthDeg()));
        Expect.mentions(pattern.toString(), "GAIN is 15 dBd", "17.15 dBi", "45 below the horizon");
        assertEquals(17.15 - 10 - 8, pattern.gainDbi(45, 90), 1e-12);
        assertEquals(17.15 - 7 - 5, pattern.gainDbi(67.5, 45), 1e-12, "across 0 degrees in both cuts");
        assertEquals(17.15 - 20 - 2, pattern.gainDbi(90, 180), 1e-12, "behind, the vertical cut's front half");
        assertEquals(17.15 - 25, pattern.gainDbi(0, 180), 1e-12, "no lower than the worst loss");
    }

    @Test
    void anMsiGainIsInDbdUnlessItSaysDbi() throws IOException {
        for (String line : List.of("gain\t17,15dBi", "GAIN (dBi) 17.15", "Gain 15", "GAIN 15 dB")) {
            AntennaPattern pattern = read(SMALL_MSI.replace("GAIN 15 dBd", line));
            assertEquals(17.15, pattern.peakGainDbi(), 1e-12, line);
            assertEquals(!line.contains("dBi"), pattern.toString().contains("taken as dBd"), line);
        }
    }

    @Test
    void anMsiFileSavedOnWindowsReadsLikeACleanOne() throws IOException {
        String text = "\uFEFF" + SMALL_MSI.replace("NAME ", "").replace("\n", " \r\n\r\n") + "COMMENT 2° tilt";
        Path file = Files.writeString(folder.resolve("pattern.txt"), text, StandardCharsets.UTF_16LE);
        assertEquals(read(SMALL_MSI).toString(), AntennaPattern.read(file).toString());
    }

    /** The amplitude 2 + x + z is smooth everywhere. Lines over steps of h radians miss it by under h² / 2. */
    @Test
    void aGridThatMissesThePolesAndZeroDegreesIsInterpolatedAcrossThem() throws IOException {
        Element smooth = (zenith, azimuth) -> 20
                * Math.log10(2
                        + Math.sin(Math.toRadians(zenith)) * Math.cos(Math.toRadians(azimuth - 30))
                        + Math.cos(Math.toRadians(zenith)));
        AntennaPattern pattern = read(grid(smooth, 2.5, 5));
        for (double zenith : new double[] {0, 1, 90, 179, 180}) {
            for (double azimuth : new double[] {-180, -1, 0, 1, 77, 180}) {
                assertEquals(
                        Math.pow(10, smooth.gainDbi(zenith, azimuth) / 20),
                        Math.pow(10, pattern.gainDbi(zenith, azimuth) / 20),
                        Math.pow(Math.toRadians(5), 2) / 2);
            }
        }
        assertEquals(pattern.gainDbi(0, 10), pattern.gainDbi(0, -120));
    }

    @Test
    void aNullAtAPoleThatIsGivenOnceStaysNarrow() throws IOException {
        AntennaPattern pattern = read("Theta [deg];Phi [deg];Gain [dBi]\n0;0;-inf\n90;0;2,5\n90;360;2,5\n180;0;-Inf\n");
        assertEquals(Double.NEGATIVE_INFINITY, pattern.gainDbi(0, 50));
        assertEquals(2.5 - 20 * Math.log10(2), pattern.gainDbi(45, -100), 1e-12);
        assertEquals(0, pattern.peakAzimuthDeg());
    }

    @Test
    void aMistakeIsRefusedWithItsCause() {
        refused(SMALL_MSI.replace("GAIN 15 dBd\n", ""), "no line such as GAIN");
        refused(SMALL_MSI.replace("15 dBd", "15 / 16"), "line 2", "one gain");
        refused(SMALL_MSI.replace("180 20", "180 -20"), "line 6", "below the peak");
        refused(SMALL_MSI.replace("270 10\n", ""), "line 7", "HORIZONTAL cut ends after 3 of its 4 rows");
        refused(SMALL_MSI.replace("270 10\n", "270 10\n300 1\n"), "line 8", "more rows");
        refused(SMALL_MSI.replace("270 10\n", "100 10\n"), "HORIZONTAL", "from 0 to 180");
        refused(SMALL_MSI.substring(0, SMALL_MSI.indexOf("VERTICAL")), "VERTICAL 360");
        refused(SMALL_MSI + SMALL_MSI, "GAIN stands twice");
        refused(SMALL_MSI + " ".repeat(1_000_000), "up to 1000000 characters");
        String grid = grid(Element.ISOTROPIC, 0, 45);
        refused(grid.replace("90.0,45.0,0.0\n", ""), "no row for azimuth 90 and zenith 45");
        refused(grid.replaceAll("(?m)^.*,(135|180).0,.*\n", ""), "zenith angles", "from 0 to 90");
        refused(grid.replaceAll("(?m)^(225|270|315).*\n", ""), "azimuths", "from 0 to 180");
        refused(grid + "0,-45,0\n", "line 42", "zenith_deg", "0 to 180");
        refused(grid + "0,45,3\n", "line 42", "another gain");
        refused(grid.replace("gain_dbi", "gain (dBd)"), "must be in dBi");
        refused(grid.replace("zenith", "elevation"), "zenith_deg", "MSI");
        refused(HEADER, "no rows");
    }

    @Test
    void aDamagedFileIsRefusedOrGivesAUsablePattern() throws IOException {
        Random random = new Random(1);
        String alphabet = "0123456789-.,e \n\"#x";
        int refusals = 0;
        for (int i = 0; i < 200; i++) {
            StringBuilder text = new StringBuilder(i % 2 == 0 ? SMALL_MSI : grid(Element.SECTOR, 0, 90));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            AntennaPattern pattern;
            try {
                pattern = read(text.toString());
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith(folder.toString()), e::getMessage);
                refusals++;
                continue;
            }
            double gain = pattern.gainDbi(random.nextDouble(180), random.nextDouble(-180, 180));
            assertTrue(gain <= pattern.peakGainDbi() + 1e-9, text::toString);
        }
        assertTrue(refusals > 0 && refusals < 200);
    }

    private static AntennaArray port(Element element) {
        return AntennaArray.panel(4, 2, Polarisation.SLANTED, element)
                .oriented(30, 6, 0)
                .ports(4, 2, 3, 0);
    }

    /** With azimuths from 0 to 360 degrees, as measurements have them. */
    private static String grid(Element element, double first, double step) {
        StringBuilder text = new StringBuilder(HEADER);
        for (double azimuth = first; azimuth < 360; azimuth += step) {
            for (double zenith = first; zenith <= 180; zenith += step) {
                double gain = element.gainDbi(zenith, Math.IEEEremainder(azimuth, 360));
                text.append(azimuth + "," + zenith + "," + gain + "\n");
            }
        }
        return text.toString();
    }

    private void refused(String text, String... words) {
        Expect.refused(() -> read(text), words);
    }

    private AntennaPattern read(String text) throws IOException {
        return AntennaPattern.read(Files.writeString(folder.resolve("pattern"), text));
    }
}
