package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.CheckResult;
import io.chanfield.api.check.ConformanceKit;
import io.chanfield.demo.report.Table;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Flag;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** {@code chanfield verify}. */
final class VerifyCommand extends Command {
    private static final String LINE = "%-11s %9s %9s %9s  %s%n";

    private final Supplier<Discovery> providers;

    VerifyCommand(Supplier<Discovery> providers) {
        super(
                "verify",
                "run the conformance kit on a provider",
                "sos:sinusoids=256",
                new Flag("", "PROVIDER", "its name, with any options"));
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) {
        if (arguments.operands().size() != 1) {
            throw new IllegalArgumentException("name one provider, as in: chanfield verify sos");
        }
        SpatialConsistencyProvider provider =
                providers.get().provider(arguments.operands().get(0));
        List<CheckResult> results = new ArrayList<>();
        out.printf(LINE, "outcome", "measured", "expected", "tolerance", "check");
        ConformanceKit.run(provider, result -> {
            results.add(result);
            out.printf(
                    LINE,
                    word(result),
                    Table.fixed(result.measured(), 4),
                    Table.fixed(result.expected(), 4),
                    Table.fixed(result.tolerance(), 4),
                    result.name() + (result.note().isEmpty() ? "" : ": " + result.note()));
        });
        return conclude(provider.selector(), results, out);
    }

    /** Prints the verdict, and returns the exit status. A provider passes only if every check that applies was decided. */
    static int conclude(String selector, List<CheckResult> results, PrintWriter out) {
        long failed = results.stream().filter(CheckResult::failed).count();
        long run = results.stream()
                .filter(result -> result.outcome() != CheckResult.Outcome.NOT_OFFERED)
                .count();
        long undecided = results.stream().filter(CheckResult::undecided).count();
        String verdict = failed > 0 ? " fails " + failed + " of " : undecided > 0 ? " passes " : " passes all ";
        out.println(selector + verdict + run + " checks"
                + (undecided > 0 ? ", and " + undecided + " more could not be made or could not decide" : ""));
        return failed + undecided == 0 ? DONE : FAILED;
    }

    private static String word(CheckResult result) {
        return switch (result.outcome()) {
            case PASSED -> "passed";
            case FAILED -> "FAILED";
            case NOT_OFFERED -> result.undecided() ? "UNDECIDED" : "not offered";
        };
    }
}
