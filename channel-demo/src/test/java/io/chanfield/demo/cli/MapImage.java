package io.chanfield.demo.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** A layer of a report's map, with the place that the page gives it. */
record MapImage(BufferedImage image, double west, double north, double metresAPixel) {
    static MapImage of(String page, String title) throws IOException {
        Matcher map = Pattern.compile(
                        "(?s)data-west=\"(.*?)\" data-north=\"(.*?)\" data-metres=\"(.*?)\".*?for=\"(layer\\d)\">"
                                + title + "<.*?<image class=\"\\4\" width=\"(.*?)\".*?base64,([^\"]*)")
                .matcher(page);
        assertTrue(map.find());
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(map.group(6))));
        return new MapImage(
                image,
                Double.parseDouble(map.group(1)),
                Double.parseDouble(map.group(2)),
                Double.parseDouble(map.group(3)) * Double.parseDouble(map.group(5)) / image.getWidth());
    }

    int colourAt(double x, double y) {
        return image.getRGB((int) ((x - west) / metresAPixel), (int) ((north - y) / metresAPixel));
    }
}
