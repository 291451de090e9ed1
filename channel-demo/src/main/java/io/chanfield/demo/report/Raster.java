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

/** Values on a grid, coloured from blue through white to red. */
final class Raster {
    private static final int SHADES = 65;
    private static final int[][] ANCHORS = {
        {40, 90, 170}, {140, 180, 220}, {248, 248, 246}, {240, 170, 130}, {190, 50, 40}
    };

    final Grid grid;
    final double[] values;
    final String quantity;
    final Axis scale;

    Raster(Grid grid, double[] values, String quantity, Axis scale) {
        this.grid = grid;
        this.values = values;
        this.quantity = quantity;
        this.scale = scale;
    }

    /** The map, as a data URI. */
    String image() {
        return png(
                grid.pixels(),
                grid.pixels(),
                Arrays.stream(values).map(scale::share).toArray());
    }

    /** The colour bar, as a data URI. */
    static String bar() {
        return png(
                1,
                SHADES,
                IntStream.range(0, SHADES).mapToDouble(i -> i / (SHADES - 1.0)).toArray());
    }

    private static String png(int width, int height, double[] shares) {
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

    private static byte[] channel(int colour) {
        byte[] levels = new byte[SHADES];
        int span = (SHADES - 1) / (ANCHORS.length - 1);
        for (int shade = 0; shade < SHADES; shade++) {
            int anchor = Math.min(shade / span, ANCHORS.length - 2);
            int from = ANCHORS[anchor][colour];
            levels[shade] = (byte) (from + (ANCHORS[anchor + 1][colour] - from) * (shade - anchor * span) / span);
        }
        return levels;
    }
}
