package io.chanfield.demo.settings;

import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.links.Orbits;
import io.chanfield.demo.orbit.Constellation;
import io.chanfield.demo.orbit.Ground;
import io.chanfield.demo.orbit.elements.ElementFile;
import io.chanfield.demo.output.Words;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Flag;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The flags that say which satellites there are, and when. */
public final class SatelliteFlags {
    public static final Flag SATELLITES = new Flag(
            "--satellites", "ORBITS", "a TLE or OMM file, walker:53:1584/72/17:550km, geo:19.2 or fixed:180,30,600km");
    public static final Flag START = new Flag(
            "--start",
            "TIME",
            "time 0 in UTC, as 2026-01-01T22:32:20Z (default: the terminals' dates, or the newest epoch)");
    public static final Flag MIN_ELEVATION =
            new Flag("--min-elevation", "DEGREES", "from which a satellite is linked (default 10)");
    public static final List<Flag> ALL = List.of(SATELLITES, START, MIN_ELEVATION);

    private static final String ALTITUDE = "([^:,]+?) ?km";
    private static final Pattern WALKER =
            Pattern.compile("walker:([^:]+):(\\d{1,7})/(\\d{1,7})/(\\d{1,7}):" + ALTITUDE);
    private static final Pattern GEO = Pattern.compile("geo:([^:,]+)");
    private static final Pattern FIXED = Pattern.compile("fixed:([^,]+),([^,]+)," + ALTITUDE);

    /** Time 0 of satellites that have no epoch. No result depends on it. */
    private static final Instant ANY_START = Instant.parse("2026-01-01T00:00:00Z");

    private SatelliteFlags() {}

    /** Refuses these flags in a scenario on the ground. */
    public static void check(RunFlags flags, ChosenModel model) {
        ALL.forEach(flag -> flags.refuseIf(
                !model.scenario.hasSatellites(),
                flag,
                "needs one of the NTN scenarios, and not " + model.scenario.label()));
    }

    /** Takes the place on Earth if it is known, and the moment of time 0 if the terminals' dates give it. */
    public static Orbits read(RunFlags flags, Optional<Projection> place, Optional<Instant> zeroOfDates)
            throws IOException {
        String given = flags.arguments.required(SATELLITES);
        String spec = given.strip().toLowerCase(Locale.ROOT);
        boolean fixed = spec.startsWith("fixed:");
        boolean described = spec.matches("(walker|geo|fixed):.*");
        if (place.isEmpty() && !fixed) {
            throw new IllegalArgumentException(
                    SATELLITES.name() + " needs to know where on Earth the terminals are; give them in degrees, or say "
                            + MapFlags.ORIGIN.usage());
        }
        Ground ground = place.map(origin -> Ground.at(origin.latitudeDeg(), origin.longitudeDeg()))
                .orElse(Ground.at(0, 0));
        flags.unusedIf(zeroOfDates.isPresent(), START, "where the terminals have dates");
        flags.unusedIf(
                zeroOfDates.isEmpty() && described, START, "on satellites without an epoch; a shell starts at time 0");
        Optional<Instant> start = zeroOfDates.or(
                () -> flags.arguments.optional(START).map(text -> ElementFile.instant(START.name(), text)));
        Constellation all = described
                ? flags.blaming(SATELLITES, () -> described(spec, ground, start.orElse(ANY_START)))
                : flags.file(SATELLITES, Constellation::read);
        all.notes().forEach(note -> flags.note(given + ": " + note));
        Instant zero = start.or(all::newestEpoch).orElse(ANY_START);
        flags.inform(given + ": " + Words.count(all.satellites().size(), "satellite")
                + (all.newestEpoch().isPresent() ? "; time 0 is " + zero : ""));
        return new Orbits(all, ground, zero, flags.number(MIN_ELEVATION, fixed ? 0 : 10, 0, 90));
    }

    private static Constellation described(String spec, Ground ground, Instant start) {
        Matcher parts = Stream.of(WALKER, GEO, FIXED)
                .map(form -> form.matcher(spec))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "expected walker:INCLINATION:SATELLITES/PLANES/PHASING:ALTITUDEkm, geo:LONGITUDE or fixed:AZIMUTH,ELEVATION,ALTITUDEkm"));
        IntToDoubleFunction number =
                group -> Require.decimal("a number", parts.group(group).strip());
        if (parts.pattern().equals(WALKER)) {
            return Constellation.walker(
                    number.applyAsDouble(1),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    Integer.parseInt(parts.group(4)),
                    1000 * number.applyAsDouble(5),
                    start);
        }
        return parts.pattern().equals(GEO)
                ? Constellation.geostationary(number.applyAsDouble(1))
                : Constellation.fixed(
                        ground, number.applyAsDouble(1), number.applyAsDouble(2), 1000 * number.applyAsDouble(3));
    }
}
