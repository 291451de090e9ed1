package io.chanfield.demo.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.api.Acf;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.Expect;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A path loss, a shadowing ACF and a correlation between sites that the user gives. */
class OwnScenarioTest {
    private static ModelBuilder uma(String provider) {
        return ChannelModel.builder(Scenario.UMA, 2e9, SpatialConsistency.provider(provider))
                .detail(Detail.LSP);
    }

    @Test
    void aLineReplacesTheFormulaOfItsStateIndoorsToo() {
        SiteModel own = uma("sos")
                .override(LinkState.NLOS, "PL_intercept", 20)
                .override(LinkState.NLOS, "PL_slope", 35)
                .build()
                .site(new Site("a", 0, 0, 25));
        Known blocked = Known.NOTHING.sight(LinkState.NLOS);
        for (double metres : new double[] {2, 300, 9000}) {
            assertEquals(
                    20 + 35 * Math.log10(Math.hypot(metres, 23.5)),
                    own.link(metres, 0, 1.5, blocked).pathLossDb(),
                    1e-9);
            assertEquals(
                    own.link(metres, 0, 1.5, blocked).pathLossDb(),
                    own.link(metres, 0, 1.5, blocked.indoors(3)).pathLossDb());
        }
        Known clear = Known.NOTHING.clear();
        assertEquals(uma("sos").build().site(own.site()).link(300, 0, 1.5, clear), own.link(300, 0, 1.5, clear));
        Expect.refused(() -> uma("sos").override("PL_slope", 35).build(), "both PL_intercept and PL_slope");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sos", "filter"})
    void sitesShareTheirShadowingWhateverTheirStates(String provider) {
        ChannelModel model = uma(provider).override("rho_sites_SF", 0.5).build();
        double[] a = shadowing(model.site(new Site("a", 0, 0, 25)), 0, Known.NOTHING.clear());
        double[] b = shadowing(model.site(new Site("b", 0, 0, 25)), 0, Known.NOTHING.sight(LinkState.NLOS));
        Expect.correlation(0.5, 0.02, a, b);
        Expect.deviation(6, 0.1, b);
    }

    @Test
    void theShadowingHasTheGivenAcf() {
        SiteModel site = uma("sos")
                .shadowingAcf(Acf.gaussian(20))
                .state(StateChoice.NLOS)
                .build()
                .site(new Site("a", 0, 0, 25));
        Expect.correlation(
                Math.exp(-0.25), 0.01, shadowing(site, 0, Known.NOTHING), shadowing(site, 10, Known.NOTHING));
        Expect.refused(
                () -> ChannelModel.builder(Scenario.V2V_URBAN, 6e9, SpatialConsistency.provider("sos"))
                        .override("rho_sites_SF", 0.5)
                        .build(),
                "no sites");
    }

    private static double[] shadowing(SiteModel site, double shift, Known known) {
        return IntStream.range(0, 900)
                .mapToDouble(i -> site.link(150.0 * (i % 30) + shift, 150 * Math.floor(i / 30.0), 1.5, known)
                        .largeScale()
                        .sfDb())
                .toArray();
    }
}
