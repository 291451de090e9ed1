package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.SOS;
import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.origin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.study.measure.Scatter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChannelModelTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "sos, DROP, RAYS",
        "sos, CONTINUOUS, RAYS",
        "sos, B, RAYS",
        "sos, ANCHORED, RAYS",
        "filter, ANCHORED, CLUSTERS",
        "filter, DROP, CLUSTERS"
    })
    void aLinkIsAPureFunctionOfItsPosition(String provider, Procedure procedure, Detail detail) {
        ModelBuilder builder = ChannelModel.builder(Scenario.UMA, 28e9, SpatialConsistency.provider(provider))
                .detail(detail)
                .procedure(procedure)
                .indoorShare(0.4);
        Positions terminals = Scatter.inBox("terminals", 530, 120, 5);
        List<Link> batch = origin(builder.build(), "a").links(terminals);
        SiteModel again = origin(builder.build(), "a");
        IntStream.iterate(529, i -> i >= 0, i -> i - 23)
                .parallel()
                .forEach(i -> assertEquals(batch.get(i), again.link(terminals.x(i), terminals.y(i), terminals.z(i))));
    }

    @Test
    void moreDetailKeepsTheEarlierStepsAndLessBuildsNoBank() {
        SpatialConsistencyProvider watched = mock(SpatialConsistencyProvider.class, delegatesTo(SOS));
        ModelBuilder builder = ChannelModel.builder(Scenario.UMI, 28e9, watched);
        Link large = origin(builder.detail(Detail.LSP).build(), "a").link(80, 5, 1.5);
        verify(watched, never()).bank(any(FieldSpec.class), anyInt());
        Link clusters = origin(builder.detail(Detail.CLUSTERS).build(), "a").link(80, 5, 1.5);
        verify(watched, times(1)).bank(any(FieldSpec.class), anyInt());
        Link rays = origin(builder.detail(Detail.RAYS).build(), "a").link(80, 5, 1.5);
        assertEquals(large.largeScale(), rays.largeScale());
        assertEquals(
                clusters.clusters(),
                rays.clusters().stream()
                        .map(cluster -> cluster.withRays(List.of()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "NTN.*")
    @SuppressWarnings("deprecation")
    void everyScenarioIsFiniteAtItsEdges(Scenario scenario) {
        Positions here = Positions.of(new double[4], new double[4], new double[] {0, 1.5, 25, 1.5});
        Positions there = Positions.of(new double[] {0, 0, 0.001, 1e7}, new double[4], new double[] {0, 25, 300, -2});
        for (double ghz : new double[] {0.5, scenario.profile.facts().highestGhz()}) {
            for (Procedure procedure : List.of(
                    Procedure.DROP, Procedure.ANCHORED, scenario.isVehicular() ? Procedure.CONTINUOUS : Procedure.B)) {
                ChannelModel model = at(scenario, ghz)
                        .procedure(procedure)
                        .detail(Detail.RAYS)
                        .build();
                String links = (scenario.isVehicular()
                                ? model.vehicles().links(here, there)
                                : origin(model, "a").links(there))
                        .toString();
                assertFalse(links.contains("NaN") || links.contains("Infinity"), scenario + " at " + ghz);
            }
        }
    }

    @Test
    void aUsersFileReplacesValuesOfTheTables() throws IOException {
        Link link = linkWith(
                "scenario;state;parameter;value;a\nUMa;LOS;sigma_SF;0;\nUMi;LOS;sigma_SF;9;\n;;sigma_lgDS;0;\n;;mu_lgDS;-7,0;-1\n");
        assertEquals(0, link.largeScale().sfDb());
        assertEquals(1e-8, link.largeScale().dsSeconds(), 1e-20);
    }

    @Test
    void theWholeTableAsAUsersFileChangesNothing() throws IOException {
        String table = Files.readString(Path.of("src/main/resources/io/chanfield/demo/tables/parameters.csv"));
        assertEquals(origin(at(Scenario.UMA, 10).build(), "a").link(15, 0, 1.5), linkWith(table));
    }

    @Test
    void mistakesInAUsersFileAreNamed() {
        Expect.refused(() -> linkWith("parameter,value\nsigma_sff,1\n"), "mine.csv, line 2", "'sigma_sff'", "sigma_SF");
        Expect.refused(() -> linkWith("parameter,value\nsigma_SF,-1\n"), "line 2", "sigma_SF must be from 0");
        Expect.refused(() -> linkWith("state,parameter,value\nLoss,sigma_SF,1\n"), "line 2", "'Loss'");
        Expect.refused(() -> linkWith("scenario,parameter,value\nUrban,sigma_SF,1\n"), "line 2", "'Urban'");
        Expect.refused(() -> linkWith("scenario,parameter,value\nUMi,sigma_SF,1\n"), "no row for UMa");
        Expect.refused(() -> linkWith("version,parameter,value\nV16.1,sigma_SF,1\n"), "none for V19.2");
        Expect.refused(() -> linkWith("parameter,value\nxcorr_DS_ASA,-0.9\n"), "not positive definite");
        Expect.refused(() -> linkWith("parameter,value\nN,8\n"), "C_phi_NLOS");
        Expect.refused(() -> linkWith("state,parameter,value\nNLOS,dcor_building,8\n"), "all states");
    }

    @Test
    void settingsThatTheScenarioLacksAreRefused() {
        Expect.refused(() -> at(Scenario.UMA, 3.5e-9), "0.5 to 100 GHz", "3.5");
        Expect.refused(() -> at(Scenario.RMA, 60), "30 GHz");
        Expect.refused(() -> at(Scenario.INH_OPEN, 5).indoorShare(0.5).build(), "indoor share");
        Expect.refused(() -> at(Scenario.V2V_HIGHWAY, 5).state(StateChoice.NLOS).build(), "no NLOS");
        Expect.refused(() -> at(Scenario.V2V_URBAN, 5).procedure(Procedure.B).build(), "procedure B");
        assertThrows(
                UnsupportedOperationException.class,
                () -> Models.origin(at(Scenario.V2V_URBAN, 5).build(), "mast"));
    }

    private Link linkWith(String overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.csv"), overrides);
        return origin(at(Scenario.UMA, 10).overrides(file).build(), "a").link(15, 0, 1.5);
    }
}
