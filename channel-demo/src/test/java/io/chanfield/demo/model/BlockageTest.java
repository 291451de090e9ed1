package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.Expect;
import io.chanfield.demo.fields.Blockers;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.TerminalFields;
import io.chanfield.demo.propagation.Blocker;
import io.chanfield.demo.tables.ParameterTable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BlockageTest {
    private static final ParameterTable STREET = ParameterTable.standard("V19.2", "UMi", 30);

    private static ModelBuilder street(Procedure procedure) {
        return Models.at(Scenario.UMI, 30).procedure(procedure).detail(Detail.RAYS);
    }

    /** Worked out by hand from 7.6-22 for a screen of 10 by 5 degrees, 1,000 wavelengths away. It spans azimuth 0. */
    @ParameterizedTest
    @CsvSource({"0, 0, 10.056", "5, 0, 3.948", "-5, 0, 3.948", "7, 1, 0.763", "10, 0, 0", "0, -5, 0"})
    void aScreenHasTheLossOfFourKnifeEdges(double across, double down, double lossDb) {
        assertEquals(lossDb, new Blocker(358, 10, 90, 5).screenLossDb(-2 + across, 90 + down, 1000), 6e-4);
    }

    /** The site is due east, nearly level with the terminal. The direct ray loses 30 dB if the body is between them. */
    @ParameterizedTest
    @CsvSource({
        "LANDSCAPE, 0, 0, 30", "LANDSCAPE, 39, 0, 30", "LANDSCAPE, 41, 0, 0", "LANDSCAPE, -119, 0, 30",
                "LANDSCAPE, -121, 0, 0",
        "LANDSCAPE, 0, 30, 0", "PORTRAIT, 0, 0, 0", "PORTRAIT, 41, 0, 30", "PORTRAIT, 159, 0, 30", "PORTRAIT, 161, 0, 0"
    })
    void theBodyTurnsWithTheTerminal(Blockage grip, double bearing, double downtilt, double lossDb) {
        ModelBuilder builder = street(Procedure.DROP).state(StateChoice.LOS).override("blockers", 0);
        Link free = Models.origin(builder.build(), "site").link(-200, 0, 1.5);
        Link blocked = Models.origin(builder.blockage(grip).build(), "site")
                .link(-200, 0, 1.5, Known.NOTHING.oriented(bearing, downtilt, 0));
        assertEquals(lossDb, Paths.directDb(free) - Paths.directDb(blocked), 1e-9);
    }

    /** Sites in other directions, and both outdoor states, lose to the very same blockers. Nothing is renormalised. */
    @ParameterizedTest
    @EnumSource(names = {"DROP", "ANCHORED"})
    void everyClusterOfEverySiteLosesWhatTheSharedBlockersTake(Procedure procedure) {
        ChannelModel free = street(procedure).build();
        ChannelModel blocked = street(procedure).blockage(Blockage.PORTRAIT).build();
        ChannelModel largeScale =
                street(procedure).blockage(Blockage.PORTRAIT).detail(Detail.LSP).build();
        FieldTree shared = TerminalFields.root(Models.SOS, 1, false)
                .named("UMi")
                .named("all sites")
                .named("blockers")
                .named("floor 0");
        List<Blocker> around = new Blockers(STREET, "LOS", shared)
                .at(at(new double[] {0}), new double[] {7})
                .get(0);
        int screened = 0;
        for (int i = 0; i < 12; i++) {
            Site site = new Site("site " + i, 150 * Math.cos(i), 150 * Math.sin(i), 10);
            Known known = Known.NOTHING.at(7).sight(i % 2 == 0 ? LinkState.LOS : LinkState.NLOS);
            Link before = free.site(site).link(0, 0, 1.5, known);
            Link after = blocked.site(site).link(0, 0, 1.5, known);
            for (int n = 0; n < before.clusters().size(); n++) {
                Angles path = before.clusters().get(n).angles();
                double screens = around.stream()
                        .mapToDouble(each -> each.screenLossDb(path.aoaDeg(), path.zoaDeg(), 10 * 30 / 0.299792458))
                        .sum();
                boolean body = path.aoaDeg() > -160 && path.aoaDeg() < -40 && Math.abs(path.zoaDeg() - 100) < 40;
                assertEquals(screens + (body ? 30 : 0), Paths.raysDb(before, n) - Paths.raysDb(after, n), 1e-9);
                screened += screens > 1 ? 1 : 0;
            }
            assertEquals(before.pathLossDb(), after.pathLossDb());
            assertEquals(
                    after.gainDb(), largeScale.site(site).link(0, 0, 1.5, known).gainDb());
        }
        assertTrue(screened > 0);
    }

    /** The times are seconds since 1970. The allowance is for reaching 1/e at d and τ by stretching the fields. */
    @ParameterizedTest
    @CsvSource({"LOS, 10, 0", "NLOS, 0, 10", "LOS, 5, 5", "LOS, 10, 20", "O2I, 5, 0", "O2I, 1, 2"})
    void azimuthsAreUniformAndCorrelatedByTheProductOfTwoExponentials(String state, double metres, double seconds) {
        List<List<List<Blocker>>> draws = IntStream.range(0, 1000)
                .mapToObj(seed -> new Blockers(STREET, state, TerminalFields.root(Models.SOS, seed, false))
                        .at(at(new double[] {0, metres}), new double[] {1.7e9, 1.7e9 + seconds}))
                .toList();
        IntFunction<double[]> azimuths = side -> draws.stream()
                .flatMap(draw -> draw.get(side).stream())
                .mapToDouble(blocker -> blocker.azimuthDeg() / 360 - 0.5)
                .toArray();
        double distance = state.equals("O2I") ? 5 : 10;
        Expect.correlation(Math.exp(-(metres + seconds) / distance), 0.01, azimuths.apply(0), azimuths.apply(1));
        assertTrue(
                GoodnessOfFit.against(value -> value + 0.5, azimuths.apply(0)).probability() > 1e-4);
    }

    @Test
    void officesHaveLargerBlockersAndStillOnesIgnoreTheTime() {
        ParameterTable office = ParameterTable.standard("V19.2", "InH-open", 30);
        List<Blocker> all = new Blockers(office, "LOS", TerminalFields.root(Models.SOS, 1, false))
                .at(at(IntStream.range(0, 300).mapToDouble(i -> 50.0 * i).toArray()), new double[300]).stream()
                        .flatMap(List::stream)
                        .toList();
        assertEquals(1200, all.size());
        Expect.mean(30, Models.values(all, Blocker::widthDeg));
        Expect.deviation(10 / Math.sqrt(12), 0, Models.values(all, Blocker::heightDeg));

        ModelBuilder builder =
                Models.at(Scenario.INH_OPEN, 30).blockage(Blockage.PORTRAIT).override("blockers", 40);
        SiteModel moving = Models.origin(builder.build(), "site");
        SiteModel still = Models.origin(builder.override("blocker_speed", 0).build(), "site");
        assertNotEquals(
                moving.link(20, 0, 1).gainDb(),
                moving.link(20, 0, 1, Known.NOTHING.at(60)).gainDb());
        assertEquals(still.link(20, 0, 1), still.link(20, 0, 1, Known.NOTHING.at(60)));
    }

    @Test
    void scenariosWithoutValuesAreRefused() {
        Expect.refused(
                () -> Models.at(Scenario.INF_SL, 30).blockage(Blockage.PORTRAIT).build(), "InF-SL", "model A");
        Expect.refused(
                () -> Models.at(Scenario.V2V_URBAN, 30)
                        .blockage(Blockage.PORTRAIT)
                        .build(),
                "model A");
        Expect.refused(() -> street(Procedure.DROP).override("blockers", 2.5), "whole number");
    }

    private static Ends at(double[] xs) {
        Positions terminals = Positions.of(xs, new double[xs.length]);
        return new Ends(terminals, terminals);
    }
}
