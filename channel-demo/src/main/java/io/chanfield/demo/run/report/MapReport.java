package io.chanfield.demo.run.report;

import static io.chanfield.demo.run.report.RunSample.values;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Footprints;
import io.chanfield.demo.report.Grid;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's maps: of one site's fields, and of the cells of all sites. */
final class MapReport {
    private static final int PIXELS = 160;
    private static final int CELL_PIXELS = 100;

    /** A wider map of a field would show only noise, and would cost a provider with tiles very many of them. */
    private static final double MAX_FIELD_METRES = 2000;

    /** The map of cells takes a link to every site from every pixel. */
    private static final int MAX_SITES = 61;

    private final RunSites deployment;
    private final Products products;
    private final Optional<StreetMaps> streets;
    private final EvenSample<Point> terminals = new EvenSample<>(1000);

    MapReport(RunSites deployment, Products products, Optional<StreetMaps> streets) {
        this.streets = streets;
        this.deployment = deployment;
        this.products = products;
    }

    void add(Window window) {
        if (deployment.sectors().isEmpty()) {
            window.pairs().forEach(pair -> terminals.add(pair.terminal()));
        }
        for (int position = 0; position < window.positions(); position++) {
            terminals.add(window.terminal(position));
        }
    }

    /** The fields are those of one link's first end. */
    void addTo(Page page, Pair link, LinkSupplier largeScale, boolean withCells) {
        List<Site> all = deployment.sites();
        Point own = all.stream()
                .filter(site ->
                        deployment.wraps() && site.id().equals(link.site().id()))
                .findFirst()
                .map(RunSites::point)
                .orElse(link.site());
        List<Point> sites = all.isEmpty()
                ? List.of(own)
                : all.stream()
                        .limit(500)
                        .map(site -> site.id().equals(own.id()) ? own : RunSites.point(site))
                        .toList();
        Grid area =
                around(Stream.concat(terminals.kept.stream(), sites.stream()).toList());
        page.heading("Maps");
        List<Chart> charts = new ArrayList<>();
        if (withCells
                && !largeScale.linksPairs()
                && all.size() <= MAX_SITES
                && (deployment.sectors().size() > 1 || products.budget().isPresent())) {
            page.paragraph(
                    "The cells are for a terminal outdoors at the usual height, without blockage or oxygen, with each port's gain on the direct path"
                            + (deployment.wraps() ? ", and with wrap-around." : "."));
            charts.addAll(cells(new Grid(area.west(), area.south(), area.side(), CELL_PIXELS), largeScale.model()));
        }
        String ends = "from '" + own.id() + "' to a terminal "
                + Decimals.rough(link.terminal().z()) + " m high."
                + (all.isEmpty() || !deployment.tracks().isEmpty() ? " Whatever moves is shown where it starts." : "");
        Grid near = area.side() <= MAX_FIELD_METRES ? area : Grid.about(own.x(), own.y(), MAX_FIELD_METRES, PIXELS);
        Point from = new Point(own.id(), 0, own.x(), own.y(), own.z());
        if (streets.isPresent()) {
            Footprints wide = streets.get().within(area);
            charts.forEach(cells -> cells.with(wide));
            page.paragraph(
                    "The map decides the line of sight, and traces no reflections. The gain is between isotropic antennas,"
                            + " without vehicles in the way. Both are " + ends);
            charts.addAll(streets.get().charts(near, from, link.terminal().z(), largeScale));
        } else {
            page.paragraph("Line of sight and shadow fading are as the model draws them " + ends);
            charts.addAll(fields(near, from, link.terminal().z(), largeScale::links));
        }
        for (Chart map : charts) {
            map.add(Series.dots("terminals", values(terminals.kept, Point::x), values(terminals.kept, Point::y)))
                    .add(Series.markers(
                                    all.isEmpty() ? "first end" : "sites",
                                    values(sites, Point::x),
                                    values(sites, Point::y))
                            .named(
                                    sites.size() <= MAX_SITES
                                            ? sites.stream().map(Point::id).toList()
                                            : List.of()));
        }
        page.charts(charts);
    }

    private static List<Chart> fields(Grid grid, Point site, double height, Function<List<Pair>, List<Link>> model) {
        List<Link> links = model.apply(IntStream.range(0, grid.size())
                .mapToObj(i -> new Pair(site, new Point("", 0, grid.x(i), grid.y(i), height)))
                .toList());
        return List.of(
                sight(grid, values(links, link -> link.los() ? 1 : 0)),
                Chart.map(
                        "Shadow fading",
                        grid,
                        values(links, link -> link.largeScale().sfDb()),
                        "SF (dB)",
                        -15,
                        15));
    }

    /** A pixel has 1 in line of sight, and else 0. */
    static Chart sight(Grid grid, double[] pixels) {
        return Chart.classes("Line of sight", grid, pixels, List.of("no line of sight", "line of sight"));
    }

    private List<Chart> cells(Grid grid, ChannelModel largeScale) {

        Positions pixels = Point.positions(IntStream.range(0, grid.size())
                .mapToObj(i -> new Point(
                        "", 0, grid.x(i), grid.y(i), largeScale.scenario().terminalHeight()))
                .toList());
        List<Reception> receptions = deployment
                .network(largeScale, products.site().port())
                .receive(pixels, (site, pixel) -> Known.NOTHING.outdoors());
        List<String> names = deployment.sectors().stream()
                .map(sector -> sector.site().id()
                        + (deployment.sectors().size() > deployment.sites().size()
                                ? " at " + Decimals.rough(sector.bearingDeg()) + " degrees"
                                : ""))
                .toList();
        String ratio = products.budget().isPresent() ? "SINR" : "SIR";
        Chart quality = Chart.map(
                ratio,
                grid,
                values(
                        receptions,
                        reception -> products.budget()
                                .map(budget -> budget.sinrDb(reception))
                                .orElse(reception.sirDb())),
                ratio + " (dB)",
                -10,
                30);
        return names.size() == 1
                ? List.of(quality)
                : List.of(Chart.classes("Serving cell", grid, values(receptions, Reception::serving), names), quality);
    }

    private static Grid around(List<Point> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        double side = Math.max(20, 1.1 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        return Grid.about(
                (xs.getMin() + xs.getMax()) / 2,
                (ys.getMin() + ys.getMax()) / 2,
                Math.min(side, Positions.MAX_COORDINATE),
                PIXELS);
    }
}
