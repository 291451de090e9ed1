package io.chanfield.demo.propagation;

import java.util.Optional;
import java.util.Set;

/**
 * What a scenario can do, and how far to trust it.
 *
 * @param highestGhz the highest carrier that it takes
 * @param measuredGhz above this carrier only its path loss rests on measurements
 * @param airspace present if TR 36.777 covers it
 */
public record ScenarioFacts(int highestGhz, int measuredGhz, Optional<Airspace> airspace, Set<Trait> traits) {
    public enum Trait {
        /** A map of buildings can decide its links. */
        AMONG_BUILDINGS,
        /** Table 7.6.4.1-2 has its blockers. */
        BLOCKERS,
        /** Release 19 changed its tables. */
        EDITIONS_DIFFER,
        /** Its pairs have a share of high-loss buildings of their own. */
        PAIRS_HAVE_OWN_BUILDINGS,
        /** The standard advises one loss into buildings below 6 GHz, and another above. */
        WALLS_CHANGE_AT_6_GHZ,
        /** The higher end of a pair takes the place of its site. */
        HIGHER_END_IS_MAST,
        /** In LOS its ZSD shrinks with the carrier by more than shared paths can follow. */
        ZSD_SHRINKS_WITH_CARRIER,
        /** Every link is in line of sight. */
        ALWAYS_LOS,
        /** It has NLOS, but never draws it, and the standard gives it no excess delay. */
        NLOS_ONLY_IF_KNOWN
    }

    /** Of a scenario that holds up to 100 GHz, and has no drones. */
    public static ScenarioFacts of(Trait... traits) {
        return new ScenarioFacts(100, 100, Optional.empty(), Set.of(traits));
    }

    public ScenarioFacts upTo(int otherHighestGhz, int otherMeasuredGhz) {
        return new ScenarioFacts(otherHighestGhz, otherMeasuredGhz, airspace, traits);
    }

    public ScenarioFacts under(Airspace above) {
        return new ScenarioFacts(highestGhz, measuredGhz, Optional.of(above), traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The height above which a terminal is a drone, in metres. It is infinite where the standard has none. */
    public double aerialHeight() {
        return airspace.isPresent() ? airspace.get().threshold : Double.POSITIVE_INFINITY;
    }
}
