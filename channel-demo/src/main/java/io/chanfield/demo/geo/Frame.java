package io.chanfield.demo.geo;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the x and y of a map are.
 *
 * @param utm the grid that its metres are on, if it is that one
 * @param projection the name of another that they are on, or else empty
 */
public record Frame(Coordinates coordinates, Optional<Utm> utm, String projection) {
    public static final Frame DEGREES = new Frame(Coordinates.DEGREES, Optional.empty(), "");
    public static final Frame METRES = new Frame(Coordinates.METRES, Optional.empty(), "");

    /** WGS 84 in two and three dimensions, and ETRS89 and NAD83, which lie within about 2 m of it. */
    private static final Pattern IN_DEGREES =
            Pattern.compile("(?i).*(CRS:?8[34]h?|\\b(4326|4979|4258|4269)|WGS ?84)\\W*");

    private static final Pattern EPSG = Pattern.compile("(?i).*epsg(?:[:/#][\\d.]*)?[:/#](\\d{1,6})");
    private static final Pattern UTM_ZONE = Pattern.compile("\\+zone=(\\d{1,2})\\b");
    private static final Pattern FOREIGN_TO_UTM =
            Pattern.compile("\\+(?:units=(?!m\\b)|(?:ellps|datum)=(?!WGS84|GRS80|NAD83))");

    /** Whether GeoJSON's {@code crs} names longitudes and latitudes. */
    public static boolean isInDegrees(String crs) {
        return IN_DEGREES.matcher(crs).matches();
    }

    /** From GeoJSON's {@code crs}. Any other is refused, since not even its unit is known. */
    public static Frame ofCrs(String crs) {
        Matcher epsg = EPSG.matcher(crs);
        int code = epsg.matches() ? Integer.parseInt(epsg.group(1)) : 0;
        if (isInDegrees(crs)) {
            return DEGREES;
        }
        boolean wgs84 = (code > 32600 && code <= 32660) || (code > 32700 && code <= 32760);
        boolean etrs89 = code >= 25828 && code <= 25838;
        boolean nad83 = code >= 26901 && code <= 26923;
        if (wgs84 || etrs89 || nad83) {
            return of(new Utm(code % 100, code > 32700, 0, 0));
        }
        throw new IllegalArgumentException(
                "expected degrees or UTM, but its crs is " + (code > 0 ? "EPSG:" + code : crs)
                        + "; convert it with: ogr2ogr -t_srs EPSG:4326 new.geojson old.geojson");
    }

    /** From SUMO's {@code <location>}, where {@code !} stands for no projection. */
    public static Frame ofProj(String parameters, double offsetX, double offsetY) {
        Matcher zone = UTM_ZONE.matcher(parameters);
        if (parameters.contains("+proj=utm")
                && zone.find()
                && !FOREIGN_TO_UTM.matcher(parameters).find()) {
            return of(new Utm(Integer.parseInt(zone.group(1)), parameters.contains("+south"), offsetX, offsetY));
        }
        return new Frame(Coordinates.METRES, Optional.empty(), parameters.equals("!") ? "" : parameters);
    }

    public static Place corner(double x, double y) {
        return Place.of("a building's corner", x, y);
    }

    public boolean isOnEarth() {
        return coordinates == Coordinates.DEGREES || utm.isPresent();
    }

    /** Only for a frame that {@link #isOnEarth}. */
    public Place toDegrees(double x, double y) {
        return utm.isPresent() ? utm.get().toDegrees(x, y) : corner(x, y);
    }

    @Override
    public String toString() {
        if (coordinates == Coordinates.DEGREES) {
            return "degrees";
        }
        return utm.map(grid -> "metres of " + grid)
                .orElse(projection.isEmpty() ? "metres" : "metres of the projection '" + projection + "'");
    }

    private static Frame of(Utm utm) {
        return new Frame(Coordinates.METRES, Optional.of(utm), "");
    }
}
