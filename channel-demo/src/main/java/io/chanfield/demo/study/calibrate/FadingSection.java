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
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The section on fast fading: the Doppler spectrum along tracks, and the distribution of the received power. */
final class FadingSection {
    static final TrackKind STREET = new TrackKind(Scenario.UMI, StateChoice.NLOS, 100, 0);

    static final List<TrackKind> TRACK_KINDS = List.of(
            STREET,
            new TrackKind(Scenario.UMA, StateChoice.LOS, 100, 0),
            new TrackKind(Scenario.RMA, StateChoice.NLOS, 500, 0),
            new TrackKind(Scenario.INH_OPEN, StateChoice.NLOS, 30, 0),
            new TrackKind(Scenario.UMI, StateChoice.NLOS, 100, 0.5),
            new TrackKind(Scenario.UMA, StateChoice.LOS, 100, 1),
            new TrackKind(Scenario.V2V_URBAN, StateChoice.NLOS, 100, 0),
            new TrackKind(Scenario.V2V_HIGHWAY, StateChoice.LOS, 100, 0.1));

    static final List<TrackKind> ENVELOPES = List.of(
            STREET,
            new TrackKind(Scenario.UMI, StateChoice.LOS, 100, 0),
            new TrackKind(Scenario.V2V_URBAN, StateChoice.NLOS, 100, 0));

    private FadingSection() {}

    static Consumer<Page> section(WorkPlan plan) {
        int tracks = plan.size(8, 2);
        Map<TrackKind, Supplier<List<DopplerSpectrum>>> anchored = new LinkedHashMap<>();
        plan.cases(TRACK_KINDS, 1).forEach(kind -> anchored.put(kind, spectra(plan, kind, Procedure.ANCHORED, tracks)));
        Supplier<List<DopplerSpectrum>> still = spectra(plan, STREET, Procedure.DROP, tracks);
        List<TrackKind> kinds = plan.cases(ENVELOPES, 1);
        Supplier<List<PowerDistribution>> envelopes =
                plan.each(kinds, kind -> PowerDistribution.of(kind, plan.provider()));
        return page -> {
            page.heading("Fast fading of a moving terminal")
                    .paragraph(
                            "The anchored procedure is Chanfield's own, so physics is the reference here, not 3GPP. The channel is that between two vertical isotropic antennas at 3.5 GHz, from step 11 at each position and without a Doppler term. Each row has "
                                    + tracks
                                    + " tracks of 22 m, sampled at an eighth of a wavelength, and standard errors over those.")
                    .paragraph(
                            "No wave can be shifted by more than the speed over the wavelength, so the table gives the power beyond 1.1 times that: of the fast fading alone, and with path loss and shadowing, which the verdict is for. The misfit is how far the power of one track's spectrum lies on average from where the rays' directions put it, in units of the largest shift. Sampling noise is part of it.");
            addSpectra(page, anchored, still.get());
            addEnvelopes(page, kinds, envelopes.get());
        };
    }

    private static Supplier<List<DopplerSpectrum>> spectra(
            WorkPlan plan, TrackKind kind, Procedure procedure, int tracks) {
        ChannelModel model = kind.builder(plan.provider(), procedure).build();
        return plan.agenda().each(tracks, track -> DopplerSpectrum.along(kind, model, track));
    }

    private static void addSpectra(
            Page page, Map<TrackKind, Supplier<List<DopplerSpectrum>>> anchored, List<DopplerSpectrum> still) {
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
        anchored.forEach((kind, result) -> {
            List<DopplerSpectrum> tracks = result.get();
            Estimate received = Estimate.ofMean(tracks, track -> 100 * track.received.beyond(1.1));
            table.row(
                    kind.name(),
                    "anchored",
                    Estimate.ofMean(tracks, track -> 100 * track.fading.beyond(1.1))
                            .text(4),
                    received.text(4),
                    Decimals.rough(kind.aimPercent()),
                    received.against(kind.aimPercent()),
                    Estimate.ofMean(tracks, DopplerSpectrum::misfit).text(3));
            charts.add(Periodogram.chart("Doppler spectrum, " + kind.name())
                    .add(
                            Periodogram.series(
                                    "summed rays", DopplerSpectrum.mean(tracks, track -> track.fading.shares())),
                            Periodogram.series(
                                            "from the rays' directions",
                                            DopplerSpectrum.mean(tracks, track -> track.predicted))
                                    .dashed()));
        });
        table.row(
                STREET.name(),
                "drop",
                "",
                "",
                "",
                "",
                Estimate.ofMean(still, DopplerSpectrum::misfit).text(3));
        page.headline(table).charts(charts);
    }

    private static void addEnvelopes(Page page, List<TrackKind> kinds, List<PowerDistribution> envelopes) {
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
        for (int i = 0; i < kinds.size(); i++) {
            TrackKind kind = kinds.get(i);
            PowerDistribution envelope = envelopes.get(i);
            GoodnessOfFit fit = envelope.fit();
            String theory = kind.state() == StateChoice.LOS ? "Rice, K = 6 dB" : "Rayleigh";
            table.row(
                    kind.name(),
                    theory,
                    Integer.toString(fit.count()),
                    Table.fixed(fit.mean(), 3),
                    Table.fixed(fit.distance(), 3),
                    fit.probability() > PowerDistribution.LEAST_PROBABILITY ? "agrees" : "DIFFERS");
            if (!kind.joinsVehicles()) {
                double[] levels = Arrays.stream(envelope.powers)
                        .map(power -> 10 * Math.log10(power))
                        .toArray();
                cdfs.add(
                        Series.cdf(kind.name(), levels),
                        Series.target(
                                theory, Percentiles.of(levels, 0.25), 8, db -> envelope.theory(Math.pow(10, db / 10))));
            }
        }
        page.paragraph("The verdicts below are Kolmogorov-Smirnov tests at a level of 0.01 %.")
                .headline(table)
                .charts(List.of(cdfs));
    }
}
