package io.chanfield.sos.tool;

import io.chanfield.api.Acf;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.Progress;
import io.chanfield.internal.io.PendingFile;
import io.chanfield.sos.fit.ClosedFormFit;
import io.chanfield.sos.fit.MonteCarlo;
import io.chanfield.sos.fit.PaperFit;
import io.chanfield.sos.fit.Score;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code chanfield fit}. */
public final class FitCommand extends Command {
    /** Exact and tapered fits of valid ACFs with 128 sinusoids or more stay well below this bias in a plane and in space. */
    private static final double LARGE_BIAS = 0.05;

    private static final Flag METHOD = new Flag(
            "--method",
            "NAME",
            "exact (default), tapered (far less error beyond 5 d), paper (section III of Jaeckel et al.) or monte-carlo (no fit)");
    private static final Flag STARTS =
            new Flag("--starts", "N", "paper: keep the best of this many starts (default 8)");
    private static final Flag SEED = new Flag("--seed", "N", "paper and monte-carlo: any whole number (default 1)");

    private static final Flag SINUSOIDS = new Flag("--sinusoids", "N", "from 8 to 4096 (default 512)");
    private static final Flag DIMENSIONS = new Flag("--dimensions", "D", "1, 2 or 3 (default 3)");
    private static final Flag OUT = new Flag("--out", "FILE", "the table to write, for --provider sos:table=FILE");

    private enum Method {
        EXACT,
        TAPERED,
        PAPER,
        MONTE_CARLO;

        String label() {
            return name().replace('_', '-').toLowerCase(Locale.ROOT);
        }

        boolean takes(Flag flag) {
            return this == PAPER || (this == MONTE_CARLO && flag.equals(SEED));
        }
    }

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
        Method method = arguments.choice(METHOD, List.of(Method.values()), Method::label, Method.EXACT);
        SinusoidTable.Method fitter = fitter(method, arguments);
        Path file = Path.of(arguments.required(OUT));
        AcfArgument target = AcfArgument.read(arguments.required(AcfArgument.ACF), err::println);
        Acf acf = target.acf();
        try (PendingFile pending = new PendingFile(file, target.inputs())) {
            SinusoidTable table =
                    SinusoidTable.fit(fitter, acf, dimensions, sinusoids, Progress.always(err, "fitting"));
            Score score = table.score(acf);
            pending.write(TableFile.format(table, acf, method.label(), score));
            PendingFile.publish(List.of(pending));
            out.println(file + ": " + sinusoids + " sinusoids in " + dimensions + "-D, " + score.describe());
            if (acf.kind() == Acf.Kind.SAMPLED) {
                out.println("the samples fall to 1/e at " + (float) acf.decorrelationDistance() + " m");
            }
            out.println(String.format(
                    Locale.ROOT,
                    "ASE over all directions: %.2f dB on 0 to 5 d, %.2f dB on 0 to 10 d",
                    score.aseDb(),
                    table.aseDbBelow(10, acf)));
            if (score.worstBias() > LARGE_BIAS) {
                err.println(Message.warning(
                        method == Method.EXACT || method == Method.TAPERED
                                ? "this is the nearest valid table, and its error is large ("
                                        + score.describe() + "): either no " + dimensions
                                        + "-D field has this ACF, or it needs more sinusoids"
                                : "the error is large (" + score.describe() + "); --method exact comes nearer"));
            }
        }
        return DONE;
    }

    private static SinusoidTable.Method fitter(Method method, Arguments arguments) {
        for (Flag flag : List.of(STARTS, SEED)) {
            if (arguments.optional(flag).isPresent() && !method.takes(flag)) {
                throw new IllegalArgumentException(flag.name() + " has no meaning for --method " + method.label());
            }
        }
        int starts = (int) arguments.whole(STARTS, 8, 1, 100_000);
        long seed = arguments.whole(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
        return switch (method) {
            case EXACT -> ClosedFormFit.EXACT::frequencies;
            case TAPERED -> ClosedFormFit.TAPERED::frequencies;
            case PAPER ->
                (shape, axes, count, progress) -> PaperFit.frequencies(shape, axes, count, starts, seed, progress);
            case MONTE_CARLO -> (shape, axes, count, progress) -> MonteCarlo.frequencies(shape, axes, count, seed);
        };
    }
}
