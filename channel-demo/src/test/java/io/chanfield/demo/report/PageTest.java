package io.chanfield.demo.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.Expect;
import io.chanfield.demo.geo.Area;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final double[] ENDS = {0, 1};

    @Test
    void aCurveAndItsReferenceShareAColourAndACommonReferenceHasNoCurvesColour() {
        Chart chart = Chart.of("chart", "x", "y")
                .against(Series.dashed("for all", ENDS, ENDS))
                .add(Series.line("first", ENDS, ENDS), Series.dashed("first's", ENDS, ENDS))
                .add(Series.line("second", ENDS, ENDS), Series.markers("second's", ENDS, ENDS));
        assertEquals(
                List.of("reference for all", "series0 first", "series0 first", "series1 second", "series1 second"),
                Pattern.compile("<li>.*?class=\"\\w+ (\\w+)\".*?</svg>([\\w ]+)")
                        .matcher(chart.html())
                        .results()
                        .map(key -> key.group(1) + " " + key.group(2))
                        .toList());
    }

    @Test
    void aBuildingIsDrawnInItsPlaceWithNorthUpAndSpecksAreLeftOut() {
        double[] house = {0, 0, 50, 0, 50, 25, 0, 0};
        double[] speck = {9, 9, 9.01, 9, 9, 9.01, 9, 9};
        String html = new LayeredMap(new Area(0, 0, 100, 1, 1))
                .layer("gain", "dB", new double[1])
                .with(new Footprints(List.of(List.of(house), List.of(speck))))
                .html();
        Expect.mentions(html, "<path d=\"M0 10000l5000 0 0 -2500 -5000 2500z\"/></g>");
    }

    @Test
    void everyTableScrollsInsideThePage() {
        Table table = new Table("wide", "a", "b").row("1", "2");
        String html = new Page("page").table(table).folded(table).html();
        assertEquals(
                2,
                Pattern.compile("<div class=\"scrolling\"[^>]*><table>")
                        .matcher(html)
                        .results()
                        .count());
        Expect.mentions(html, ".scrolling { overflow-x: auto;");
    }
}
