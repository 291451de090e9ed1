package io.chanfield.demo.study.estimate;

import io.chanfield.api.RandomStream;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Footprints;
import io.chanfield.demo.report.LayeredMap;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.internal.io.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of an {@link Estimation}. */
public final class EstimateReport {
    private static final int DOTS = 2500;
    private static final int MAP_CELLS = 140;

    private final Estimation estimation;
    private final List<StateFit> fits;
    private final List<HeldOut> heldOut;
    private final String standard;

    /** The name is that of the scenario whose formulas the fit is compared with. */
    public EstimateReport(Estimation estimation, String scenario) {
        this.estimation = estimation;
        fits = estimation.fits;
        heldOut = fits.stream().map(HeldOut::of).toList();
        standard = "3GPP's " + scenario;
    }

    public Page fill(Page page, List<? extends Place> sites, Function<Extent, Optional<Footprints>> buildings) {
        StateFit main = fits.get(0);
        String where = fits.size() > 1 ? " in " + main.state() : "";
        page.figure(
                        Table.fixed(main.interceptDb().value(), 1)
                                + (main.slopeDb().value() < 0 ? " - " : " + ")
                                + Table.fixed(Math.abs(main.slopeDb().value()), 1) + " lg d",
                        "the loss in dB at d metres" + where)
                .figure(
                        Table.fixed(main.sigmaDb.value(), 1) + " dB",
                        "shadowing, with a distance of " + Decimals.rough(main.distanceMetres.value()) + " m" + where)
                .figure(
                        Table.fixed(HeldOut.rms(errors(HeldOut::fitErrorsDb)), 1) + " dB",
                        "rms error of the fit, on stretches held out")
                .figure(
                        Table.fixed(HeldOut.rms(errors(HeldOut::standardErrorsDb)), 1) + " dB",
                        "rms error of " + standard)
                .lead(againstDistance())
                .heading("The fit")
                .headline(figures());
        estimation
                .betweenSites()
                .ifPresent(
                        rho -> page.headline("The shadowing of two sites has a correlation of " + rho.text(2) + "."));
        return page.paragraph(
                        "The errors are standard errors, which allow for the correlation between rows. Noise and fast fading are no part of sigma_SF. Rows at one position are averaged, and one position is kept in each square of "
                                + Decimals.rough(main.test.squareMetres()) + " m.")
                .heading("On stretches that were held out")
                .headline(errors())
                .paragraph(
                        "The area is cut into squares of "
                                + Decimals.rough(heldOut.get(0).squareMetres())
                                + " m, and each fifth of them is predicted by a line through the others. No line predicts shadowing or noise, so those stay in the error.")
                .charts(List.of(
                        Chart.of("Error of the mean loss, CDF", "measured less predicted loss (dB)", "probability")
                                .nested()
                                .add(cdf("the fit", HeldOut::fitErrorsDb))
                                .add(cdf(standard, HeldOut::standardErrorsDb)),
                        correlation(where)))
                .heading("On the map")
                .picture(map(sites, buildings));
    }

    private Table figures() {
        Table table = new Table(
                "The loss is intercept + slope lg(metres)",
                "state",
                "rows",
                "positions",
                "intercept (dB)",
                "slope (dB)",
                "sigma_SF (dB)",
                "dcor_SF (m)",
                "noise and fading (dB)");
        fits.forEach(fit -> table.row(
                fit.state(),
                "" + fit.test.rows(),
                "" + fit.test.points().size(),
                fit.interceptDb().text(1),
                fit.slopeDb().text(1),
                fit.sigmaDb.text(1),
                fit.distanceMetres.text(1),
                fit.noiseDb.text(1)));
        return table;
    }

    private Table errors() {
        Table table =
                new Table("Measured less predicted loss, on stretches held out", "model", "mean (dB)", "rms (dB)");
        BiConsumer<String, Function<HeldOut, List<Double>>> row = (name, which) -> table.row(
                name,
                Table.fixed(errors(which).mapToDouble(db -> db).average().orElse(Double.NaN), 1),
                Table.fixed(HeldOut.rms(errors(which)), 1));
        row.accept("the fit", HeldOut::fitErrorsDb);
        row.accept(standard, HeldOut::standardErrorsDb);
        return table;
    }

    private Stream<Double> errors(Function<HeldOut, List<Double>> which) {
        return heldOut.stream().map(which).flatMap(List::stream);
    }

    private Series cdf(String label, Function<HeldOut, List<Double>> which) {
        return Series.cdf(label, errors(which).mapToDouble(db -> db).toArray());
    }

    private Chart againstDistance() {
        Chart chart = Chart.of("Loss against distance", "distance (m)", "loss between isotropic antennas (dB)")
                .logX();
        List<Measurement> all =
                thinned(fits.stream().flatMap(fit -> fit.test.points().stream()).toList());
        chart.behind(dots(standard, all, Measurement::standardDb));
        for (StateFit fit : fits) {
            chart.add(dots(
                    fits.size() > 1 ? "measured in " + fit.state() : "measured",
                    all.stream()
                            .filter(point -> point.state().equals(fit.state()))
                            .toList(),
                    Measurement::lossDb));
        }
        for (StateFit fit : fits) {
            DoubleSummaryStatistics metres = fit.test.points().stream()
                    .mapToDouble(point -> Math.max(1, point.metres()))
                    .summaryStatistics();
            double[] ends = {metres.getMin(), metres.getMax()};
            chart.add(Series.line(
                    fits.size() > 1 ? "the fit to " + fit.state() : "the fit",
                    ends,
                    Arrays.stream(ends).map(StateFit.lineOf(fit.line)::lossDb).toArray()));
        }
        return chart;
    }

    private Chart correlation(String where) {
        MeasuredAcf acf = estimation.acf;
        double[] lags = acf.bins.stream().mapToDouble(MeasuredAcf.Bin::metres).toArray();
        double metres = fits.get(0).scattering.metres();
        double reach = lags.length > 0 ? lags[lags.length - 1] : 3 * metres;
        return Chart.of("Correlation about the line" + where, "distance apart (m)", "correlation, with the noise")
                .add(Series.markers(
                        "measured",
                        lags,
                        acf.bins.stream()
                                .mapToDouble(MeasuredAcf.Bin::correlation)
                                .toArray()))
                .add(Series.target("acf.csv", 0, reach, lag -> acf.shadowingShare * acf.smooth(lag)))
                .against(Series.target(
                        "exponential, with dcor_SF",
                        0,
                        reach,
                        lag -> acf.shadowingShare * StrictMath.exp(-lag / metres)));
    }

    private LayeredMap map(List<? extends Place> sites, Function<Extent, Optional<Footprints>> buildings) {
        List<Measurement> all =
                fits.stream().flatMap(fit -> fit.test.points().stream()).toList();
        Extent extent = DriveTest.extent(all)
                .and(Extent.of(sites.stream()
                        .flatMapToDouble(site -> DoubleStream.of(site.x(), site.y()))
                        .toArray()));
        Area area = Area.withAtMost(extent.widened(1 + extent.longerSide() / 20), MAP_CELLS);
        double[] gains = new double[(int) area.size()];
        double[] shadowing = new double[gains.length];
        Arrays.fill(gains, Double.NaN);
        Arrays.fill(shadowing, Double.NaN);
        for (StateFit fit : fits) {
            for (Measurement point : fit.test.points()) {
                int row = (int) ((point.y() - area.south()) / area.cell());
                int cell = row * area.columns() + (int) ((point.x() - area.west()) / area.cell());
                if (!(gains[cell] >= -point.lossDb())) {
                    gains[cell] = -point.lossDb();
                    shadowing[cell] = -fit.residualDb(point);
                }
            }
        }
        LayeredMap map =
                new LayeredMap(area).layer("Measured gain", "dB", gains).layer("Gain above the fit", "dB", shadowing);
        buildings.apply(area.extent()).ifPresent(map::with);
        return map.sites(sites).caption("Each cell shows its strongest measurement.");
    }

    private static Series dots(String label, List<Measurement> points, ToDoubleFunction<Measurement> db) {
        return Series.dots(
                label, DriveTest.values(points, point -> Math.max(1, point.metres())), DriveTest.values(points, db));
    }

    private static List<Measurement> thinned(List<Measurement> points) {
        return IntStream.range(0, points.size())
                .filter(i -> Long.remainderUnsigned(RandomStream.hash(0, i), points.size()) < DOTS)
                .mapToObj(points::get)
                .toList();
    }
}
