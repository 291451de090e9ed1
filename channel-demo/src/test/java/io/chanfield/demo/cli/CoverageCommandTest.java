package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.demo.Expect;
import io.chanfield.demo.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageCommandTest {
    private static final String MODEL =
            "--scenario UMi --frequency 3.5GHz --map bundled --sectors 3 --site-array 4x1x1 --downtilt 5 --power 30dBm ";
    private static final String AREA = "--area 0,100,300,300 --cell 20 ";

    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--height 1.5 ",
                "--height 7 --soft-los --building high ",
                "--aerial --height 60 ",
                "--pairs --height 2 "
            })
    void aCellHasWhatChannelGivesAtItsCentre(String more) throws IOException {
        shell.write("sites.csv", "id,x,y,z\na,5,250,10\nb,250,1,12\n");
        String flags = MODEL + "--sites @sites.csv " + more;
        shell.succeed("coverage " + flags + AREA + "--out @map");
        assertEquals(
                List.of("(15,)", "(10,)", "(10, 15)"),
                List.of(array("x").shape(), array("y").shape(), array("power").shape()));
        StringBuilder cells = new StringBuilder("x,y\n");
        for (int cell = 0; cell < 150; cell++) {
            cells.append(array("x").data().getDouble(8 * (cell % 15)) + ","
                    + array("y").data().getDouble(8 * (cell / 15)) + "\n");
        }
        shell.write("cells.csv", cells.toString());
        shell.succeed("channel " + flags + (more.contains("pairs") ? "--range 2000 " : "")
                + "--terminals @cells.csv --detail lsp --out @links");
        double[] gains = shell.numbers("links/serving.csv", "coupling_gain_db");
        double[] sinr = shell.numbers("links/serving.csv", "sinr_db");
        List<List<String>> serving = shell.rows("links/serving.csv");
        List<String> los = shell.column("links/links.csv", "los");
        for (int cell = 0; cell < 150; cell++) {
            assertEquals(30 + gains[cell], array("power").data().getFloat(4 * cell), 1e-3);
            assertEquals(sinr[cell], array("sinr").data().getFloat(4 * cell), 1e-3);
            int sector = array("serving").data().getInt(4 * cell);
            assertEquals(serving.get(cell).subList(5, 7), List.of(sector < 3 ? "a" : "b", "" + (sector % 3 + 1)));
            assertEquals(los.get(6 * cell + sector), "" + array("los").data().get(cell));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "NTN.*")
    void everyScenarioOnTheGroundHasAMap(Scenario scenario) throws IOException {
        shell.succeed(
                "coverage --scenario " + scenario.label() + " --frequency 5.9GHz --power 1W " + AREA + "--out @map");
        assertTrue(IntStream.range(0, 150)
                .mapToDouble(array("power").data().asFloatBuffer()::get)
                .allMatch(dbm -> dbm < 0 && dbm > -200));
    }

    @Test
    void anyThreadsAndTheManifestGiveTheSameFiles() throws IOException {
        shell.succeed("coverage " + MODEL + "--cell 4 --threads 1 --origin 48.1,11.6 --out @map");
        shell.succeed("coverage --manifest @map --threads 3 --out @again");
        for (String file : List.of("power.npy", "sinr.npy", "serving.npy", "los.npy", "coverage.png", "coverage.tif")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            shell.folder().resolve("map/" + file),
                            shell.folder().resolve("again/" + file)),
                    file);
        }
        Expect.mentions(
                shell.read("map/report.html"), ">Received power<", ">SINR<", ">Serving sector<", ">Line of sight<");
    }

    @Test
    void aFlagWithoutEffectSaysSoAndARepeatAddsNone() {
        String plain = "coverage --scenario UMi --frequency 3.5GHz --power 1W " + AREA;
        Expect.mentions(
                shell.succeed(
                                plain
                                        + "--aerial --reference-frequency 2GHz --procedure anchored --building low --out @other")
                        .err(),
                "--aerial has no effect",
                "--reference-frequency has no effect",
                "--procedure has no effect",
                "--building has no effect");
        shell.succeed(plain + "--out @map");
        String repeated = shell.succeed("coverage --manifest @map --out @again").err();
        assertFalse(repeated.contains("warning"), repeated);
    }

    @Test
    void aRequestThatCannotBeMetIsRefusedAtOnce() {
        shell.refuse("coverage " + MODEL + "--area 0,0,900000,900000 --cell 0.1 --out @map", "a larger --cell");
        shell.refuse("coverage " + MODEL + "--area 0,0,-5,5 --out @map", "each minimum below its maximum");
        shell.refuse("coverage --scenario NTN-Rural --frequency 2GHz --power 1W --out @map", "NTN-Rural");
        assertFalse(Files.exists(shell.folder().resolve("map")));
    }

    @Test
    void sampleWritesTheSameAreaAsAnArray() throws IOException {
        shell.succeed("sample " + AREA + "--out @field.npy");
        shell.succeed("sample " + AREA + "--out @field.csv");
        NpyFile field = NpyFile.read(shell.folder().resolve("field.npy"));
        List<List<String>> rows = shell.rows("field.csv");
        assertEquals("(10, 15)", field.shape());
        assertArrayEquals(
                shell.numbers("field.csv", "normal"),
                IntStream.range(0, rows.size())
                        .mapToDouble(i -> field.data().getDouble(8 * i))
                        .toArray(),
                1e-6);
    }

    private NpyFile array(String name) throws IOException {
        return NpyFile.read(shell.folder().resolve("map/" + name + ".npy"));
    }
}
