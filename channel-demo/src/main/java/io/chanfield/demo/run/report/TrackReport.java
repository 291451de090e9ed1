package io.chanfield.demo.run.report;

import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The report's charts along the track of one link. It keeps an even sample of the track's rows. */
final class TrackReport {
    private final EvenSample<FirstMover.Waypoint> track = new EvenSample<>(200);

    private final String travelLabel;

    TrackReport(String travelLabel) {
        this.travelLabel = travelLabel;
    }

    void add(FirstMover.Waypoint waypoint) {
        track.add(waypoint);
    }

    /** Its first row, if any link moved. */
    Optional<Pair> start() {
        return track.kept.stream().findFirst().map(FirstMover.Waypoint::pair);
    }

    void addTo(Page page, Function<List<Pair>, List<Link>> model) {
        Pair first = start().orElseThrow();
        List<Link> links =
                model.apply(track.kept.stream().map(FirstMover.Waypoint::pair).toList());
        page.heading("Along the track of '" + first.terminal().id() + "', from '"
                        + first.site().id() + "'")
                .charts(charts(links));
    }

    private List<Chart> charts(List<Link> links) {
        Along along = new Along(track.kept, links, travelLabel);
        List<Chart> charts = new ArrayList<>(List.of(
                along.chart("Loss", "loss (dB)")
                        .add(along.line("path loss", Link::pathLossDb))
                        .add(along.line("with shadowing and penetration", link -> -link.gainDb())),
                along.chart("Shadow fading and K-factor", "value (dB)")
                        .add(along.line("SF", link -> link.largeScale().sfDb()))
                        .add(along.line(
                                "K, where there is a direct ray",
                                link -> link.largeScale().kDb().orElse(Double.NaN))),
                along.chart("Delay spread", "spread (ns)")
                        .add(along.line("DS", link -> 1e9 * link.largeScale().dsSeconds())),
                along.chart("Angle spreads", "spread (degrees)")
                        .add(along.line("ASD", link -> link.largeScale().asdDeg()))
                        .add(along.line("ASA", link -> link.largeScale().asaDeg()))
                        .add(along.line("ZSD", link -> link.largeScale().zsdDeg()))
                        .add(along.line("ZSA", link -> link.largeScale().zsaDeg()))));
        if (!links.get(0).clusters().isEmpty()) {
            charts.add(along.clusters("Cluster delays", "delay (ns)", cluster -> 1e9 * cluster.delaySeconds()));
            charts.add(along.clusters(
                    "Cluster azimuths of arrival",
                    "AOA (degrees)",
                    cluster -> cluster.angles().aoaDeg()));
            charts.add(along.clusters(
                    "Cluster azimuths of departure",
                    "AOD (degrees)",
                    cluster -> cluster.angles().aodDeg()));
        }
        return charts;
    }

    /** Links by the distance travelled. */
    private record Along(List<FirstMover.Waypoint> track, List<Link> links, String travelLabel) {
        Chart chart(String title, String quantity) {
            return Chart.of(title, travelLabel, quantity);
        }

        /** It breaks off at each gap in the track. */
        Series line(String label, ToDoubleFunction<Link> value) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (int i = 0; i < links.size(); i++) {
                if (i > 0 && track.get(i).gaps() > track.get(i - 1).gaps()) {
                    xs.add(Double.NaN);
                    ys.add(Double.NaN);
                }
                xs.add(track.get(i).travel());
                ys.add(value.applyAsDouble(links.get(i)));
            }
            return Series.line(label, xs.build().toArray(), ys.build().toArray());
        }

        Chart clusters(String title, String quantity, ToDoubleFunction<Cluster> value) {
            return chart(title, quantity)
                    .add(dots("under 5 % of the power", false, value))
                    .add(dots("5 % or more", true, value));
        }

        private Series dots(String label, boolean strong, ToDoubleFunction<Cluster> value) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (int i = 0; i < links.size(); i++) {
                for (Cluster cluster : links.get(i).clusters()) {
                    if ((cluster.powerWithDirectRay() >= 0.05) == strong) {
                        xs.add(track.get(i).travel());
                        ys.add(value.applyAsDouble(cluster));
                    }
                }
            }
            return Series.dots(label, xs.build().toArray(), ys.build().toArray());
        }
    }
}
