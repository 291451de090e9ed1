package io.chanfield.demo.geo;

import io.chanfield.demo.output.Npy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The layout of a GeoTIFF file with a few bands of 32-bit floats, without compression: a header, and then each cell's values, row by
 * row from the north. So any row can be written at any time.
 */
public final class GeoTiff {
    /** TIFF counts its bytes in 32 bits. */
    public static final long MOST_BYTES = 4_000_000_000L;

    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int USER_DEFINED = 32_767;
    private static final int HEADER_BYTES = 2048;

    private record Tag(int id, int type, int count, ByteBuffer values) {}

    private final Area area;
    private final List<String> bands;
    private final List<Tag> place = new ArrayList<>();

    private GeoTiff(Area area, List<String> bands, double offsetX, double offsetY) {
        this.area = area;
        this.bands = bands;
        place.add(doubles(33_550, area.cell(), area.cell(), 0));
        place.add(doubles(33_922, 0, 0, 0, area.west() - offsetX, area.extent().north() - offsetY, 0));
    }

    /** In metres about an origin, which is the orthographic projection of WGS 84. */
    public static GeoTiff about(Projection origin, Area area, List<String> bands) {
        GeoTiff tiff = new GeoTiff(area, bands, 0, 0);
        // Each key has its number, where its value is, their count, and the value or its place among the doubles.
        tiff.place.add(shorts(
                34_735,
                1,
                1,
                0,
                11,
                1024,
                0,
                1,
                1,
                1025,
                0,
                1,
                1,
                2048,
                0,
                1,
                4326,
                3072,
                0,
                1,
                USER_DEFINED,
                3074,
                0,
                1,
                USER_DEFINED,
                3075,
                0,
                1,
                21,
                3076,
                0,
                1,
                9001,
                3082,
                34_736,
                1,
                0,
                3083,
                34_736,
                1,
                0,
                3088,
                34_736,
                1,
                1,
                3089,
                34_736,
                1,
                2));
        tiff.place.add(doubles(34_736, 0, origin.longitudeDeg(), origin.latitudeDeg()));
        return tiff;
    }

    /** In the metres of a grid of UTM, with its offset. */
    public static GeoTiff on(Utm grid, Area area, List<String> bands) {
        GeoTiff tiff = new GeoTiff(area, bands, grid.offsetX(), grid.offsetY());
        tiff.place.add(shorts(
                34_735,
                1,
                1,
                0,
                3,
                1024,
                0,
                1,
                1,
                1025,
                0,
                1,
                1,
                3072,
                0,
                1,
                (grid.south() ? 32_700 : 32_600) + grid.zone()));
        return tiff;
    }

    /** Of the values of a cell, which counts as in {@link Area}. */
    public long offset(long cell) {
        long row = area.rows() - 1 - cell / area.columns();
        return HEADER_BYTES + (row * area.columns() + cell % area.columns()) * Float.BYTES * bands.size();
    }

    public ByteBuffer header() {
        int count = bands.size();
        List<Tag> tags = new ArrayList<>(List.of(
                whole(256, area.columns()),
                whole(257, area.rows()),
                repeated(258, count, 32),
                shorts(259, 1),
                shorts(262, 1),
                whole(273, HEADER_BYTES),
                shorts(277, count),
                whole(278, area.rows()),
                whole(279, area.size() * Float.BYTES * count),
                shorts(284, 1),
                repeated(338, count - 1, 0),
                repeated(339, count, 3)));
        tags.addAll(place);
        byte[] names = IntStream.range(0, count)
                .mapToObj(band -> "<Item name=\"DESCRIPTION\" sample=\"" + band + "\" role=\"description\">"
                        + bands.get(band) + "</Item>")
                .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>\0"))
                .getBytes(StandardCharsets.US_ASCII);
        tags.add(new Tag(42_112, ASCII, names.length, ByteBuffer.wrap(names)));

        ByteBuffer header = Npy.buffer(HEADER_BYTES)
                .put((byte) 'I')
                .put((byte) 'I')
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) tags.size());
        int free = 16 + 12 * tags.size();
        for (Tag tag : tags) {
            byte[] values = new byte[tag.values.capacity()];
            tag.values.get(0, values);
            header.putShort((short) tag.id).putShort((short) tag.type).putInt(tag.count);
            if (values.length <= Integer.BYTES) {
                header.put(Arrays.copyOf(values, Integer.BYTES));
            } else {
                header.putInt(free).put(free, values);
                free += values.length;
            }
        }
        return header.clear();
    }

    private static Tag whole(int id, long value) {
        return new Tag(id, LONG, 1, Npy.buffer(Integer.BYTES).putInt((int) value));
    }

    private static Tag repeated(int id, int count, int value) {
        return shorts(id, IntStream.generate(() -> value).limit(count).toArray());
    }

    private static Tag shorts(int id, int... values) {
        ByteBuffer bytes = Npy.buffer(Short.BYTES * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return new Tag(id, SHORT, values.length, bytes);
    }

    private static Tag doubles(int id, double... values) {
        return new Tag(id, DOUBLE, values.length, Npy.bytes(values));
    }
}
