package io.chanfield.demo.report;

import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Place;
import io.chanfield.demo.math.Steps;
import io.chanfield.internal.io.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A large map, of which the reader chooses one layer at a time. That takes no script. map.js adds the zoom, and reads the value under
 * the pointer back from its colour.
 */
public final class LayeredMap implements Picture {
    /** The map's longer side, in the units of its drawing. */
    private static final double SIDE = 1000;

    private static final int MOST_CLASSES_SHOWN = 12;
    private static final int MOST_NAMES = 40;

    /** More dots than this would hide the map, and wait for a click. */
    private static final int MOST_DOTS_SHOWN = 150;

    private record Layer(String title, Raster raster) {}

    private final Area area;
    private final Extent extent;
    private final double scale;
    private final List<Layer> layers = new ArrayList<>();
    private final StringBuilder marks = new StringBuilder();
    private String dotsSwitch = "";
    private String caption = "";

    public LayeredMap(Area area) {
        this.area = area;
        extent = area.extent();
        scale = SIDE / extent.longerSide();
    }

    /** Adds a power, a gain or a ratio, with a value for each cell. Its colours cover all of them. NaN is left blank. */
    public LayeredMap layer(String title, String unit, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : Math.floor(range.getMin());
        return add(
                title,
                values,
                unit,
                new Axis(low, Math.max(low + 1, Math.ceil(range.getMax())), false),
                Palette.STRENGTH);
    }

    /** Adds classes. A value is the place of its class's name. */
    public LayeredMap classes(String title, double[] values, List<String> names) {
        return add(title, values, "", new Axis(0, Math.max(1, names.size() - 1), false), Palette.of(names));
    }

    public LayeredMap caption(String text) {
        caption = text;
        return this;
    }

    public LayeredMap with(Footprints buildings) {
        marks.append("<g class=\"buildings\" transform=\"scale(" + 1.0 / Footprints.PARTS + ")\">")
                .append(buildings.paths(this::across, this::down))
                .append("</g>");
        return this;
    }

    /** Adds small dots, which the reader can switch off. */
    public LayeredMap dots(String label, List<? extends Place> places) {
        marks.append("<path class=\"dots\" d=\"").append(spots(places)).append("\"/>");
        dotsSwitch = "<input type=\"checkbox\" id=\"dots\"" + (places.size() <= MOST_DOTS_SHOWN ? " checked" : "")
                + "><label for=\"dots\">" + Html.escape(label) + "</label>";
        return this;
    }

    public LayeredMap sites(List<? extends Place> sites) {
        marks.append("<path class=\"site-rim\" d=\"")
                .append(spots(sites))
                .append("\"/><path class=\"site\" d=\"")
                .append(spots(sites))
                .append("\"/>");
        for (Place site : sites.size() <= MOST_NAMES ? sites : List.<Place>of()) {
            marks.append(Html.at("<text x=\"%.1f\" y=\"%.1f\" dy=\"1.5em\">", across(site.x()), down(site.y())))
                    .append(Html.escape(Column.shortened(site.id())))
                    .append("</text>");
        }
        return this;
    }

    /** The first layer alone, with a pixel for each cell and north at the top. */
    public byte[] png() {
        return layers.get(0).raster.png();
    }

    @Override
    public String html() {
        double width = across(extent.east());
        double height = down(extent.south());
        double bar = Steps.roundAtLeast((extent.east() - extent.west()) / 12);
        StringBuilder html = new StringBuilder(Html.at(
                "<figure class=\"map\" style=\"--shape:%.4f\" data-west=\"%.3f\" data-north=\"%.3f\" data-metres=\"%.9f\">",
                width / height, extent.west(), extent.north(), 1 / scale));
        StringBuilder images = new StringBuilder();
        StringBuilder keys = new StringBuilder();
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            html.append("<input type=\"radio\" name=\"layer\" id=\"layer" + i + "\"" + (i == 0 ? " checked" : "")
                    + "><label for=\"layer" + i + "\">" + Html.escape(layer.title) + "</label>");
            images.append(Html.at(
                            "<image class=\"layer" + i
                                    + "\" width=\"%.2f\" height=\"%.2f\" preserveAspectRatio=\"none\" href=\"",
                            width,
                            height))
                    .append(layer.raster.image())
                    .append("\"/>");
            keys.append(key(i, layer.raster));
        }
        return html + dotsSwitch + "\n" + keys
                + Html.at("<div class=\"view\"><svg role=\"img\" viewBox=\"0 0 %.2f %.2f\">", width, height) + images
                + marks
                + Html.at("</svg><div class=\"scale\" style=\"width:%.2f%%\">", 100 * bar * scale / width)
                + Axis.label(bar) + " m</div></div>\n"
                + Html.element(
                        "figcaption",
                        caption + " North is up, and the map covers " + extent.inWords(Coordinates.METRES) + ".")
                + "</figure>\n<script>\n" + Html.resource("map.js") + "</script>\n";
    }

    private LayeredMap add(String title, double[] values, String unit, Axis range, Palette palette) {
        layers.add(new Layer(
                title,
                new Raster(
                        new Axis(extent.west(), extent.east(), false),
                        new Axis(extent.south(), extent.north(), false),
                        area.columns(),
                        values,
                        unit,
                        range,
                        palette)));
        return this;
    }

    /** A colour bar with its ticks, or the classes with their colours. */
    private static String key(int number, Raster raster) {
        List<String> names = raster.palette.names();
        StringBuilder key = new StringBuilder(Html.at(
                        "<div class=\"key layer" + number
                                + (names.isEmpty()
                                        ? ""
                                        : names.size() > MOST_CLASSES_SHOWN ? " classes many" : " classes")
                                + "\" data-low=\"%.0f\" data-high=\"%.0f\"",
                        raster.scale.min(),
                        raster.scale.max()))
                .append(" data-unit=\"" + Html.escape(raster.quantity) + "\"><img alt=\"the colour scale\" src=\""
                        + raster.levelBar() + "\">");
        if (names.isEmpty()) {
            for (double tick : raster.scale.ticks()) {
                key.append(Html.at("<span style=\"left:%.1f%%\">", 100 * raster.scale.share(tick)))
                        .append(Axis.label(tick))
                        .append("</span>");
            }
            return key + Html.element("b", raster.quantity) + "</div>\n";
        }
        key.append("<ul>");
        for (int i = 0; i < names.size(); i++) {
            key.append("<li>")
                    .append(Drawing.key(raster.palette.colours().get(i)))
                    .append(Html.escape(names.get(i)))
                    .append("</li>");
        }
        return key + "</ul></div>\n";
    }

    private String spots(List<? extends Place> places) {
        return places.stream()
                .map(place -> Html.at("M%.1f %.1fh0", across(place.x()), down(place.y())))
                .collect(Collectors.joining());
    }

    private double across(double x) {
        return scale * (x - extent.west());
    }

    private double down(double y) {
        return scale * (extent.north() - y);
    }
}
