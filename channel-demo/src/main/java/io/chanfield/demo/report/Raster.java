package io.chanfield.demo.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Values on a grid, row by row from the lower left, in colour. */
final class Raster {
    final Axis x;
    final Axis y;
    final double[] values;
    final String quantity;
    final Axis scale;
    final Palette palette;

    private final int columns;

    Raster(Axis x, Axis y, int columns, double[] values, String quantity, Axis scale, Palette palette) {
        this.x = x;
        this.y = y;
        this.columns = columns;
        this.values = values;
        this.quantity = quantity;
        this.scale = scale;
        this.palette = palette;
    }

    /** Of a pixel's centre. */
    double x(int pixel) {
        return x.min() + (pixel % columns + 0.5) * (x.max() - x.min()) / columns;
    }

    double y(int pixel) {
        int row = pixel / columns;
        return y.min() + (row + 0.5) * (y.max() - y.min()) * columns / values.length;
    }

    /** The map, as a data URI. */
    String image() {
        return uri(png());
    }

    byte[] png() {
        return png(
                columns,
                values.length / columns,
                Arrays.stream(values).map(scale::share).toArray());
    }

    /** The colour bar, as a data URI. */
    String bar() {
        return uri(png(1, palette.size(), shades()));
    }

    /** The same, lying from left to right. */
    String levelBar() {
        return uri(png(palette.size(), 1, shades()));
    }

    private double[] shades() {
        return IntStream.range(0, palette.size())
                .mapToDouble(i -> i / Math.max(1, palette.size() - 1.0))
                .toArray();
    }

    private static String uri(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    private byte[] png(int width, int height, double[] shares) {
        BufferedImage image = palette.indexed()
                .filter(model -> Arrays.stream(shares).noneMatch(Double::isNaN))
                .map(model -> new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model))
                .orElseGet(() -> new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB));
        for (int i = 0; i < shares.length; i++) {
            if (image.getType() == BufferedImage.TYPE_BYTE_INDEXED) {
                image.getRaster().setSample(i % width, height - 1 - i / width, 0, palette.index(shares[i]));
            } else if (!Double.isNaN(shares[i])) {
                image.setRGB(
                        i % width,
                        height - 1 - i / width,
                        0xFF000000 | palette.colours().get(palette.index(shares[i])));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
