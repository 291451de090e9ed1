package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.study.paper.Paper;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;

/** {@code chanfield paper}. */
final class PaperCommand extends Command {

    private final Supplier<Discovery> providers;

    PaperCommand(Supplier<Discovery> providers) {
        super(
                "paper",
                "compute the results of Jaeckel et al. (2018) afresh",
                "--out paper",
                Flags.OUT_FOLDER,
                Flags.QUICK);
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        boolean quick = arguments.isOn(Flags.QUICK);
        Reports.publish(
                arguments,
                List.of(),
                () -> Paper.page(providers.get(), quick, Progress.ifSlow(err, "computing the results")),
                out,
                err);
        return DONE;
    }
}
