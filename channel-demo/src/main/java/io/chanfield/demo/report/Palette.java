package io.chanfield.demo.report;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The colours of a raster, as RGB values.
 *
 * @param names of each colour, if they stand for classes and not for a scale
 */
record Palette(List<Integer> colours, List<String> names) {
    private static final int SHADES = 201;

    /** For values either side of a middle: blue through white to red. */
    static final Palette DIVERGING = through(0x285AAA, 0x8CB4DC, 0xF8F8F6, 0xF0AA82, 0xBE3228);

    /** For values that rise from nothing: white to dark blue. */
    static final Palette RISING = through(0xFFFFFF, 0xCDE4E1, 0x6EB9C3, 0x2369AA, 0x0F144B);

    /** For a power, a gain or a ratio: from dark blue for the weakest, through green, to yellow. */
    static final Palette STRENGTH = through(0x241554, 0x2F5D9B, 0x23999A, 0x7CC96B, 0xF7EA5A);

    /** Light colours, so that marks show on them. Steps of the golden angle keep neighbours apart. */
    static Palette of(List<String> names) {
        if (names.size() == 2) {
            return new Palette(List.of(0xC3CBD8, 0xF7E27A), names);
        }
        return new Palette(
                IntStream.range(0, names.size())
                        .mapToObj(i ->
                                Color.HSBtoRGB(0.58f + 0.618034f * i, 0.3f + 0.12f * (i % 3), 0.97f - 0.08f * (i % 2))
                                        & 0xFFFFFF)
                        .toList(),
                names);
    }

    int size() {
        return colours.size();
    }

    int index(double share) {
        return (int) Math.round((size() - 1) * Math.max(0, Math.min(share, 1)));
    }

    private static Palette through(int... anchors) {
        int span = (SHADES - 1) / (anchors.length - 1);
        return new Palette(
                IntStream.range(0, SHADES)
                        .mapToObj(shade -> {
                            int anchor = Math.min(shade / span, anchors.length - 2);
                            return IntStream.of(16, 8, 0)
                                    .map(bits -> {
                                        int from = (anchors[anchor] >> bits) & 0xFF;
                                        return (from
                                                        + (((anchors[anchor + 1] >> bits) & 0xFF) - from)
                                                                * (shade - anchor * span)
                                                                / span)
                                                << bits;
                                    })
                                    .sum();
                        })
                        .toList(),
                List.of());
    }

    /** Up to 256 colours make a smaller picture with an index. */
    Optional<IndexColorModel> indexed() {
        return size() > 256
                ? Optional.empty()
                : Optional.of(new IndexColorModel(
                        8,
                        size(),
                        colours.stream().mapToInt(Integer::intValue).toArray(),
                        0,
                        false,
                        -1,
                        DataBuffer.TYPE_BYTE));
    }
}
