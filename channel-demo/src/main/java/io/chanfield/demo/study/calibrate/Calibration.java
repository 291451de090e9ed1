package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.study.measure.Agenda;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Each experiment lists its work, and returns the way to add its section to the page once all work is done. */
public final class Calibration {
    private Calibration() {}

    /** A quick run has a small part of the samples and cases. */
    public static Page page(SpatialConsistencyProvider provider, boolean quick, DoubleConsumer progress)
            throws IOException {
        WorkPlan plan = new WorkPlan(provider, new Agenda(), quick);
        List<Consumer<Page>> sections = List.of(
                CouplingGain.section(plan),
                FullCalibration.antennas(plan),
                ServingSpreads.section(plan),
                FullCalibration.consistency(plan),
                ConsistencyCurves.section(plan),
                FullCalibration.blockage(plan),
                DroneEchoes.section(plan),
                SatelliteSection.section(plan),
                ProcedureComparison.section(plan),
                FadingSection.section(plan),
                ProcedureADrift.section(plan),
                SpreadWidening.section(plan),
                Symmetry.section(plan),
                TableSection.section(plan));
        try (Workers workers = new Workers()) {
            plan.agenda().run(workers, progress);
        }
        Page page = new Page("The model against 3GPP's published results")
                .subtitle("With the provider " + provider.name() + ".");
        if (quick) {
            page.verdict("This is a quick run, with few samples and not every case. Do not quote its figures.");
        }
        page.paragraph(
                "3GPP's curves are averages over companies' differing simulators, not limits. No constant of the"
                        + " standard is adjusted to meet them. An aim is the distance from 3GPP's figure that Chanfield counts as agreement; 3GPP sets none.");
        sections.forEach(section -> section.accept(page));
        page.paragraph("With all its options, the provider is " + provider.selector() + ".");
        return page;
    }
}
