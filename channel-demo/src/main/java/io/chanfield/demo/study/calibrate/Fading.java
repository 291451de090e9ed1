package io.chanfield.demo.study.calibrate;

import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Periodogram;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The section on fast fading: the Doppler spectrum along tracks, and the distribution of the received power. */
final class Fading {
    static final Drive STREET = new Drive(Scenario.UMI, StateChoice.NLOS, 100, 0);

    static final List<Drive> DRIVES = List.of(
            STREET,
            new Drive(Scenario.UMA, StateChoice.LOS, 100, 0),
            new Drive(Scenario.RMA, StateChoice.NLOS, 500, 0),
            new Drive(Scenario.INH_OPEN, StateChoice.NLOS, 30, 0),
            new Drive(Scenario.UMI, StateChoice.NLOS, 100, 0.5),
            new Drive(Scenario.UMA, StateChoice.LOS, 100, 1),
            new Drive(Scenario.V2V_URBAN, StateChoice.NLOS, 100, 0),
            new Drive(Scenario.V2V_HIGHWAY, StateChoice.LOS, 100, 0.1));

    static final List<Drive> ENVELOPES = List.of(
            STREET,
            new Drive(Scenario.UMI, StateChoice.LOS, 100, 0),
            new Drive(Scenario.V2V_URBAN, StateChoice.NLOS, 100, 0));

    private Fading() {}

    static Consumer<Page> section(Plan plan) {
        int tracks = plan.size(8, 2);
        Map<Drive, Supplier<List<Doppler>>> anchored = new LinkedHashMap<>();
        plan.cases(DRIVES, 1).forEach(drive -> anchored.put(drive, spectra(plan, drive, Procedure.ANCHORED, tracks)));
        Supplier<List<Doppler>> still = spectra(plan, STREET, Procedure.DROP, tracks);
        List<Drive> drives = plan.cases(ENVELOPES, 1);
        Supplier<List<Envelope>> envelopes = plan.each(drives, drive -> Envelope.of(drive, plan.provider()));
        return page -> {
            page.heading("Fast fading of a moving terminal")
                    .paragraph(
                            "The anchored procedure is Chanfield's own, so physics is the reference here, not 3GPP. The channel is that between two vertical isotropic antennas at 3.5 GHz, from step 11 at each position and without a Doppler term. Each row has "
                                    + tracks
                                    + " tracks of 22 m, sampled at an eighth of a wavelength, and standard errors over those.")
                    .paragraph(
                            "No wave can be shifted by more than the speed over the wavelength, so the table gives the power beyond 1.1 times that: of the fast fading alone, and with path loss and shadowing, which the verdict is for. The misfit is how far the power of one track's spectrum lies on average from where the rays' directions put it, in units of the largest shift. Sampling noise is part of it.");
            addSpectra(page, anchored, still.get());
            addEnvelopes(page, drives, envelopes.get());
        };
    }

    private static Supplier<List<Doppler>> spectra(Plan plan, Drive drive, Procedure procedure, int tracks) {
        ChannelModel model = drive.builder(plan.provider(), procedure).build();
        return plan.agenda().each(tracks, track -> Doppler.along(drive.course(model, track)));
    }

    private static void addSpectra(Page page, Map<Drive, Supplier<List<Doppler>>> anchored, List<Doppler> still) {
        Table table = new Table(
                "Doppler spectrum along straight tracks",
                "track",
                "procedure",
                "beyond 1.1 (%)",
                "with shadowing (%)",
                "aim (%)",
                "verdict",
                "misfit");
        List<Chart> charts = new ArrayList<>();
        anchored.forEach((drive, result) -> {
            List<Doppler> tracks = result.get();
            Estimate received = Estimate.ofMean(tracks, track -> 100 * track.received.beyond(1.1));
            table.row(
                    drive.name(),
                    "anchored",
                    Estimate.ofMean(tracks, track -> 100 * track.fading.beyond(1.1))
                            .text(4),
                    received.text(4),
                    Table.rough(drive.aimPercent()),
                    received.against(drive.aimPercent()),
                    Estimate.ofMean(tracks, Doppler::misfit).text(3));
            charts.add(Periodogram.chart("Doppler spectrum, " + drive.name())
                    .add(
                            Periodogram.series("summed rays", Doppler.mean(tracks, track -> track.fading.shares())),
                            Periodogram.series(
                                            "from the rays' directions", Doppler.mean(tracks, track -> track.predicted))
                                    .dashed()));
        });
        table.row(
                STREET.name(),
                "drop",
                "",
                "",
                "",
                "",
                Estimate.ofMean(still, Doppler::misfit).text(3));
        page.headline(table).charts(charts);
    }

    private static void addEnvelopes(Page page, List<Drive> drives, List<Envelope> envelopes) {
        Table table = new Table(
                "Received power along tracks",
                "track",
                "theory",
                "points",
                "mean",
                "largest error of the CDF",
                "verdict");
        Chart cdfs = Chart.of("CDF of the received power", "power over its mean (dB)", "probability")
                .logY();
        for (int i = 0; i < drives.size(); i++) {
            Drive drive = drives.get(i);
            Envelope envelope = envelopes.get(i);
            GoodnessOfFit fit = envelope.fit();
            String theory = drive.state() == StateChoice.LOS ? "Rice, K = 6 dB" : "Rayleigh";
            table.row(
                    drive.name(),
                    theory,
                    Integer.toString(fit.count()),
                    Table.fixed(fit.mean(), 3),
                    Table.fixed(fit.distance(), 3),
                    fit.probability() > Envelope.LEAST_PROBABILITY ? "agrees" : "DIFFERS");
            if (!drive.scenario().isVehicular()) {
                double[] levels = Arrays.stream(envelope.powers)
                        .map(power -> 10 * Math.log10(power))
                        .toArray();
                cdfs.add(
                        Series.cdf(drive.name(), levels),
                        Series.target(
                                theory,
                                Meter.percentile(levels, 0.25),
                                8,
                                db -> envelope.theory(Math.pow(10, db / 10))));
            }
        }
        page.paragraph("The verdicts below are Kolmogorov-Smirnov tests at a level of 0.01 %.")
                .headline(table)
                .charts(List.of(cdfs));
    }
}
