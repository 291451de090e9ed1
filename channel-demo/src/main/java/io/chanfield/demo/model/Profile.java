package io.chanfield.demo.model;

import static io.chanfield.demo.model.LinkState.LOS;
import static io.chanfield.demo.model.LinkState.NLOS;
import static io.chanfield.demo.model.LinkState.NLOSV;
import static io.chanfield.demo.model.LinkState.O2I;

import io.chanfield.demo.propagation.IndoorFactory;
import io.chanfield.demo.propagation.IndoorOffice;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.propagation.Road;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Optional;
import java.util.Set;

/**
 * All that sets a scenario apart, beside its rows in the tables.
 *
 * @param siteHeight the usual one, in metres
 * @param since the first edition that has it
 * @param kind that of its own links
 * @param buildings present if its terminals may be behind an outer wall
 * @param blockers whether Table 7.6.4.1-2 covers it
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
        Formulas formulas) {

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
            Formulas formulas) {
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
                formulas);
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
                (fc, table) -> new IndoorOffice(fc, open));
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
                (fc, table) -> new IndoorFactory(hall, fc, table));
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
                (fc, table) -> new Road(fc, highway));
    }

    boolean has(LinkState state) {
        return states.contains(state);
    }

    /** The state of a link that is drawn not to be in line of sight. */
    LinkState blocked() {
        return has(NLOSV) ? NLOSV : NLOS;
    }
}
