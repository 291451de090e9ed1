package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of a run. It keeps an even sample of the links as they pass, so that its size does not depend on theirs. */
final class ChannelReport {
    private static final int MAP_PIXELS = 160;

    /** A wider map would show only noise, and would cost a provider with tiles very many of them. */
    private static final double MAX_MAP_METRES = 2000;

    /** Keeps every n-th item, doubling n whenever it holds too many. */
    private static final class Sample<T> {
        private final List<T> kept = new ArrayList<>();
        private final int most;
        private long seen;
        private long stride = 1;

        Sample(int most) {
            this.most = most;
        }

        void add(T item) {
            if (seen++ % stride == 0 && kept.add(item) && kept.size() > most) {
                List<T> even = IntStream.range(0, (kept.size() + 1) / 2)
                        .mapToObj(i -> kept.get(2 * i))
                        .toList();
                kept.clear();
                kept.addAll(even);
                stride *= 2;
            }
        }
    }

    private final Optional<FadingReport> fading;
    private final List<Point> sites;
    private final Sample<Point> terminals = new Sample<>(1000);
    private final Sample<Pair> track = new Sample<>(200);

    ChannelReport(List<Point> sites, Optional<Radio> radio) {
        fading = radio.map(FadingReport::new);
        this.sites = sites;
    }

    void see(List<Pair> window) {
        fading.ifPresent(section -> window.forEach(section::see));
        Pair first = track.kept.isEmpty() ? window.get(0) : track.kept.get(0);
        for (Pair pair : window) {
            boolean sameSite = pair.site().id().equals(first.site().id());
            if (sameSite || sites.isEmpty()) {
                terminals.add(pair.terminal());
            }
            if (sameSite && pair.terminal().id().equals(first.terminal().id())) {
                track.add(pair);
            }
        }
    }

    String html(String title, long links, Pairing pairing, RunModels models) {
        Page page = new Page(title).paragraph(links + " links. The files beside this page have them all.");
        if (track.kept.isEmpty()) {
            return page.html();
        }
        Pair first = track.kept.get(0);
        fading.ifPresent(section -> section.addTo(page, pairs -> pairing.links(models.full(), pairs)));
        page.heading("Layout")
                .paragraph("The maps are for links from '" + first.site().id()
                        + "' to a terminal at the height of the first."
                        + (sites.isEmpty() ? " That vehicle stands where its first link has it." : ""))
                .charts(maps(pairing, models.largeScaleOnly(), first));
        page.heading("Along the track of '" + first.terminal().id() + "', from '"
                + first.site().id() + "'");
        if (track.kept.size() == 1) {
            page.paragraph("This terminal has a single position.");
        }
        return page.charts(alongTrack(pairing.links(models.withoutRays(), track.kept)))
                .html();
    }

    private List<Chart> maps(Pairing pairing, ChannelModel largeScale, Pair first) {
        List<Point> shown = sites.isEmpty() ? List.of(first.site()) : sites.subList(0, Math.min(sites.size(), 500));
        List<Point> all = Stream.concat(terminals.kept.stream(), shown.stream()).toList();
        DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
        double side = Math.max(20, 1.1 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        Grid grid = side <= MAX_MAP_METRES
                ? Grid.about((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2, side, MAP_PIXELS)
                : Grid.about(first.site().x(), first.site().y(), MAX_MAP_METRES, MAP_PIXELS);
        List<Pair> pairs = IntStream.range(0, grid.size())
                .mapToObj(i -> new Pair(
                        first.site(),
                        new Point("", 0, grid.x(i), grid.y(i), first.terminal().z())))
                .toList();
        List<Link> links = pairing.links(largeScale, pairs);
        double[] shadowing = values(links, link -> link.largeScale().sfDb());
        return Stream.of(
                        Chart.map(
                                "Line of sight",
                                grid,
                                values(links, link -> link.los() ? 1 : 0),
                                "LOS (1) or not (0)",
                                0,
                                1),
                        Chart.map("Shadow fading", grid, shadowing, "SF (dB)", -15, 15))
                .map(map -> map.add(Series.dots(
                                "terminals", values(terminals.kept, Point::x), values(terminals.kept, Point::y)))
                        .add(Series.markers("sites", values(shown, Point::x), values(shown, Point::y))))
                .toList();
    }

    private List<Chart> alongTrack(List<Link> links) {
        double[] travelled = new double[links.size()];
        for (int i = 1; i < travelled.length; i++) {
            Point from = track.kept.get(i - 1).terminal();
            Point to = track.kept.get(i).terminal();
            travelled[i] = travelled[i - 1] + StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
        }
        Along along = new Along(travelled, links);
        List<Chart> charts = new ArrayList<>(List.of(
                Along.chart("Loss", "loss (dB)")
                        .add(along.line("path loss", Link::pathLossDb))
                        .add(along.line("with shadowing and penetration", link -> -link.gainDb())),
                Along.chart("Shadow fading and K-factor", "value (dB)")
                        .add(along.line("SF", link -> link.largeScale().sfDb()))
                        .add(along.line(
                                "K, where there is a direct ray",
                                link -> link.largeScale().kDb().orElse(Double.NaN))),
                Along.chart("Delay spread", "spread (ns)")
                        .add(along.line("DS", link -> 1e9 * link.largeScale().dsSeconds())),
                Along.chart("Angle spreads", "spread (degrees)")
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

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Links by the distance travelled. */
    private static final class Along {
        private final double[] travelled;
        private final List<Link> links;

        Along(double[] travelled, List<Link> links) {
            this.travelled = travelled;
            this.links = links;
        }

        static Chart chart(String title, String quantity) {
            return Chart.of(title, "distance along the track (m)", quantity);
        }

        Series line(String label, ToDoubleFunction<Link> value) {
            return Series.line(label, travelled, values(links, value));
        }

        Chart clusters(String title, String quantity, ToDoubleFunction<Cluster> value) {
            return chart(title, quantity)
                    .add(dots("under 5 % of the power", false, value))
                    .add(dots("5 % or more", true, value));
        }

        private Series dots(String label, boolean strong, ToDoubleFunction<Cluster> value) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (int i = 0; i < travelled.length; i++) {
                for (Cluster cluster : links.get(i).clusters()) {
                    if ((cluster.powerWithDirectRay() >= 0.05) == strong) {
                        xs.add(travelled[i]);
                        ys.add(value.applyAsDouble(cluster));
                    }
                }
            }
            return Series.dots(label, xs.build().toArray(), ys.build().toArray());
        }
    }
}
