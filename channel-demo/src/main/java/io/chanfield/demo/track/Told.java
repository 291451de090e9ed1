package io.chanfield.demo.track;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a row says beyond a position.
 *
 * @param indoorDistance in metres, or NaN
 * @param bearingDeg of a site's sector or of a terminal, or NaN
 */
public record Told(Sight sight, Place place, double indoorDistance, double bearingDeg) {
    public static final Told NOTHING = new Told(Sight.OPEN, Place.OPEN, Double.NaN, Double.NaN);

    static final int BYTES = 2 + 2 * Double.BYTES;

    private static final List<Sight> SIGHTS = List.of(Sight.values());
    private static final List<Place> PLACES = List.of(Place.values());

    /** From the least blocked to the most. A row that is only told that it is blocked leaves it to the scenario by what. */
    public enum Sight {
        OPEN,
        LOS,
        BLOCKED,
        NLOSV,
        NLOS
    }

    public enum Place {
        OPEN,
        OUTDOORS,
        INDOORS
    }

    /** The direction that a terminal faces: +x, unless it is told another. */
    public double facingDeg() {
        return Double.isNaN(bearingDeg) ? 0 : bearingDeg;
    }

    ByteBuffer writeTo(ByteBuffer bytes) {
        return bytes.put((byte) SIGHTS.indexOf(sight))
                .put((byte) PLACES.indexOf(place))
                .putDouble(indoorDistance)
                .putDouble(bearingDeg);
    }

    static Told readFrom(ByteBuffer bytes) {
        Told told = new Told(SIGHTS.get(bytes.get()), PLACES.get(bytes.get()), bytes.getDouble(), bytes.getDouble());
        return told.equals(NOTHING) ? NOTHING : told;
    }
}
