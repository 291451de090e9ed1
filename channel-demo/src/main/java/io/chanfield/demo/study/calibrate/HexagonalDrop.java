package io.chanfield.demo.study.calibrate;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.study.measure.Scatter;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The layout of Table 7.8-1: 19 wrapped sites of three sectors, with ten terminals for each sector. */
final class HexagonalDrop {
    private static final int TERMINALS_PER_SITE = 30;

    private final List<Point> terminals = new ArrayList<>();
    private final Site[] serving;
    private final double[] couplingGainDb;

    /** Drops the terminals, and finds the sector with the largest gain for each. */
    HexagonalDrop(ChannelModel model, SectorAntenna antenna, int drop) {
        double spacing = model.scenario() == Scenario.UMA ? 500 : 200;
        List<Site> sites = new ArrayList<>();
        for (int i = -2; i <= 2; i++) {
            for (int j = Math.max(-2, -2 - i); j <= Math.min(2, 2 - i); j++) {
                sites.add(new Site(
                        drop + ":" + i + "," + j,
                        spacing * (i * Math.sqrt(0.75)),
                        spacing * (j + i / 2.0),
                        model.scenario().siteHeight()));
            }
        }
        RandomStream random = Scatter.stream("drop " + drop);
        List<Point> places = sites.stream()
                .flatMap(site ->
                        inCell(site, spacing, model.scenario() == Scenario.UMA ? 35 : 10, TERMINALS_PER_SITE, random)
                                .stream())
                .toList();
        double[] heights = model.usualHeights(Point.positions(places));
        IntStream.range(0, heights.length)
                .forEach(i -> terminals.add(places.get(i).withHeightIfMissing(heights[i])));
        serving = new Site[terminals.size()];
        couplingGainDb = new double[terminals.size()];
        for (Site site : sites) {
            IntFunction<Site> image = i -> nearestImage(site, spacing, terminals.get(i));
            forEachLink(model, image, (i, link) -> {
                double gainDb = link.gainDb() + antenna.bestSectorDb(link.direct());
                if (serving[i] == null || gainDb > couplingGainDb[i]) {
                    serving[i] = image.apply(i);
                    couplingGainDb[i] = gainDb;
                }
            });
        }
    }

    double[] couplingGainDb() {
        return couplingGainDb.clone();
    }

    /** Visits the serving links, in a model that differs from the drop's only in its detail. */
    void forEachServingLink(ChannelModel model, BiConsumer<Integer, Link> visitor) {
        forEachLink(model, i -> serving[i], visitor);
    }

    /** Uniform in a site's hexagon, whose neighbours lie at 30, 90, 150, ... degrees. The points have no height. */
    static List<Point> inCell(Site site, double spacing, double minDistance, int count, RandomStream random) {
        List<Point> points = new ArrayList<>();
        while (points.size() < count) {
            double x = spacing / Math.sqrt(0.75) * (random.nextUniform() - 0.5);
            double y = spacing * (random.nextUniform() - 0.5);
            if (Math.sqrt(0.75) * Math.abs(x) + Math.abs(y) / 2 <= spacing / 2 && Math.hypot(x, y) >= minDistance) {
                points.add(new Point("", Double.NaN, site.x() + x, site.y() + y, Double.NaN));
            }
        }
        return points;
    }

    private void forEachLink(ChannelModel model, IntFunction<Site> siteOf, BiConsumer<Integer, Link> visitor) {
        Map<Site, List<Integer>> bySite = new LinkedHashMap<>();
        for (int i = 0; i < terminals.size(); i++) {
            bySite.computeIfAbsent(siteOf.apply(i), unused -> new ArrayList<>()).add(i);
        }
        bySite.forEach((site, members) -> {
            List<Link> links = model.site(site)
                    .links(Point.positions(members.stream().map(terminals::get).toList()));
            IntStream.range(0, links.size()).forEach(k -> visitor.accept(members.get(k), links.get(k)));
        });
    }

    /** The 19 cells tile the plane with shifts of three steps one way and two the next. An image keeps the site's fields. */
    private static Site nearestImage(Site site, double spacing, Point terminal) {
        return IntStream.range(0, 7)
                .mapToObj(k -> {
                    double reach = k == 6 ? 0 : spacing;
                    double first = Math.toRadians(30 + 60 * k);
                    double second = first + Math.PI / 3;
                    return new Site(
                            site.id(),
                            site.x() + reach * (3 * Math.cos(first) + 2 * Math.cos(second)),
                            site.y() + reach * (3 * Math.sin(first) + 2 * Math.sin(second)),
                            site.z());
                })
                .min(Comparator.comparingDouble(
                        image -> Math.hypot(image.x() - terminal.x(), image.y() - terminal.y())))
                .orElseThrow();
    }
}
