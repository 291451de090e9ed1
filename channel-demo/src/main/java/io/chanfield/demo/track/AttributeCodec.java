package io.chanfield.demo.track;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs what rows say beyond a position into a fixed number of bytes, for temporary files. Vehicle types go by number. */
final class AttributeCodec {
    static final int BYTES = 2 + 4 * Double.BYTES + Integer.BYTES;

    /** A column of ids that was named as the types must not fill the heap. */
    private static final int MOST_TYPES = 100_000;

    private static final List<Attributes.Sight> SIGHTS = List.of(Attributes.Sight.values());
    private static final List<Attributes.Place> PLACES = List.of(Attributes.Place.values());

    private final List<String> types = new ArrayList<>(List.of(""));
    private final Map<String, Integer> typeNumbers = new HashMap<>(Map.of("", 0));

    ByteBuffer write(Attributes attributes, ByteBuffer bytes) {
        return bytes.put((byte) SIGHTS.indexOf(attributes.sight()))
                .put((byte) PLACES.indexOf(attributes.place()))
                .putDouble(attributes.indoorDistance())
                .putDouble(attributes.bearingDeg())
                .putInt(typeNumbers.computeIfAbsent(attributes.vehicleType(), this::add))
                .putDouble(attributes.headingDeg())
                .putDouble(attributes.measuredDb());
    }

    Attributes read(ByteBuffer bytes) {
        return new Attributes(
                SIGHTS.get(bytes.get()),
                PLACES.get(bytes.get()),
                bytes.getDouble(),
                bytes.getDouble(),
                types.get(bytes.getInt()),
                bytes.getDouble(),
                bytes.getDouble());
    }

    /** Those that were written, in the order in which they came. */
    List<String> types() {
        return List.copyOf(types.subList(1, types.size()));
    }

    private int add(String type) {
        if (types.size() > MOST_TYPES) {
            throw new IllegalArgumentException(
                    "a file may have " + MOST_TYPES + " vehicle types, and '" + type + "' is one more");
        }
        types.add(type);
        return types.size() - 1;
    }
}
