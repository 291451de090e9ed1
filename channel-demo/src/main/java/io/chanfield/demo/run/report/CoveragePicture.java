package io.chanfield.demo.run.report;

import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.output.Words;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Footprints;
import io.chanfield.demo.report.LayeredMap;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.internal.io.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The layers of a map of coverage, from all cells of a small area or an even share of those of a large one. */
public final class CoveragePicture {
    private final Area whole;
    private final Area shown;

    /** So many cells along each side make one that is shown, which takes the values of the middle one. */
    private final int stride;

    private final Optional<LinkBudget> budget;
    private final double[] powers;
    private final double[] ratios;
    private final double[] serving;
    private final double[] clear;

    /** Without a budget it shows the gain and the SIR. */
    public CoveragePicture(Area area, int mostInLine, Optional<LinkBudget> budget) {
        whole = area;
        this.budget = budget;
        stride = (Math.max(area.columns(), area.rows()) - 1) / mostInLine + 1;
        shown = new Area(
                area.west(),
                area.south(),
                stride * area.cell(),
                (area.columns() - 1) / stride + 1,
                (area.rows() - 1) / stride + 1);
        powers = new double[(int) shown.size()];
        ratios = new double[powers.length];
        serving = new double[powers.length];
        clear = new double[powers.length];
    }

    /** Takes cells that follow each other, from any thread. */
    public void put(long from, Coverage.Cells cells) {
        for (int i = 0; i < cells.receptions().size(); i++) {
            int column = (int) ((from + i) % whole.columns());
            int row = (int) ((from + i) / whole.columns());
            if (isMiddle(column, whole.columns()) && isMiddle(row, whole.rows())) {
                int place = row / stride * shown.columns() + column / stride;
                Reception reception = cells.receptions().get(i);
                powers[place] = reception.couplingGainDb()
                        + budget.map(LinkBudget::powerDbm).orElse(0.0);
                ratios[place] = budget.isPresent() ? budget.get().sinrDb(reception) : reception.sirDb();
                serving[place] = reception.serving();
                clear[place] = cells.clear().get(i) ? 1 : 0;
            }
        }
    }

    /** Adds the headline figures of an area, and the distributions behind them. It needs a budget. */
    public void describe(Page page) {
        double[] dbm = Arrays.stream(powers).sorted().toArray();
        double[] sinr = Arrays.stream(ratios).sorted().toArray();
        page.figure(Table.fixed(Percentiles.median(dbm), 0) + " dBm", "median received power")
                .figure(Table.fixed(Percentiles.median(sinr), 1) + " dB", "median SINR")
                .figure(
                        Words.percent(
                                Arrays.stream(ratios).filter(db -> db >= 0).count() / (double) ratios.length),
                        "of the area has an SINR of 0 dB or more")
                .figure(
                        Words.percent(Arrays.stream(clear).average().orElseThrow()),
                        "is in line of sight of its server")
                .heading("Over the area")
                .paragraph(
                        stride == 1
                                ? "The figures and pictures are from all " + Words.count(whole.size(), "cell") + "."
                                : "The figures and pictures are from one cell in " + stride
                                        + " along each side. The arrays have all " + Words.count(whole.size(), "cell")
                                        + ".")
                .charts(List.of(
                        Chart.of("Received power, CDF", "power (dBm)", "share of the area")
                                .add(Series.cdf("from the best sector", dbm)),
                        Chart.of("SINR, CDF", "SINR (dB)", "share of the area")
                                .add(Series.cdf("with all other sectors at full power", sinr))));
    }

    public LayeredMap map(List<Sector> sectors, Optional<BuildingMap> buildings) {
        List<Site> sites = sectors.stream().map(Sector::site).distinct().toList();
        LayeredMap map = budget.isPresent()
                ? new LayeredMap(shown).layer("Received power", "dBm", powers)
                : new LayeredMap(shown).layer("Gain", "dB", powers);
        if (budget.isPresent() || sectors.size() > 1) {
            map.layer(budget.isPresent() ? "SINR" : "SIR", "dB", ratios);
        }
        if (sectors.size() > 1) {
            map.classes(
                    "Serving sector",
                    serving,
                    sectors.stream()
                            .map(sector -> sector.site().id()
                                    + (sectors.size() > sites.size()
                                            ? " at " + Decimals.rough(sector.bearingDeg()) + " degrees"
                                            : ""))
                            .toList());
        }
        map.classes("Line of sight", clear, List.of("no line of sight", "line of sight"));
        buildings.ifPresent(all -> map.with(footprints(all, shown.extent())));
        return map.sites(sites.stream().map(RunSites::point).toList());
    }

    public static Footprints footprints(BuildingMap map, Extent shown) {
        return new Footprints(map.buildings().stream()
                .map(Building::rings)
                .filter(rings -> Extent.of(rings.get(0)).overlaps(shown))
                .toList());
    }

    private boolean isMiddle(int index, int count) {
        return index == Math.min(index / stride * stride + stride / 2, count - 1);
    }
}
