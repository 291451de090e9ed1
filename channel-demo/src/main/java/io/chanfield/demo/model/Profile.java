package io.chanfield.demo.model;

import static io.chanfield.demo.model.LinkState.LOS;
import static io.chanfield.demo.model.LinkState.NLOS;
import static io.chanfield.demo.model.LinkState.NLOSV;
import static io.chanfield.demo.model.LinkState.O2I;

import io.chanfield.demo.propagation.Airspace;
import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.IndoorOffice;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Road;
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
 * @param buildings present if its terminals may be behind an outer wall
 * @param blockers whether Table 7.6.4.1-2 covers it
 * @param pairsAs the scenario whose tables and formulas serve two of its terminals (Table 7.9.3-1)
 * @param airspace present if TR 36.777 covers it
 */
record Profile(
        String label,
        double siteHeight,
        double terminalHeight,
        int highestGhz,
        Edition since,
        LinkKind kind,
        Set<LinkState> states,
        Optional<BuildingRules> buildings,
        boolean blockers,
        Formulas formulas,
        String pairsAs,
        Optional<Airspace> airspace) {

    @FunctionalInterface
    interface Formulas {
        Propagation at(double frequencyGhz, ParameterTable table);
    }

    static Profile outdoor(
            String label,
            double siteHeight,
            int highestGhz,
            Edition since,
            BuildingRules buildings,
            Formulas formulas,
            String pairsAs,
            Optional<Airspace> airspace) {
        return new Profile(
                label,
                siteHeight,
                1.5,
                highestGhz,
                since,
                LinkKind.SITE,
                Set.of(LOS, NLOS, O2I),
                Optional.of(buildings),
                true,
                formulas,
                pairsAs,
                airspace);
    }

    static Profile office(String label, boolean open) {
        return new Profile(
                label,
                3,
                1,
                100,
                Edition.V16_1,
                LinkKind.SITE,
                Set.of(LOS, NLOS),
                Optional.empty(),
                true,
                (fc, table) -> new IndoorOffice(fc, open),
                label,
                Optional.empty());
    }

    static Profile factory(IndoorFactory.Kind hall, double siteHeight, LinkState... states) {
        return new Profile(
                "InF-" + hall,
                siteHeight,
                1.5,
                100,
                Edition.V16_1,
                LinkKind.SITE,
                Set.of(states),
                Optional.empty(),
                false,
                (fc, table) -> new IndoorFactory(hall, fc, table),
                "InF-" + hall,
                Optional.empty());
    }

    static Profile road(String label, boolean highway, LinkState... states) {
        return new Profile(
                label,
                1.6,
                1.6,
                100,
                Edition.V16_1,
                LinkKind.PAIR,
                Set.of(states),
                Optional.empty(),
                false,
                (fc, table) -> new Road(fc, highway),
                label,
                Optional.empty());
    }

    /** The profile whose tables and formulas serve a kind of link. A pair with a drone is in UMi wherever it is. */
    Profile serving(LinkKind links, boolean aloft) {
        String name = links == kind ? label : aloft ? Scenario.UMI.label() : pairsAs;
        return Stream.of(Scenario.values())
                .map(scenario -> scenario.profile)
                .filter(each -> each.label.equals(name))
                .findFirst()
                .orElseThrow();
    }

    boolean has(LinkState state) {
        return states.contains(state);
    }

    /** The state of a link that is drawn not to be in line of sight. */
    LinkState blocked() {
        return has(NLOSV) ? NLOSV : NLOS;
    }
}
