package io.chanfield.demo.track;

/**
 * What a row says beyond a position.
 *
 * @param indoorDistance in metres, or NaN
 * @param bearingDeg of a site's sector or of a terminal, or NaN
 * @param vehicleType as SUMO names it, {@link #PERSON} for its persons and containers, or empty
 * @param headingDeg the way that SUMO says a traveller faces, from +x towards +y, or NaN
 * @param measuredDb the loss or the received power of a drive test, or NaN
 */
public record Attributes(
        Sight sight,
        Place place,
        double indoorDistance,
        double bearingDeg,
        String vehicleType,
        double headingDeg,
        double measuredDb) {
    public static final Attributes NONE =
            new Attributes(Sight.UNKNOWN, Place.UNKNOWN, Double.NaN, Double.NaN, "", Double.NaN, Double.NaN);

    /** SUMO allows no space in the name of a type. */
    public static final String PERSON = "a person";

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

    boolean isEmpty() {
        return sight == Sight.UNKNOWN
                && place == Place.UNKNOWN
                && Double.isNaN(indoorDistance)
                && Double.isNaN(bearingDeg)
                && vehicleType.isEmpty()
                && Double.isNaN(headingDeg)
                && Double.isNaN(measuredDb);
    }

    /** These, with a heading that has turned by a share of the shorter way towards another's. */
    Attributes towards(Attributes other, double share) {
        double turned = between(headingDeg, other.headingDeg, share);
        return Double.compare(turned, headingDeg) == 0 ? this : heading(turned);
    }

    /** Likewise with the bearing. */
    public Attributes bearingTowards(Attributes other, double share) {
        return new Attributes(
                sight,
                place,
                indoorDistance,
                between(bearingDeg, other.bearingDeg, share),
                vehicleType,
                headingDeg,
                measuredDb);
    }

    private static double between(double fromDeg, double toDeg, double share) {
        double turn = share * Math.IEEEremainder(toDeg - fromDeg, 360);
        return Double.isNaN(turn) || turn == 0 ? fromDeg : (fromDeg + turn + 360) % 360;
    }

    Attributes heading(double otherDeg) {
        return new Attributes(sight, place, indoorDistance, bearingDeg, vehicleType, otherDeg, measuredDb);
    }

    /** These, with the heading turned from +x towards +y. */
    public Attributes turned(double byDeg) {
        return heading(headingDeg + byDeg);
    }

    /** These, with the heading as the bearing unless there is one. */
    public Attributes facingAhead() {
        return Double.isNaN(bearingDeg)
                ? new Attributes(sight, place, indoorDistance, headingDeg, vehicleType, headingDeg, measuredDb)
                : this;
    }

    /** These, with SUMO's type and angle of a vehicle, person or container. Any other table's rows have the empty kind. */
    public Attributes ofTraveller(String kind, String type, double compassDeg) {
        return new Attributes(
                sight,
                place,
                indoorDistance,
                bearingDeg,
                kind.isEmpty() || kind.equals("vehicle") ? type : PERSON,
                fromCompass(compassDeg),
                measuredDb);
    }

    /** From clockwise from north to anticlockwise from east, within 0 to 360 degrees. */
    public static double fromCompass(double degrees) {
        return (450 - degrees % 360) % 360;
    }
}
