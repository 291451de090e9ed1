package io.chanfield.sos.tool;

import io.chanfield.api.Acf;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.PendingFile;
import io.chanfield.sos.fit.Score;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** {@code chanfield fit}. */
public final class FitCommand extends Command {
    /** Tables of valid ACFs with 32 sinusoids or more stay below this bias in a plane and in space. */
    private static final double LARGE_BIAS = 0.05;

    private static final Flag SINUSOIDS = new Flag("--sinusoids", "N", "from 8 to 4096 (default 512)");
    private static final Flag DIMENSIONS = new Flag("--dimensions", "D", "1, 2 or 3 (default 3)");
    private static final Flag OUT = new Flag("--out", "FILE", "the table to write, for --provider sos:table=FILE");

    /** For {@link java.util.ServiceLoader}. */
    public FitCommand() {
        super(
                "fit",
                "fit the frequencies of a sum of sinusoids to an ACF",
                "--acf exponential --sinusoids 300 --dimensions 3 --out table.csv",
                AcfArgument.ACF,
                SINUSOIDS,
                DIMENSIONS,
                OUT);
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        int sinusoids = (int) Require.whole(
                SINUSOIDS.name(),
                arguments.optional(SINUSOIDS).orElse("512"),
                SinusoidTable.MIN_SINUSOIDS,
                SinusoidTable.MAX_SINUSOIDS);
        int dimensions = arguments.choice(DIMENSIONS, List.of(1, 2, 3), String::valueOf, 3);
        Path file = Path.of(arguments.required(OUT));
        AcfArgument target = AcfArgument.read(arguments.required(AcfArgument.ACF), err::println);
        Acf acf = target.acf();
        try (PendingFile pending = new PendingFile(file, target.inputs())) {
            SinusoidTable table = SinusoidTable.fit(acf, dimensions, sinusoids, Progress.always(err, "fitting"));
            Score score = table.score(acf);
            pending.write(TableFile.format(table, acf, score));
            PendingFile.publish(List.of(pending));
            out.println(file + ": " + sinusoids + " sinusoids in " + dimensions + "-D, " + score.describe());
            if (acf.kind() == Acf.Kind.SAMPLED) {
                out.println("the samples fall to 1/e at " + (float) acf.decorrelationDistance() + " m");
            }
            if (score.worstBias() > LARGE_BIAS) {
                err.println("warning: this is the nearest valid table, and its error is large (" + score.describe()
                        + "): either no " + dimensions + "-D field has this ACF, or it needs more sinusoids");
            }
        }
        return DONE;
    }
}
