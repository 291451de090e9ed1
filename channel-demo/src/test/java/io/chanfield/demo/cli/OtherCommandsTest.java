package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.check.CheckResult;
import io.chanfield.api.check.CheckResult.Outcome;
import io.chanfield.demo.Expect;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"providers", "channel", "sample", "fit", "compare", "verify", "calibrate", "paper"})
    void everyCommandHasHelpWithAnExampleAndTakesPlugins(String command) {
        Expect.mentions(
                shell.succeed(command + " --plugins @ --help").out(),
                "--plugins DIR",
                "Example:",
                "  chanfield " + command + " ");
        Expect.mentions(shell.succeed("--help").out(), "  " + command + " ");
    }

    @Test
    void mistakesExitWithTwo() {
        shell.refuse("chanel", "unknown command 'chanel'", "channel");
        shell.refuse("providers --plugins @none", "needs a folder");
        shell.refuse("verify", "name one provider");
        shell.refuse("verify nothing", "filter, sos");
        shell.refuse("compare sos:sinusoids=3 --out @out", "from 8 to 4096");
    }

    @Test
    void sampleWritesTheApisValuesToTheBit() throws IOException {
        shell.write("track.csv", "x,y,z\n120,35,7\n");
        shell.succeed("sample --acf gaussian --distance 25 --seed 9 --terminals @track.csv --out @field.csv");
        CorrelatedRandomSource source =
                SpatialConsistency.provider("sos").source(FieldSpec.spatial(Acf.gaussian(25), 9));
        List<String> row = shell.rows("field.csv").get(0);
        assertEquals(source.normal(120, 35, 7), Double.parseDouble(row.get(5)));
        assertEquals(source.uniform(120, 35, 7), Double.parseDouble(row.get(6)));
        Expect.mentions(
                shell.succeed("sample --provider filter --out @field.csv").err(), "using --dimensions 2");
        shell.refuse("sample --provider filter --dimensions 3 --out @field.csv", "planar");
        shell.refuse("sample --terminals @track.csv --out @track.csv", "is an input");
    }

    @Test
    void aCodePageIsNamedByAFlagAndWarnedOfWithout() throws IOException {
        Files.writeString(
                shell.folder().resolve("track.csv"), "id,x,y\nЮг,1,2\nTotal,1,2\n", Charset.forName("windows-1251"));
        Expect.mentions(
                shell.succeed("sample --terminals @track.csv --out @field.csv").err(), "--encoding", "row 'Total'");
        shell.succeed("sample --terminals @track.csv --encoding cp1251 --out @field.csv");
        assertEquals("Юг", shell.rows("field.csv").get(0).get(0));
    }

    /** Eight sinusoids are too few to follow the exponential. Here the second process starts from the class path. */
    @Test
    void verifyExitsWithOneForAProviderThatFails() {
        shell.succeed("fit --acf exponential --dimensions 1 --sinusoids 8 --out @few.csv");
        Shell.Outcome outcome = shell.run("verify sos:table=@few.csv");
        assertEquals(1, outcome.status());
        Expect.mentions(
                outcome.out(),
                "FAILED",
                "few.csv fails",
                "passed         0.0000    0.0000    0.0000  second process: values");
    }

    @Test
    void verifyGivesNoPassIfACheckCouldNotBeMade() {
        double none = Double.NaN;
        List<CheckResult> results = List.of(
                new CheckResult("one", Outcome.PASSED, 0, 0, 0, ""),
                new CheckResult("two", Outcome.NOT_OFFERED, none, none, none, "not among the capabilities"),
                new CheckResult("three", Outcome.NOT_OFFERED, none, none, none, "not checked: no second process"));
        StringWriter out = new StringWriter();
        assertEquals(0, VerifyCommand.conclude("mine", results.subList(0, 2), new PrintWriter(out)));
        assertEquals(1, VerifyCommand.conclude("mine", results, new PrintWriter(out)));
        assertEquals(
                List.of(
                        "mine passes all 1 checks",
                        "mine passes 1 checks, and 1 more could not be made or could not decide"),
                out.toString().lines().toList());
    }
}
