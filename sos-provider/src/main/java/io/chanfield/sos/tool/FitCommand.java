package io.chanfield.sos.tool;

import io.chanfield.api.Acf;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.PendingFile;
import io.chanfield.sos.fit.ExactFit;
import io.chanfield.sos.fit.MonteCarlo;
import io.chanfield.sos.fit.PaperFit;
import io.chanfield.sos.fit.Score;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** {@code chanfield fit}. */
public final class FitCommand extends Command {
    /** Exact fits of valid ACFs with 128 sinusoids or more stay well below this bias in a plane and in space. */
    private static final double LARGE_BIAS = 0.05;

    private static final String EXACT = "exact";
    private static final String PAPER = "paper";
    private static final String MONTE_CARLO = "monte-carlo";
    private static final Flag METHOD = new Flag(
            "--method", "NAME", "exact (default), paper (section III of Jaeckel et al.) or monte-carlo (no fit)");
    private static final Flag STARTS =
            new Flag("--starts", "N", "paper: keep the best of this many starts (default 8)");
    private static final Flag SEED = new Flag("--seed", "N", "paper and monte-carlo: any whole number (default 1)");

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
                OUT,
                METHOD,
                STARTS,
                SEED);
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        int sinusoids = (int) arguments.whole(SINUSOIDS, 512, SinusoidTable.MIN_SINUSOIDS, SinusoidTable.MAX_SINUSOIDS);
        int dimensions = arguments.choice(DIMENSIONS, List.of(1, 2, 3), String::valueOf, 3);
        String name = arguments.choice(METHOD, List.of(EXACT, PAPER, MONTE_CARLO), String::valueOf, EXACT);
        SinusoidTable.Method method = method(name, arguments);
        Path file = Path.of(arguments.required(OUT));
        AcfArgument target = AcfArgument.read(arguments.required(AcfArgument.ACF), err::println);
        Acf acf = target.acf();
        try (PendingFile pending = new PendingFile(file, target.inputs())) {
            SinusoidTable table =
                    SinusoidTable.fit(method, acf, dimensions, sinusoids, Progress.always(err, "fitting"));
            Score score = table.score(acf);
            pending.write(TableFile.format(table, acf, name, score));
            PendingFile.publish(List.of(pending));
            out.println(file + ": " + sinusoids + " sinusoids in " + dimensions + "-D, " + score.describe());
            if (acf.kind() == Acf.Kind.SAMPLED) {
                out.println("the samples fall to 1/e at " + (float) acf.decorrelationDistance() + " m");
            }
            if (score.worstBias() > LARGE_BIAS) {
                err.println(
                        name.equals(EXACT)
                                ? "warning: this is the nearest valid table, and its error is large ("
                                        + score.describe() + "): either no " + dimensions
                                        + "-D field has this ACF, or it needs more sinusoids"
                                : "warning: the error is large (" + score.describe()
                                        + "); --method exact comes nearer");
            }
        }
        return DONE;
    }

    private static SinusoidTable.Method method(String name, Arguments arguments) {
        for (Flag flag :
                name.equals(EXACT) ? List.of(STARTS, SEED) : name.equals(PAPER) ? List.<Flag>of() : List.of(STARTS)) {
            if (arguments.optional(flag).isPresent()) {
                throw new IllegalArgumentException(flag.name() + " has no meaning for --method " + name);
            }
        }
        int starts = (int) arguments.whole(STARTS, 8, 1, 100_000);
        long seed = arguments.whole(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
        return switch (name) {
            case PAPER ->
                (shape, axes, count, progress) -> PaperFit.frequencies(shape, axes, count, starts, seed, progress);
            case MONTE_CARLO -> (shape, axes, count, progress) -> MonteCarlo.frequencies(shape, axes, count, seed);
            default -> ExactFit::frequencies;
        };
    }
}
