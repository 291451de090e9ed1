package io.chanfield.demo.run.report;

import io.chanfield.demo.math.Vector;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.SkyPlot;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.track.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The report's pictures of the satellites over the run's first terminal. It keeps an even sample of that terminal's positions. */
final class SkyReport {
    private static final int AZIMUTHS = 360;
    private static final int MOST_NAMES = 12;
    private static final String TIME = "time since the first link (s)";

    private record Moment(List<Pair> visible, Pair serving, double gainDb) {
        Look look() {
            return serving.look().orElseThrow();
        }
    }

    private final EvenSample<Moment> moments = new EvenSample<>(400);
    private final Products products;
    private final Optional<BuildingMap> buildings;
    private final double frequencyHz;
    private String lastServer = "";
    private long handovers = -1;

    SkyReport(Products products, Optional<BuildingMap> buildings, double frequencyHz) {
        this.products = products;
        this.buildings = buildings;
        this.frequencyHz = frequencyHz;
    }

    void add(Window window) {
        for (int position = 0; position < window.positions(); position++) {
            if (moments.kept.isEmpty() || window.terminal(position).id().equals(first().id())) {
                Window.Served served = window.served(position);
                moments.add(new Moment(
                        List.copyOf(window.heard(position)),
                        served.pair(),
                        served.reception().couplingGainDb()));
                handovers += served.pair().site().id().equals(lastServer) ? 0 : 1;
                lastServer = served.pair().site().id();
            }
        }
    }

    void addTo(Page page, LinkSupplier largeScale) {
        page.lead(sky(largeScale));
        if (moments.kept.size() < 2) {
            return;
        }
        page.figure(
                "" + handovers,
                (handovers == 1 ? "change" : "changes") + " of the best satellite for '" + first().id() + "'");
        List<String> servers = moments.kept.stream()
                .map(moment -> moment.serving.site().id())
                .distinct()
                .toList();
        List<Moment> firsts = servers.stream()
                .map(name -> moments.kept.stream()
                        .filter(moment -> moment.serving.site().id().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        ToDoubleFunction<Moment> number =
                moment -> servers.indexOf(moment.serving.site().id()) + 1;
        page.heading("Along the pass, for '" + first().id() + "'")
                .paragraph(
                        "The best satellite is the one with the largest gain, without fast fading. The Doppler shift is that of the satellite's motion alone.")
                .charts(List.of(
                        ofAll("Elevation", "elevation (degrees)", Look::elevationDeg),
                        ofAll("Doppler shift", "shift (kHz)", look -> look.dopplerHz(frequencyHz) / 1000),
                        products.budget()
                                .map(budget -> Chart.of("SNR", TIME, "SNR (dB)")
                                        .add(best(moment -> budget.snrDb(moment.gainDb))))
                                .orElseGet(() -> Chart.of("Gain (with --power, the SNR)", TIME, "gain (dB)")
                                        .add(best(Moment::gainDb))),
                        Chart.of("Serving satellite", TIME, "satellite, in the order of its first turn")
                                .add(best(number))
                                .add(Series.markers(
                                                "its first turn",
                                                RunSample.values(firsts, moment -> seconds(moment.serving)),
                                                RunSample.values(firsts, number))
                                        .named(servers.size() <= MOST_NAMES ? servers : List.of()))));
    }

    private SkyPlot sky(LinkSupplier largeScale) {
        SkyPlot plot = new SkyPlot("The satellites over '" + first().id() + "' during the run");
        buildings.ifPresent(map -> plot.horizon(
                "buildings, from where it starts",
                IntStream.range(0, AZIMUTHS)
                        .mapToDouble(azimuth -> horizonDeg(map, 360.0 * azimuth / AZIMUTHS))
                        .toArray()));
        List<Pair> pairs = visible();
        List<Link> links = largeScale.links(pairs);
        for (boolean clear : new boolean[] {true, false}) {
            List<Look> looks = IntStream.range(0, pairs.size())
                    .filter(i -> links.get(i).los() == clear)
                    .mapToObj(i -> pairs.get(i).look().orElseThrow())
                    .toList();
            String label = clear ? "in line of sight" : "blocked";
            double[] azimuths = RunSample.values(looks, Look::azimuthDeg);
            double[] elevations = RunSample.values(looks, Look::elevationDeg);
            plot.add(
                    moments.kept.size() > 1
                            ? Series.dots(label, azimuths, elevations)
                            : Series.markers(label, azimuths, elevations));
        }
        return plot;
    }

    /** The elevation from which the sky is open, by halving. */
    private double horizonDeg(BuildingMap map, double azimuthDeg) {
        Point at = first();
        Known blocked = Known.NOTHING.sight(LinkState.NLOS);
        double elevation = 0;
        for (double step = 45; step > 0.1; step /= 2) {
            Vector far = Vector.towards(90 - elevation - step, 90 - azimuthDeg).times(1e5);
            Known seen = map.between(at.x() + far.x(), at.y() + far.y(), at.z() + far.z(), at.x(), at.y(), at.z());
            elevation +=
                    seen.outdoors().firstOutdoors().equals(blocked.outdoors().firstOutdoors()) ? step : 0;
        }
        return elevation;
    }

    private Chart ofAll(String title, String quantity, ToDoubleFunction<Look> value) {
        Chart chart = Chart.of(title, TIME, quantity);
        List<Pair> all = RunSample.thinned(visible(), 2000);
        if (moments.kept.stream().anyMatch(moment -> moment.visible.size() > 1)) {
            chart.behind(Series.dots(
                    "all that are visible",
                    RunSample.values(all, this::seconds),
                    RunSample.values(
                            all, pair -> value.applyAsDouble(pair.look().orElseThrow()))));
        }
        return chart.add(best(moment -> value.applyAsDouble(moment.look())));
    }

    private Series best(ToDoubleFunction<Moment> value) {
        return Series.dots(
                "the best satellite",
                RunSample.values(moments.kept, moment -> seconds(moment.serving)),
                RunSample.values(moments.kept, value));
    }

    private List<Pair> visible() {
        return RunSample.thinned(
                moments.kept.stream().flatMap(moment -> moment.visible.stream()).toList(), 5000);
    }

    private double seconds(Pair pair) {
        return pair.terminal().time() - first().time();
    }

    private Point first() {
        return moments.kept.get(0).serving.terminal();
    }
}
