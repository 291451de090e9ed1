package io.chanfield.demo.track;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a row says beyond a position.
 *
 * @param indoorDistance in metres, or NaN
 * @param bearingDeg of a site's sector or of a terminal, or NaN
 */
public record Attributes(Sight sight, Place place, double indoorDistance, double bearingDeg) {
    public static final Attributes NONE = new Attributes(Sight.UNKNOWN, Place.UNKNOWN, Double.NaN, Double.NaN);

    static final int BYTES = 2 + 2 * Double.BYTES;

    private static final List<Sight> SIGHTS = List.of(Sight.values());
    private static final List<Place> PLACES = List.of(Place.values());

    /** From the least blocked to the most. A row that says only that it is blocked leaves it to the scenario by what. */
    public enum Sight {
        UNKNOWN,
        LOS,
        BLOCKED,
        NLOSV,
        NLOS
    }

    public enum Place {
        UNKNOWN,
        OUTDOORS,
        INDOORS
    }

    /** The direction that a terminal faces: +x, unless its row has a bearing. */
    public double facingDeg() {
        return Double.isNaN(bearingDeg) ? 0 : bearingDeg;
    }

    ByteBuffer writeTo(ByteBuffer bytes) {
        return bytes.put((byte) SIGHTS.indexOf(sight))
                .put((byte) PLACES.indexOf(place))
                .putDouble(indoorDistance)
                .putDouble(bearingDeg);
    }

    static Attributes readFrom(ByteBuffer bytes) {
        Attributes attributes = new Attributes(SIGHTS.get(bytes.get()), PLACES.get(bytes.get()), bytes.getDouble(), bytes.getDouble());
        return attributes.equals(NONE) ? NONE : attributes;
    }
}
