package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.internal.io.Decimals;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Procedure A beside the anchored procedure, on the same tracks in UMi NLOS. */
final class ProcedureADrift {
    private static final TrackKind STREET = FadingSection.STREET;
    private static final double[] METRES = {0, 10, 100, 1000};
    private static final List<Spread> SPREADS = List.of(Spread.DS, Spread.ASD, Spread.ASA);
    private static final int GROUPS = 10;

    /** The side of the square that a terminal goes round, in metres. */
    private static final double SIDE = 10;

    private record Results(
            Supplier<List<DopplerSpectrum>> spectra,
            Supplier<List<Double>> revisits,
            Supplier<List<List<double[]>>> ratios) {}

    private ProcedureADrift() {}

    static Consumer<Page> section(WorkPlan plan) {
        int tracks = plan.size(8, 2);
        int inGroup = plan.size(30, 2);
        List<Results> both = Stream.of(true, false)
                .map(follows -> {
                    ModelBuilder builder = STREET.builder(plan.provider(), Procedure.ANCHORED);
                    IntFunction<TrackKind.Track> withRays = courses(builder.build(), follows);
                    IntFunction<TrackKind.Track> bare =
                            courses(builder.detail(Detail.CLUSTERS).build(), follows);
                    ChannelModel drop = builder.procedure(Procedure.DROP).build();
                    return new Results(
                            plan.agenda().each(tracks, track -> DopplerSpectrum.along(withRays.apply(track))),
                            plan.agenda().each(5 * tracks, track -> revisit(withRays.apply(track))),
                            plan.agenda()
                                    .each(
                                            GROUPS,
                                            group -> IntStream.range(group * inGroup, (group + 1) * inGroup)
                                                    .mapToObj(track ->
                                                            ratios(bare.apply(track), STREET.track(drop, track)))
                                                    .toList()));
                })
                .toList();
        return page -> page.heading("Procedure A beside the anchored procedure")
                .paragraph(
                        "UMi NLOS at 3.5 GHz, from 100 m off the site. The Doppler figures are those of the section above, for "
                                + tracks + " tracks. A revisit is once round a square of " + Decimals.rough(SIDE)
                                + " m, in steps of 1 m, on "
                                + 5 * tracks
                                + " tracks; the figure is the size of the correlation between the responses over 100 MHz before"
                                + " and after. The spreads are those of the clusters, as the median over "
                                + GROUPS * inGroup
                                + " straight tracks of their ratio to those of a drop at the same place. The errors are standard errors.")
                .headline(table(both));
    }

    /** How alike the channel is before and after a round trip, from 0 to 1. */
    static double revisit(TrackKind.Track track) {
        Vector start = track.arrival();
        Positions round = Positions.of(
                DoubleStream.of(0, SIDE, SIDE, 0, 0).map(x -> start.x() + x).toArray(),
                DoubleStream.of(0, 0, SIDE, SIDE, 0).map(y -> start.y() + y).toArray(),
                DoubleStream.generate(start::z).limit(5).toArray());
        List<Link> links = track.model().apply(new Ends(track.at(new double[5]).departure(), round));
        double distance = start.minus(track.departure()).length();
        float[] a = new TrackKind.Sample(links.get(0), distance)
                .taps()
                .response(100e6, 256)
                .toArray();
        float[] b = new TrackKind.Sample(links.get(4), distance)
                .taps()
                .response(100e6, 256)
                .toArray();
        double real = 0;
        double imaginary = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < a.length; i++) {
            real += (double) a[i] * b[i];
            imaginary += (i % 2 == 0 ? -1.0 : 1.0) * a[i] * b[i ^ 1];
            first += (double) a[i] * a[i];
            second += (double) b[i] * b[i];
        }
        return Math.hypot(real, imaginary) / Math.sqrt(first * second);
    }

    private static IntFunction<TrackKind.Track> courses(ChannelModel model, boolean follows) {
        return track -> follows ? STREET.followed(model, track) : STREET.track(model, track);
    }

    /** In the order distance, spread. */
    private static double[] ratios(TrackKind.Track track, TrackKind.Track drop) {
        List<Link> moved = track.model().apply(track.at(METRES));
        List<Link> fresh = drop.model().apply(drop.at(METRES));
        return IntStream.range(1, METRES.length)
                .boxed()
                .flatMapToDouble(i -> SPREADS.stream()
                        .mapToDouble(spread -> spread.realised(moved.get(i)) / spread.realised(fresh.get(i))))
                .toArray();
    }

    private static Table table(List<Results> both) {
        Table table = new Table("Procedure A and anchored", "figure", "a", "anchored");
        BiConsumer<String, Function<Results, String>> row =
                (name, figure) -> table.row(name, figure.apply(both.get(0)), figure.apply(both.get(1)));
        row.accept(
                "power beyond 1.1 times the largest Doppler shift (%)",
                results -> Estimate.ofMean(results.spectra.get(), track -> 100 * track.received.beyond(1.1))
                        .text(3));
        row.accept(
                "misfit of the spectrum",
                results -> Estimate.ofMean(results.spectra.get(), DopplerSpectrum::misfit)
                        .text(3));
        row.accept(
                "correlation at a revisit",
                results -> Estimate.ofMean(results.revisits.get(), each -> each).text(2));
        for (int i = 0; i < (METRES.length - 1) * SPREADS.size(); i++) {
            int place = i;
            row.accept(
                    SPREADS.get(i % SPREADS.size()) + " after " + Decimals.rough(METRES[1 + i / SPREADS.size()])
                            + " m, over that of a drop",
                    results -> new DropValues(results.ratios.get().stream()
                                    .map(group -> group.stream()
                                            .mapToDouble(track -> track[place])
                                            .toArray())
                                    .toList())
                            .percentile(50)
                            .text(2));
        }
        return table;
    }
}
