package io.chanfield.demo.report;

import io.chanfield.demo.output.CsvRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A plot with axes, units and a legend: series of points, over a coloured map or not. */
public final class Chart implements Picture {

    private static final int COLOURS = 8;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Optional<Raster> raster;
    private final List<Series> series = new ArrayList<>();

    /** The style sheet's class for each series. */
    private final List<String> colours = new ArrayList<>();

    private boolean nested;
    private int curves;
    private boolean logX;
    private boolean logY;

    private Chart(String title, String xLabel, String yLabel, Optional<Raster> raster) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.raster = raster;
    }

    /** The labels of the axes name their units. */
    public static Chart of(String title, String xLabel, String yLabel) {
        return new Chart(title, xLabel, yLabel, Optional.empty());
    }

    /** A map of a signed value for each pixel, with colours that run from {@code low} to {@code high}. */
    public static Chart map(String title, Grid grid, double[] values, String quantity, double low, double high) {

        return new Chart(
                title,
                "x (m)",
                "y (m)",
                Optional.of(new Raster(
                        new Axis(grid.west(), grid.west() + grid.side(), false),
                        new Axis(grid.south(), grid.south() + grid.side(), false),
                        grid.pixels(),
                        values,
                        quantity,
                        new Axis(low, high, false),
                        Palette.DIVERGING)));
    }

    /** Values over two axes that start at 0, row by row from the bottom. The least is white. */
    public static Chart image(
            String title,
            String xLabel,
            double xMax,
            String yLabel,
            double yMax,
            int columns,
            double[] values,
            String quantity) {
        return new Chart(
                title,
                xLabel,
                yLabel,
                Optional.of(new Raster(
                        new Axis(0, xMax, false),
                        new Axis(0, yMax, false),
                        columns,
                        values,
                        quantity,
                        Axis.around(Arrays.stream(values), false)
                                .from(Arrays.stream(values).min().orElse(0)),
                        Palette.RISING)));
    }

    /** Adds a curve in the next colour, and in the same colour whatever that curve alone is to be compared with. */
    public Chart add(Series curve, Series... references) {
        String colour = (raster.isPresent() ? "over" : "series") + curves++ % COLOURS;
        draw(curve, colour);
        Stream.of(references).forEach(reference -> draw(reference, colour));
        return this;
    }

    /** Adds pale points, which the curves that follow lie over. */
    public Chart behind(Series background) {
        draw(background, "background");
        return this;
    }

    /** Adds what all the curves are compared with. It is black, which no curve is. */
    public Chart against(Series reference) {
        draw(reference, "reference");
        return this;
    }

    /** For curves that may coincide: each is drawn thinner than the one before, so that none hides another. */
    public Chart nested() {
        nested = true;
        return this;
    }

    private void draw(Series more, String colour) {
        series.add(more);
        colours.add(colour);
    }

    public Chart logX() {
        logX = true;
        return this;
    }

    public Chart logY() {
        logY = true;
        return this;
    }

    String title() {
        return title;
    }

    @Override
    public String html() {
        Axis x = raster.map(map -> map.x)
                .orElseGet(() -> Axis.around(series.stream().flatMapToDouble(s -> Arrays.stream(s.xs)), logX));
        Axis y = raster.map(map -> map.y)
                .orElseGet(() -> Axis.around(
                        series.stream()
                                .flatMap(s -> Stream.of(s.ys, s.lows, s.highs))
                                .flatMapToDouble(Arrays::stream),
                        logY));
        Drawing drawing = new Drawing(x, y, raster.isPresent());
        raster.ifPresent(drawing::raster);

        drawing.axes(xLabel, yLabel);
        StringBuilder legend = new StringBuilder();

        for (int i = 0; i < series.size(); i++) {
            String colour = colours.get(i);
            drawing.series(series.get(i), colour);
            legend.append("<li>")
                    .append(Drawing.key(series.get(i), colour))
                    .append(Html.escape(series.get(i).label))
                    .append("</li>");
        }
        return (nested ? "<figure class=\"nested\">" : "<figure>") + Html.element("figcaption", title) + drawing.svg()
                + "<ul>" + legend + "</ul></figure>\n";
    }

    String csv() {
        CsvRows row = new CsvRows();
        if (raster.isPresent()) {
            Raster map = raster.get();
            row.text(xLabel).text(yLabel).text(map.quantity).end();
            for (int i = 0; i < map.values.length; i++) {
                row.fixed(map.x(i), 3)
                        .fixed(map.y(i), 3)
                        .scientific(map.values[i])
                        .end();
            }
            return row.toString();
        }
        row.text("series").text(xLabel).text(yLabel).text("low").text("high").end();
        for (Series each : series) {
            for (int i = 0; i < each.xs.length; i++) {
                boolean bar = i < each.lows.length;
                row.text(each.label).scientific(each.xs[i]).scientific(each.ys[i]);
                row.scientific(bar ? each.lows[i] : Double.NaN)
                        .scientific(bar ? each.highs[i] : Double.NaN)
                        .end();
            }
        }
        return row.toString();
    }
}
