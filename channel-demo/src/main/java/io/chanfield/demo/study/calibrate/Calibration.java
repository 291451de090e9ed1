package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Page;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Runs the experiments side by side. Each returns the way to add its section to the page. */
public final class Calibration {
    private Calibration() {}

    public static Page page(SpatialConsistencyProvider provider, DoubleConsumer progress) throws IOException {
        int steps = CouplingGain.STEPS
                + ServingSpreads.STEPS
                + ConsistencyCurves.STEPS
                + Motion.STEPS
                + Fading.STEPS
                + Widening.all().size()
                + Symmetry.STEPS
                + TableSection.steps();
        AtomicInteger done = new AtomicInteger();
        Runnable step = () -> progress.accept((double) done.incrementAndGet() / steps);
        List<Callable<Consumer<Page>>> experiments = List.of(
                () -> CouplingGain.run(provider, step),
                () -> ServingSpreads.run(provider, step),
                () -> ConsistencyCurves.run(provider, step),
                () -> Motion.run(provider, step),
                () -> Fading.run(provider, step),
                () -> Widening.section(provider, step),
                () -> Symmetry.run(provider, step),
                () -> TableSection.run(provider, step));
        Page page = new Page("Calibration of the 3GPP model with " + provider.selector())
                .paragraph(
                        "3GPP's curves are averages over companies' differing simulators, not limits. No constant of the"
                                + " standard is adjusted to meet them.");
        try (Workers workers = new Workers()) {
            workers.all(experiments).forEach(section -> section.accept(page));
        }
        return page;
    }
}
