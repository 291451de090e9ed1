package io.chanfield.demo.run.report;

import io.chanfield.api.Positions;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.report.LayeredMap;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.Products;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.Window;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** The map of a run: what {@code chanfield coverage} gives about its terminals, at their usual height. */
final class MapReport {
    /** Cells times sites, which bounds the time. */
    private static final int LINKS = 100_000;

    /** A wider map of few sites would show only noise, and would cost a provider with tiles very many of them. */
    private static final double WIDEST_METRES = 2000;

    private static final int MOST_SITES = 61;

    private final RunSites deployment;
    private final Products products;
    private final Optional<BuildingMap> buildings;
    private final EvenSample<Point> terminals = new EvenSample<>(1000);

    MapReport(RunSites deployment, Products products, Optional<BuildingMap> buildings) {
        this.deployment = deployment;
        this.products = products;
        this.buildings = buildings;
    }

    void add(Window window) {
        if (window.positions() == 0) {
            window.pairs().forEach(pair -> terminals.add(pair.terminal()));
        }
        for (int position = 0; position < window.positions(); position++) {
            terminals.add(window.terminal(position));
        }
    }

    /** Without sites, the first end of one link stands for them. */
    LayeredMap map(Pair link, LinkSupplier largeScale) {
        Point from = link.site();
        List<Site> all = deployment.sites();
        Set<Site> nearest = all.stream()
                .sorted(Comparator.comparingDouble(site -> RunSites.point(site).distanceTo(from)))
                .limit(MOST_SITES)
                .collect(Collectors.toSet());
        List<Sector> sectors = all.isEmpty()
                ? List.of(new Sector(new Site(from.id(), from.x(), from.y(), from.z()), link.bearingDeg()))
                : deployment.sectors().stream()
                        .filter(sector -> nearest.contains(sector.site()))
                        .toList();
        Area area = area(sectors);
        double height = Percentiles.median(RunSample.values(terminals.kept, Point::z));
        Known known = all.isEmpty() ? Known.NOTHING.firstOutdoors() : Known.NOTHING.firstAtSite();
        Coverage coverage = new Coverage(
                largeScale.sets(),
                largeScale.linksPairs(),
                sectors,
                deployment.wrapAround(),
                products.site().directedPort(),
                largeScale.vehiclesBlock() ? known.behindVehicle(0) : known);
        CoveragePicture picture = new CoveragePicture(area, Integer.MAX_VALUE, products.budget());
        for (int first = 0; first < area.size(); first += Coverage.BATCH) {
            picture.put(
                    first,
                    coverage.at(
                            area,
                            first,
                            (int) Math.min(Coverage.BATCH, area.size() - first),
                            OptionalDouble.of(height)));
        }
        return picture.map(sectors, buildings)
                .dots("terminals", terminals.kept)
                .caption("What a terminal " + Decimals.rough(height) + " m high receives from "
                        + (all.isEmpty()
                                ? "'" + from.id() + "'"
                                : all.size() > MOST_SITES ? "the " + MOST_SITES + " nearest sites" : "the sites")
                        + (all.isEmpty() || !deployment.tracks().isEmpty() ? ", with whatever moves at its start" : "")
                        + ". Walls count, but fast fading, blockage, oxygen and vehicles in the way do not."
                        + (buildings.isPresent()
                                ? " The buildings decide the line of sight, and reflect nothing."
                                : ""));
    }

    private Area area(List<Sector> sectors) {
        List<Point> sites = sectors.stream()
                .map(Sector::site)
                .distinct()
                .map(RunSites::point)
                .toList();
        Extent ofSites = around(sites);
        Extent all = ofSites.and(around(terminals.kept));
        all = all.widened(Math.max(10, 0.05 * all.longerSide()));
        double width = all.east() - all.west();
        double depth = all.north() - all.south();
        // A track along a line still gets a map of some breadth.
        double moreWidth = Math.max(0, depth - width) / 2;
        double moreDepth = Math.max(0, width / 2 - depth) / 2;
        Extent reach = ofSites.widened(Math.max(WIDEST_METRES, ofSites.longerSide()) / 2);
        double limit = 0.9999 * Positions.MAX_COORDINATE;
        Extent shown = new Extent(
                        all.west() - moreWidth,
                        all.south() - moreDepth,
                        all.east() + moreWidth,
                        all.north() + moreDepth)
                .within(reach)
                .movedWithin(limit);
        double inLine = Math.max(100, Math.min(240, Math.sqrt((double) LINKS / sites.size())));
        return Area.over(shown, shown.longerSide() / Math.floor(inLine));
    }

    private static Extent around(List<Point> points) {
        return Extent.of(points.stream()
                .map(point -> new double[] {point.x(), point.y()})
                .toArray(double[][]::new));
    }
}
