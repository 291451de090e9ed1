package io.chanfield.demo.run.report;

import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.Products;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The two cuts through the peak of each pattern that came from a file, as the run uses it. */
final class PatternReport {
    /** How far below the peak the charts reach, since a null has no end. */
    private static final double DEPTH_DB = 60;

    private PatternReport() {}

    static void addTo(Page page, Products products) {
        add(page, "site", products.site());
        products.coefficients().ifPresent(settings -> add(page, "terminal", settings.terminal()));
    }

    private static void add(Page page, String end, Antenna antenna) {
        if (!(antenna.element() instanceof AntennaPattern pattern)) {
            return;
        }
        double floorDbi = pattern.peakGainDbi() - DEPTH_DB;
        double zenith = pattern.peakZenithDeg();
        double azimuth = pattern.peakAzimuthDeg();
        Chart horizontal = Chart.of(
                        "Horizontal cut of the " + end + "'s element",
                        "azimuth, anticlockwise from above (degrees)",
                        "gain (dBi)")
                .add(cut("at the peak's zenith", -180, floorDbi, angle -> pattern.gainDbi(zenith, angle)));
        Chart vertical = Chart.of(
                        "Vertical cut of the " + end + "'s element", "zenith, from straight up (degrees)", "gain (dBi)")
                .add(cut("at the peak's azimuth", 0, floorDbi, angle -> pattern.gainDbi(angle, azimuth)))
                .add(cut("opposite", 0, floorDbi, angle -> pattern.gainDbi(angle, azimuth + 180)));
        page.heading("The " + end + "'s antenna pattern")
                .paragraph("It is " + pattern + ". The cuts are those of one element, before it is turned or tilted.")
                .charts(List.of(horizontal, vertical));
    }

    /** In half degrees, up to 180. */
    private static Series cut(String label, int fromDeg, double floorDbi, DoubleUnaryOperator gainDbi) {
        double[] angles = IntStream.rangeClosed(2 * fromDeg, 360)
                .mapToDouble(i -> i / 2.0)
                .toArray();
        return Series.line(
                label,
                angles,
                Arrays.stream(angles)
                        .map(gainDbi)
                        .map(gain -> Math.max(floorDbi, gain))
                        .toArray());
    }
}
