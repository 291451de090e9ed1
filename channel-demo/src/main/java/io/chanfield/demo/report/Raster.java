package io.chanfield.demo.report;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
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
    /** For values either side of a middle: blue through white to red. */
    static final int[][] DIVERGING = {{40, 90, 170}, {140, 180, 220}, {248, 248, 246}, {240, 170, 130}, {190, 50, 40}};

    /** For values that rise from nothing: white to dark blue. */
    static final int[][] RISING = {{255, 255, 255}, {205, 228, 225}, {110, 185, 195}, {35, 105, 170}, {15, 20, 75}};

    private static final int SHADES = 65;

    final Axis x;
    final Axis y;
    final double[] values;
    final String quantity;
    final Axis scale;

    private final int columns;
    private final int[][] palette;

    Raster(Axis x, Axis y, int columns, double[] values, String quantity, Axis scale, int[][] palette) {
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
        return png(
                columns,
                values.length / columns,
                Arrays.stream(values).map(scale::share).toArray());
    }

    /** The colour bar, as a data URI. */
    String bar() {
        return png(
                1,
                SHADES,
                IntStream.range(0, SHADES).mapToDouble(i -> i / (SHADES - 1.0)).toArray());
    }

    private String png(int width, int height, double[] shares) {
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, SHADES, channel(0), channel(1), channel(2)));
        for (int i = 0; i < shares.length; i++) {
            int shade = (int) Math.round((SHADES - 1) * Math.max(0, Math.min(shares[i], 1)));
            image.getRaster().setSample(i % width, height - 1 - i / width, 0, shade);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private byte[] channel(int colour) {
        byte[] levels = new byte[SHADES];
        int span = (SHADES - 1) / (palette.length - 1);
        for (int shade = 0; shade < SHADES; shade++) {
            int anchor = Math.min(shade / span, palette.length - 2);
            int from = palette[anchor][colour];
            levels[shade] = (byte) (from + (palette[anchor + 1][colour] - from) * (shade - anchor * span) / span);
        }
        return levels;
    }
}
