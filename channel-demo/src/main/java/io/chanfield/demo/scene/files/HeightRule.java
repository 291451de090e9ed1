package io.chanfield.demo.scene.files;

import io.chanfield.internal.Require;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a building's height comes from: a stated one, or else its levels, or else a guess.
 *
 * @param chosen the user's key for stated heights, in place of the usual ones
 */
public record HeightRule(Optional<Key> chosen, double guessMetres) {
    public static final HeightRule STANDARD = new HeightRule(Optional.empty(), 15);
    public static final double FOOT_METRES = 0.3048;

    public static final double LEVEL_METRES = 3;
    private static final double MAX_METRES = 1000;

    /** Those of OSM, Overture and Microsoft; of New York; and of San Francisco. */
    private static final List<Key> STATED = List.of(
            new Key("height", 1),
            new Key("building:height", 1),
            new Key("heightroof", FOOT_METRES),
            new Key("hgt_median_m", 1),
            new Key("hgt_maxcm", 0.01));

    private static final List<Key> LEVELS = List.of(
            new Key("building:levels", LEVEL_METRES),
            new Key("building_levels", LEVEL_METRES),
            new Key("num_floors", LEVEL_METRES),
            new Key("floors", LEVEL_METRES),
            new Key("storeys", LEVEL_METRES),
            new Key("stories", LEVEL_METRES));

    /** Levels leave the roof out. */
    private static final List<Key> ROOF =
            List.of(new Key("roof:height", 1), new Key("roof:levels", LEVEL_METRES), new Key("roof_height", 1));

    /** By these Los Angeles County's outlines are known, whose HEIGHT is in feet. */
    private static final List<String> COUNTY_KEYS = List.of("elev", "ain", "bld_id");

    private static final List<Key> UNDERSIDE = List.of(
            new Key("min_height", 1), new Key("building:min_level", LEVEL_METRES), new Key("min_floor", LEVEL_METRES));

    private static final String NUMBER = "([-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:e[-+]?\\d+)?)";
    private static final String BLANKS = "[\\s\\u00a0\\u202f]*";
    private static final Pattern LENGTH =
            Pattern.compile(NUMBER + BLANKS + "(?:(m|met(?:er|re)s?)|(ft|feet|['\u2032\u2019])(?:" + BLANKS
                    + "(\\d+(?:\\.\\d*)?)" + BLANKS + "(?:in|''|[\"\u2033\u201d])?)?)?");

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    /** A property that holds a length, and the metres in each of its units. */
    public record Key(String name, double metresPerUnit) {
        public Key {
            if (Require.present("the key of the height", name).isBlank()) {
                throw new IllegalArgumentException("the key of the height must not be blank");
            }
            Require.between("the metres in a unit of height", metresPerUnit, 1e-6, 1e3);
        }

        /** A unit in the text goes first. NaN if the text is no length that a building could have, or may be two, as 1,250 feet. */
        double metres(String text) {
            Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
            if (!length.matches()) {
                return Double.NaN;
            }
            double number = Double.parseDouble(length.group(1).replace(',', '.'));
            double inches = length.group(4) == null ? 0 : Double.parseDouble(length.group(4));
            double metres = length.group(3) != null
                    ? (number + inches / 12) * FOOT_METRES
                    : length.group(2) != null ? number : number * metresPerUnit;
            boolean mayBeThousands = THOUSANDS.matcher(length.group(1)).matches() && 1000 * metres <= MAX_METRES;
            return metres <= MAX_METRES && !mayBeThousands ? metres : Double.NaN;
        }
    }

    enum Source {
        STATED,
        LEVELS,
        GUESSED
    }

    /**
     * @param unreadable a value that was passed over, since it is no length
     * @param ofPart whether the shape is only a part of a building
     */
    record Heights(
            double undersideMetres, double roofMetres, Source source, Optional<String> unreadable, boolean ofPart) {}

    public HeightRule {
        Require.between("the height of a building that has none, in metres,", guessMetres, 0.01, MAX_METRES);
    }

    Heights heightsOf(Tags tags) {
        List<Key> statedKeys =
                chosen.map(List::of).orElse(isCountys(tags.keys()) ? List.of(new Key("height", FOOT_METRES)) : STATED);
        OptionalDouble stated = firstPositive(statedKeys, tags);
        if (stated.isEmpty() && chosen.isEmpty() && tags.get("height_roof").isPresent()) {
            throw new IllegalArgumentException(
                    "HEIGHT_ROOF is in feet in New York's files, and in metres in GeoClimate's;"
                            + " say which with --map-height HEIGHT_ROOF:ft or --map-height HEIGHT_ROOF");
        }
        double underside = firstPositive(UNDERSIDE, tags).orElse(0);
        if (stated.isPresent()) {
            return new Heights(underside, stated.getAsDouble(), Source.STATED, Optional.empty(), tags.isPart());
        }
        OptionalDouble levels = firstPositive(LEVELS, tags);
        Optional<String> unreadable = firstUnreadable(statedKeys, tags).or(() -> firstUnreadable(LEVELS, tags));
        if (levels.isPresent()) {
            return new Heights(
                    underside,
                    levels.getAsDouble() + firstPositive(ROOF, tags).orElse(0),
                    Source.LEVELS,
                    unreadable,
                    tags.isPart());
        }
        return new Heights(
                underside,
                underside < guessMetres ? guessMetres : underside + LEVEL_METRES,
                Source.GUESSED,
                unreadable,
                tags.isPart());
    }

    boolean isCountys(Set<String> keys) {
        return chosen.isEmpty() && keys.containsAll(COUNTY_KEYS);
    }

    /** Files write 0 or -1 for an unknown height. */
    private static OptionalDouble firstPositive(List<Key> keys, Tags tags) {
        for (Key key : keys) {
            double metres = tags.get(key.name()).map(key::metres).orElse(0.0);
            if (metres > 0) {
                return OptionalDouble.of(metres);
            }
        }
        return OptionalDouble.empty();
    }

    private static Optional<String> firstUnreadable(List<Key> keys, Tags tags) {
        return keys.stream()
                .flatMap(key -> tags.get(key.name()).filter(text -> Double.isNaN(key.metres(text))).stream())
                .findFirst();
    }
}
