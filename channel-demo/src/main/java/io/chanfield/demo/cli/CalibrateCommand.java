package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.Guarded;
import io.chanfield.demo.study.calibrate.Calibration;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import io.chanfield.internal.cli.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** {@code chanfield calibrate}. A missed aim is a finding, not a failure: 3GPP's curves are averages, not limits. */
final class CalibrateCommand extends Command {
    private final Supplier<Discovery> providers;

    CalibrateCommand(Supplier<Discovery> providers) {
        super(
                "calibrate",
                "check the model against 3GPP's tables and curves",
                "--out calibration",
                Flags.OUT_FOLDER,
                Flags.PROVIDER,
                Flags.QUICK);
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) throws IOException {
        SpatialConsistencyProvider provider = providers.get().provider(Flags.provider(arguments));
        Reports.publish(
                arguments,
                Flags.filesOf(provider.selector()).toList(),
                () -> Calibration.page(
                        new Guarded(provider), arguments.isOn(Flags.QUICK), Progress.ifSlow(err, "calibrating")),
                out,
                err);
        return DONE;
    }
}
