package io.chanfield.demo.model;

import static io.chanfield.demo.model.LinkState.LOS;
import static io.chanfield.demo.model.LinkState.NLOS;
import static io.chanfield.demo.model.LinkState.NLOSV;
import static io.chanfield.demo.model.LinkState.O2I;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.ALWAYS_LOS;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.AMONG_BUILDINGS;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.BLOCKERS;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.EDITIONS_DIFFER;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.HIGHER_END_IS_MAST;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.NLOS_ONLY_IF_KNOWN;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.PAIRS_HAVE_OWN_BUILDINGS;
import static io.chanfield.demo.propagation.ScenarioFacts.Trait.ZSD_SHRINKS_WITH_CARRIER;

import io.chanfield.demo.propagation.Airspace;
import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.IndoorOffice;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Regime;
import io.chanfield.demo.propagation.Road;
import io.chanfield.demo.propagation.RuralMacro;
import io.chanfield.demo.propagation.ScenarioFacts;
import io.chanfield.demo.propagation.SuburbanMacro;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that sets a scenario apart, beside its rows in the tables.
 *
 * @param siteHeight the usual one, in metres
 * @param since the first edition that has it
 * @param kind that of its own links
 * @param buildings present if its terminals may be behind an outer wall of TR 38.901
 * @param formulas empty for satellites, whose formulas take all their tables at once
 * @param pairsAs the scenario whose tables and formulas serve two of its terminals (Table 7.9.3-1)
 */
record Profile(
        String label,
        double siteHeight,
        double terminalHeight,
        Edition since,
        LinkKind kind,
        Set<LinkState> states,
        Optional<BuildingRules> buildings,
        Optional<Formulas> formulas,
        String pairsAs,
        ScenarioFacts facts) {
    @FunctionalInterface
    interface Formulas {
        Propagation at(double frequencyGhz, ParameterTable table);
    }

    static Profile city(String label, double siteHeight, Formulas formulas, Airspace airspace) {
        ScenarioFacts facts = ScenarioFacts.of(
                        AMONG_BUILDINGS,
                        BLOCKERS,
                        EDITIONS_DIFFER,
                        PAIRS_HAVE_OWN_BUILDINGS,
                        ScenarioFacts.Trait.WALLS_CHANGE_AT_6_GHZ)
                .under(airspace);
        return outdoor(label, siteHeight, Edition.V16_1, BuildingRules.CITY, formulas, "UMi", facts);
    }

    static Profile country(String label) {
        ScenarioFacts facts = ScenarioFacts.of(AMONG_BUILDINGS, BLOCKERS, HIGHER_END_IS_MAST)
                .upTo(30, 7)
                .under(Airspace.RMA);
        return outdoor(label, 35, Edition.V16_1, BuildingRules.COUNTRY, RuralMacro::of, label, facts);
    }

    static Profile suburb(String label) {
        ScenarioFacts facts = ScenarioFacts.of(AMONG_BUILDINGS, BLOCKERS).upTo(37, 24);
        return outdoor(label, 35, Edition.V19_2, BuildingRules.SUBURB, SuburbanMacro::of, "UMi", facts);
    }

    static Profile office(String label, boolean open) {
        return new Profile(
                label,
                3,
                1,
                Edition.V16_1,
                LinkKind.SITE,
                Set.of(LOS, NLOS),
                Optional.empty(),
                Optional.of((fc, table) -> new IndoorOffice(fc, open)),
                label,
                ScenarioFacts.of(BLOCKERS, ZSD_SHRINKS_WITH_CARRIER));
    }

    static Profile factory(IndoorFactory.Kind hall, double siteHeight) {
        boolean clear = hall == IndoorFactory.Kind.HH;
        return new Profile(
                "InF-" + hall,
                siteHeight,
                1.5,
                Edition.V16_1,
                LinkKind.SITE,
                clear ? Set.of(LOS) : Set.of(LOS, NLOS),
                Optional.empty(),
                Optional.of((fc, table) -> new IndoorFactory(hall, fc, table)),
                "InF-" + hall,
                clear ? ScenarioFacts.of(ALWAYS_LOS) : ScenarioFacts.of());
    }

    static Profile road(String label, boolean highway) {
        return new Profile(
                label,
                1.6,
                1.6,
                Edition.V16_1,
                LinkKind.PAIR,
                highway ? Set.of(LOS, NLOSV) : Set.of(LOS, NLOSV, NLOS),
                Optional.empty(),
                Optional.of((fc, table) -> new Road(fc, highway)),
                label,
                highway ? ScenarioFacts.of() : ScenarioFacts.of(AMONG_BUILDINGS, NLOS_ONLY_IF_KNOWN));
    }

    static Profile sky(String label) {
        return new Profile(
                label,
                600e3,
                1.5,
                Edition.V16_1,
                LinkKind.SATELLITE,
                Set.of(LOS, NLOS),
                Optional.empty(),
                Optional.empty(),
                label,
                ScenarioFacts.of(AMONG_BUILDINGS).upTo(40, 40));
    }

    private static Profile outdoor(
            String label,
            double siteHeight,
            Edition since,
            BuildingRules buildings,
            Formulas formulas,
            String pairsAs,
            ScenarioFacts facts) {
        return new Profile(
                label,
                siteHeight,
                1.5,
                since,
                LinkKind.SITE,
                Set.of(LOS, NLOS, O2I),
                Optional.of(buildings),
                Optional.of(formulas),
                pairsAs,
                facts);
    }

    /** The profile whose tables and formulas serve a kind of link. A pair with a drone is in UMi wherever it is. */
    Profile serving(LinkKind links, Regime regime) {
        String name = links == kind ? label : regime == Regime.ALOFT ? Scenario.UMI.label() : pairsAs;
        return Stream.of(Scenario.values())
                .map(scenario -> scenario.profile)
                .filter(each -> each.label.equals(name))
                .findFirst()
                .orElseThrow();
    }

    boolean has(LinkState state) {
        return states.contains(state);
    }

    /** A satellite's link to an indoor terminal has the entry loss, and keeps the tables of its outdoor state. */
    boolean hasIndoors() {
        return has(O2I) || kind == LinkKind.SATELLITE;
    }

    /** The state of a link that is drawn not to be in line of sight. */
    LinkState blocked() {
        return has(NLOSV) ? NLOSV : NLOS;
    }
}
