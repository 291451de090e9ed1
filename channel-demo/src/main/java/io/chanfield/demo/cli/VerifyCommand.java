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
                    result.failed() ? "FAILED" : Flags.word(result.outcome()).replace('_', ' '),
                    Table.fixed(result.measured(), 4),
                    Table.fixed(result.expected(), 4),
                    Table.fixed(result.tolerance(), 4),
                    result.name() + (result.note().isEmpty() ? "" : ": " + result.note()));
        });
        long failed = results.stream().filter(CheckResult::failed).count();
        long run = results.stream()
                .filter(result -> result.outcome() != CheckResult.Outcome.NOT_OFFERED)
                .count();
        out.println(
                provider.selector() + (failed == 0 ? " passes all " : " fails " + failed + " of ") + run + " checks");
        return failed == 0 ? DONE : FAILED;
    }
}
