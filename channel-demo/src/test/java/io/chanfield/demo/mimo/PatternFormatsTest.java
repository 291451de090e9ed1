package io.chanfield.demo.mimo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.antenna.files.PatternFile;
import io.chanfield.demo.math.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats beyond a plain grid and plain cuts. The samples are the pattern of Table 7.3-1, or a narrow one like it. */
class PatternFormatsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/patterns");

    private static final String SMALL_NSMA = """
            REVNUM:,TIA/EIA-804-B
            GUNITS:,DBD/DBR
            MDGAIN:,10 ! at mid-band
            PATFRE:,900
            PATCUT:,AZ
            POLARI:,H/H
            NUPOIN:,4
            -90,-12,
            0,0,
            90,-8,
            180,-20,
            PATCUT:,AZ
            POLARI:,H/V
            -180,-40
            0,-30
            PATCUT:,EL
            POLARI:,H/H
            -90,-10
            0,0
            90,-15
            180,-20
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cuts-share-loss.msi, 17, 96, 0",
        "beam-at-rear.msi, 17, 90, 180",
        "nsma.adf, 17, 96, 0",
        "cst-export.txt, 8, 100, 0",
        "hfss-export.csv, 8, 100, 0"
    })
    void eachSampleHasItsPeak(String file, double gainDbi, double zenithDeg, double azimuthDeg) throws IOException {
        AntennaPattern pattern = AntennaPattern.read(SAMPLES.resolve(file));
        assertEquals(gainDbi, pattern.peakGainDbi(), 1e-9);
        assertEquals(zenithDeg, pattern.peakZenithDeg());
        assertEquals(azimuthDeg, Math.abs(pattern.peakAzimuthDeg()));
        assertTrue(PatternFile.looksLikeOne(SAMPLES.resolve(file)));
    }

    @Test
    void cutsThatCountFromTheSamePeakAreEachGivenBack() throws IOException {
        AntennaPattern pattern = AntennaPattern.read(SAMPLES.resolve("cuts-share-loss.msi"));
        assertEquals(17 - 6.75, pattern.gainDbi(90, 0), 1e-9);
        assertEquals(17 - 16.97, pattern.gainDbi(90, 60), 1e-9);
        assertEquals(17 - 15.19, pattern.gainDbi(105, 0), 1e-9);
    }

    /** Each row has the cuts' losses at 0 and 45 degrees. A beam may be tilted, turned, both, or just weaker than stated. */
    @ParameterizedTest
    @CsvSource({"4, 9, 4, 0, 0", "4, 0, 4, 9, 0", "7, 3, 7, 4, 0", "1, 9, 1, 9, 1", "4, 0, 3, 0, 0", "2, 9, 0, 9, 2"})
    void aLossThatBothCutsHoldCountsOnce(int ahead, int aside, int level, int down, double shortfall)
            throws IOException {
        AntennaPattern pattern = read("GAIN 10 dBi\n" + cut("HORIZONTAL", ahead, aside, 20, 20, 20)
                + cut("VERTICAL", level, down, 20, 20, 20));
        assertEquals(10 - shortfall, pattern.peakGainDbi(), 1e-12);
    }

    @Test
    void aTiltedBeamBehindPointsDownAndOneThatTheCutsDisputeGetsAWarning() throws IOException {
        String vertical = cut("VERTICAL", 20, 20, 20, 0, 5);
        AntennaPattern behind = read("GAIN 10 dBi\n" + cut("HORIZONTAL", 25, 25, 25, 25, 5) + vertical);
        assertEquals(List.of(10.0, 135.0), List.of(behind.peakGainDbi(), behind.peakZenithDeg()));
        assertEquals(List.of(), behind.warnings(2e9));
        AntennaPattern disputed = read("GAIN 10 dBi\n" + cut("HORIZONTAL", 0, 9, 20, 20, 20) + vertical);
        Expect.mentions(disputed.warnings(2e9).get(0), "peak is -10 dBi", "states a gain of 10 dBi");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1800|1800",
                "1,8 GHz|1800",
                "1.8|1800",
                "(MHz) 1800|1800",
                "1710 - 1880 MHz|1710 to 1880",
                "1.8e9|1800"
            })
    void aCarrierFarFromTheStatedFrequencyGetsAWarning(String stated, String megahertz) throws IOException {
        AntennaPattern pattern =
                read("Frequency " + stated + "\n" + Files.readString(SAMPLES.resolve("cuts-share-loss.msi")));
        assertEquals(List.of(), pattern.warnings(2.1e9));
        Expect.mentions(pattern.warnings(3.5e9).get(0), "for " + megahertz + " MHz", "3500 MHz");
        assertEquals(1, pattern.warnings(0.9e9).size());
    }

    @Test
    void nsmaAnglesRunClockwiseAndUpwardsInTheLikePolarisation() throws IOException {
        AntennaPattern pattern = read(SMALL_NSMA);
        assertEquals(12.15 - 8, pattern.gainDbi(90, -90), 1e-12);
        assertEquals(12.15 - 15, pattern.gainDbi(0, 0), 1e-12);
        assertEquals(
                12.15 - 8,
                read(SMALL_NSMA.replace("DBD/DBR", "DBD/DBD").replace(":,10", ":,0"))
                                .gainDbi(90, -90)
                        + 10,
                1e-12);
        Expect.refused(() -> read(SMALL_NSMA.replace("90,-8,\n", "")), "line 11", "3 rows", "NUPOIN is 4");
        Expect.refused(() -> read(SMALL_NSMA.replace("90,-8", "90,8")), "line 10", "a level in DBR");
        Expect.refused(() -> read(SMALL_NSMA.replace("MDGAIN", "LWGAIN")), "MDGAIN");
        Expect.refused(() -> read(SMALL_NSMA.replace(",EL", ",45")), "PATCUT:,V");
    }

    @Test
    void ofSeveralFrequenciesTheNearestServes() throws IOException {
        String second = SMALL_NSMA
                .substring(SMALL_NSMA.indexOf("PATFRE"))
                .replace(",900", ",1800")
                .replace("90,-8", "90,-9");
        Path file = Files.writeString(folder.resolve("two.adf"), SMALL_NSMA + second);
        assertEquals(12.15 - 8, AntennaPattern.read(file, 1e9).gainDbi(90, -90), 1e-12);
        assertEquals(12.15 - 9, AntennaPattern.read(file, 2e9).gainDbi(90, -90), 1e-12);
        Expect.refused(() -> AntennaPattern.read(file), "2 frequencies");
    }

    /** The gain 2 + x + y / 2 + z / 4 differs on every side. */
    @Test
    void aSolversThetaMayRunOverThePolesWithAColumnForEachPhi() throws IOException {
        DoubleBinaryOperator gain = (theta, phi) -> Vector.towards(theta, phi).dot(new Vector(1, 0.5, 0.25)) + 2;
        StringBuilder text = new StringBuilder("\"Theta [deg]\"");
        for (int phi = 0; phi <= 180; phi += 45) {
            text.append(",\"GainTotal [] - Freq='28GHz' Phi='" + phi + "deg'\"");
        }
        for (int theta = -180; theta <= 180; theta += 30) {
            text.append("\n" + theta);
            for (int phi = 0; phi <= 180; phi += 45) {
                text.append("," + gain.applyAsDouble(theta, phi));
            }
        }
        AntennaPattern pattern = read(text.toString());
        for (int zenith = 0; zenith <= 180; zenith += 30) {
            for (int azimuth = -180; azimuth < 180; azimuth += 45) {
                assertEquals(
                        10 * Math.log10(gain.applyAsDouble(zenith, azimuth)), pattern.gainDbi(zenith, azimuth), 1e-9);
            }
        }
        Expect.mentions(pattern.warnings(2e9).get(0), "28000 MHz");
        Expect.refused(() -> read("Theta [deg],dB(GainTotal) []\n0,1\n"), "phi", "whole sphere");
    }

    @Test
    void aKnownFormatThatIsNotReadIsNamed() {
        Expect.refused(() -> AntennaPattern.read(SAMPLES.resolve("bare-values.ant")), "Radio Mobile", "no gain", "MSI");
        Expect.refused(() -> read("// CST Farfield Source File\n"), "far-field source", "ASCII");
        Expect.refused(() -> read("0 180 181\n0 360 361\nFrequencies 1\n"), "ffd", "GainTotal");
        Expect.refused(() -> read("##File Type: Far Field\n"), "Feko", "gain_dbi");
        Expect.refused(() -> read("'panel', 17, 2\n0, 0\n"), "EDX");
    }

    /** The sample's parabolas are 65 and 8 degrees wide. */
    @Test
    void theInspectionGivesTheFiguresOfADataSheet() throws IOException {
        Expect.mentions(
                String.join("\n", PatternFile.read(SAMPLES.resolve("nsma.adf")).inspection()),
                "1800 MHz",
                "horizontal width at half power: 65 degrees",
                "vertical width at half power: 8 degrees",
                "ratio: 30 dB");
    }

    @Test
    void aDamagedFileIsRefusedOrGivesAUsablePattern() throws IOException {
        Random random = new Random(1);
        String alphabet = "0123456789-.,:e \n\"#[";
        List<String> samples = List.of(
                SMALL_NSMA,
                "Theta [deg.] Phi [deg.] Abs(Dir.)[dBi ]\n-----\n0 0 1\n90 0 2\n90 180 3\n180 0 4\n",
                "Freq [GHz],Phi [deg],Theta [deg],dB(GainTotal) []\n2,0,0,1\n2,0,90,2\n2,0,-90,3\n2,0,180,4\n");
        int refusals = 0;
        for (int i = 0; i < 150; i++) {
            StringBuilder text = new StringBuilder(samples.get(i % 3));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                AntennaPattern pattern = AntennaPattern.read(Files.writeString(folder.resolve("pattern"), text), 2e9);
                assertTrue(
                        pattern.gainDbi(random.nextDouble(180), random.nextDouble(-180, 180))
                                <= pattern.peakGainDbi() + 1e-9,
                        text::toString);
            } catch (IllegalArgumentException e) {
                assertTrue(e.getMessage().startsWith(folder.toString()), e::getMessage);
                refusals++;
            }
        }
        assertTrue(refusals > 0 && refusals < 150);
    }

    /** In steps of 45 degrees, with the losses up to 180 given. */
    private static String cut(String plane, int... losses) {
        return plane + " 8\n"
                + IntStream.range(0, 8)
                        .mapToObj(i -> 45 * i + " " + (i < losses.length ? losses[i] : 25) + "\n")
                        .collect(Collectors.joining());
    }

    private AntennaPattern read(String text) throws IOException {
        return AntennaPattern.read(Files.writeString(folder.resolve("pattern"), text));
    }
}
