package io.chanfield.demo.report;

import io.chanfield.demo.math.Vector;
import java.util.stream.IntStream;

/** The sky from below, drawn as a map is: the zenith in the middle, the horizon at the rim, north up and east to the right. */
public final class SkyPlot implements Picture {
    /** Of the horizon, in the units of the drawing. */
    private static final double RADIUS = 180;

    private final String title;
    private final StringBuilder marks = new StringBuilder();
    private final StringBuilder legend = new StringBuilder();
    private int curves;

    public SkyPlot(String title) {
        this.title = title;
    }

    /** Shades what lies below some elevations, which are evenly spaced in compass azimuth from north. All are in degrees. */
    public SkyPlot horizon(String label, double[] elevationsDeg) {
        marks.append("<path class=\"skyline\" d=\"M-180 0a180 180 0 1 0 360 0a180 180 0 1 0 -360 0z");
        for (int i = 0; i < elevationsDeg.length; i++) {
            marks.append(i == 0 ? "M" : "L").append(point(360.0 * i / elevationsDeg.length, elevationsDeg[i]));
        }
        marks.append("z\"/>");
        legend.append("<li>")
                .append(Drawing.key(0xC3CBD8))
                .append(Html.escape(label))
                .append("</li>");
        return this;
    }

    /** Adds points whose x is the compass azimuth and whose y the elevation. */
    public SkyPlot add(Series directions) {
        String colour = "series" + curves++;
        marks.append("<path class=\"" + directions.style + " " + colour + "\" d=\"");
        IntStream.range(0, directions.xs.length)
                .mapToObj(i -> "M" + point(directions.xs[i], directions.ys[i]) + "h0")
                .distinct()
                .forEach(marks::append);
        marks.append("\"/>");
        legend.append("<li>")
                .append(Drawing.key(directions, colour))
                .append(Html.escape(directions.label))
                .append("</li>");
        return this;
    }

    @Override
    public String html() {
        StringBuilder grid = new StringBuilder("<path class=\"grid\" d=\"M-180 0h360M0 -180v360\"/>");
        for (int elevation = 0; elevation < 90; elevation += 30) {
            double radius = RADIUS * (90 - elevation) / 90;
            grid.append(Html.at(
                    "<circle class=\"frame\" fill=\"none\" r=\"%.0f\"/><text x=\"3\" y=\"%.0f\">%.0f°</text>",
                    radius, 13 - radius, elevation));
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            grid.append("<text class=\"name\" dy=\"4\" transform=\"translate(" + point(90 * quarter, -5) + ")\">"
                    + "NESW".charAt(quarter) + "</text>");
        }
        return "<figure class=\"sky\">" + Html.element("figcaption", title)
                + "<svg role=\"img\" viewBox=\"-200 -200 400 400\">" + marks + grid + "</svg><ul>" + legend
                + "</ul></figure>\n";
    }

    private static String point(double azimuthDeg, double elevationDeg) {
        Vector way = Vector.towards(90, 90 - azimuthDeg).times(RADIUS * (90 - elevationDeg) / 90);
        return Html.at("%.1f %.1f", way.x(), -way.y());
    }
}
