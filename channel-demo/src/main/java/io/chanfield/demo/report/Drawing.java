package io.chanfield.demo.report;

import static io.chanfield.demo.report.Html.at;

import java.util.HexFormat;

/** The SVG of one chart. Colours and line styles are in page.css. */
final class Drawing {
    private static final double LEFT = 76;
    private static final double TOP = 8;
    private static final int LONGEST_NAME = 14;
    private static final double FULL_WIDTH = 480;

    private final StringBuilder svg = new StringBuilder();
    private final Axis x;
    private final Axis y;
    private final boolean square;
    private final double width;
    private final double height;

    Drawing(Axis x, Axis y, boolean square) {
        this.x = x;
        this.y = y;
        this.square = square;
        width = square ? 320 : 388;
        height = square ? 320 : 250;
    }

    String svg() {
        return at("<svg role=\"img\" viewBox=\"0 0 %.0f %.0f\">", FULL_WIDTH, TOP + height + 42) + svg + "</svg>";
    }

    void raster(Raster map) {
        image(map.image(), LEFT, width);
        double bar = LEFT + width + 10;
        image(map.bar(), bar, 12);
        for (double tick : map.scale.ticks()) {
            text("start", bar + 16, TOP + height * (1 - map.scale.share(tick)) + 4, Axis.label(tick));
        }
        upright(FULL_WIDTH - 12, map.quantity);
    }

    void axes(String xLabel, String yLabel) {
        for (double tick : x.ticks()) {
            svg.append(at(
                    "<path class=\"grid\" d=\"M%.1f %.1fv%.1f\"/>",
                    across(tick), TOP + height + 4, square ? -4 : -height - 4));
            text("middle", across(tick), TOP + height + 17, Axis.label(tick));
        }
        for (double tick : y.ticks()) {
            svg.append(
                    at("<path class=\"grid\" d=\"M%.1f %.1fh%.1f\"/>", LEFT - 4, down(tick), square ? 4 : width + 4));
            text("end", LEFT - 7, down(tick) + 4, Axis.label(tick));
        }
        svg.append(at("<path class=\"frame\" d=\"M%.1f %.1fh%.1fv%.1fh%.1fz\"/>", LEFT, TOP, width, height, -width));
        text("middle", LEFT + width / 2, TOP + height + 36, xLabel);
        upright(12, yLabel);
    }

    void series(Series series, String colour) {
        boolean joined = series.style.isJoined();
        StringBuilder path = new StringBuilder();
        StringBuilder bars = new StringBuilder();
        boolean penDown = false;
        for (int i = 0; i < series.xs.length; i++) {
            boolean visible = inside(x.share(series.xs[i])) && inside(y.share(series.ys[i]));
            if (visible) {
                // A stroke of no length with a round cap is a dot.
                path.append(at(penDown ? "L%.1f %.1f" : "M%.1f %.1fh0", across(series.xs[i]), down(series.ys[i])));
                if (i < series.lows.length) {
                    bars.append(
                            at("M%.1f %.1fV%.1f", across(series.xs[i]), down(series.lows[i]), down(series.highs[i])));
                }
            }
            penDown = visible && joined;
        }
        svg.append(stroke(Series.Style.LINE, colour, bars)).append(stroke(series.style, colour, path));
        for (int i = 0; i < series.names.size(); i++) {
            if (inside(x.share(series.xs[i])) && inside(y.share(series.ys[i]))) {
                String name = series.names.get(i);
                svg.append(at(
                                "<text class=\"name\" x=\"%.1f\" y=\"%.1f\">",
                                across(series.xs[i]), down(series.ys[i]) + (down(series.ys[i]) < TOP + 20 ? 18 : -8)))
                        .append(Html.escape(
                                name.codePointCount(0, name.length()) > LONGEST_NAME
                                        ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                                        : name))
                        .append("</text>");
            }
        }
    }

    /** A class's sign in the legend. */
    static String key(int rgb) {
        return "<svg viewBox=\"0 0 24 12\"><rect width=\"24\" height=\"12\" fill=\"#"
                + HexFormat.of().toHexDigits(rgb).substring(2) + "\"/></svg>";
    }

    /** The series' sign in the legend. */
    static String key(Series series, String colour) {
        boolean joined = series.style.isJoined();
        return "<svg viewBox=\"0 0 24 12\">" + stroke(series.style, colour, joined ? "M1 6h22" : "M12 6h0") + "</svg>";
    }

    private static String stroke(Series.Style style, String colour, CharSequence path) {
        return path.isEmpty() ? "" : "<path class=\"" + style.name() + " " + colour + "\" d=\"" + path + "\"/>";
    }

    private static boolean inside(double share) {
        return share >= 0 && share <= 1;
    }

    private double across(double value) {
        return LEFT + width * x.share(value);
    }

    private double down(double value) {
        return TOP + height * (1 - y.share(value));
    }

    private void image(String uri, double left, double span) {
        svg.append(at("<image x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"", left, TOP, span, height))
                .append(" preserveAspectRatio=\"none\" href=\"")
                .append(uri)
                .append("\"/>");
    }

    private void text(String anchor, double left, double baseline, String text) {
        svg.append(at("<text text-anchor=\"" + anchor + "\" x=\"%.1f\" y=\"%.1f\">", left, baseline))
                .append(Html.escape(text))
                .append("</text>");
    }

    private void upright(double left, String text) {
        svg.append(at(
                        "<text text-anchor=\"middle\" transform=\"translate(%.1f %.1f) rotate(-90)\">",
                        left, TOP + height / 2))
                .append(Html.escape(text))
                .append("</text>");
    }
}
