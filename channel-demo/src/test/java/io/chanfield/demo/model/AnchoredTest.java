package io.chanfield.demo.model;

import static io.chanfield.demo.model.Models.at;
import static io.chanfield.demo.model.Models.origin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Positions;
import io.chanfield.demo.Expect;
import io.chanfield.demo.fields.Departure;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.Lattice;
import io.chanfield.demo.fields.TerminalFields;
import io.chanfield.demo.study.measure.Scatter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnchoredTest {
    private static final Positions TERMINALS = Scatter.inBox("terminals", 60, 150, 12);

    @Test
    void allButTheClustersIsThatOfADropToTheBit() {
        ModelBuilder builder = at(Scenario.UMA, 3.5).indoorShare(0.4);
        List<Link> drop = origin(builder.build(), "a").links(TERMINALS);
        List<Link> anchored =
                origin(builder.procedure(Procedure.ANCHORED).build(), "a").links(TERMINALS);
        assertEquals(
                drop.stream().map(AnchoredTest::bare).toList(),
                anchored.stream().map(AnchoredTest::bare).toList());
    }

    @Test
    void atAnAnchorTheRaysAreThoseOfADrop() {
        ModelBuilder builder = at(Scenario.UMI, 3.5).state(StateChoice.NLOS).detail(Detail.RAYS);
        SiteModel drop = origin(builder.build(), "a");
        SiteModel anchored =
                origin(builder.procedure(Procedure.ANCHORED).anchorSpacing(4).build(), "a");
        FieldTree names = TerminalFields.root(Models.SOS, 1, false)
                .named("UMi")
                .named("site")
                .named("a")
                .named("NLOS")
                .named("floor 0")
                .named("anchors");
        for (Lattice.Corner corner : new Lattice(4, 0, 1.5, Departure.FIXED, names)
                .around(new Ends(Ends.repeat(0, 0, 10, 1), Ends.repeat(80, 30, 2, 1)), 0)) {
            Lattice.Anchor at = corner.anchor();
            assertEquals(rays(drop.link(at.x2(), at.y2(), at.z2())), rays(anchored.link(at.x2(), at.y2(), at.z2())));
        }
    }

    /** Weak clusters are kept, so that nothing is missing from the sums. */
    @ParameterizedTest
    @CsvSource({"UMI, false", "UMI, true", "V2V_URBAN, false", "V2V_URBAN, true"})
    void powersAddUpToOneAndEveryIndexComesOnce(Scenario scenario, boolean softLos) {
        for (Link link : links(at(scenario, 3.5)
                .procedure(Procedure.ANCHORED)
                .softLos(softLos)
                .override("weak_cluster_db", 1000)
                .build())) {
            assertEquals(1, link.clusters().stream().mapToDouble(Cluster::power).sum(), 1e-9);
            assertEquals(
                    1,
                    link.clusters().stream()
                            .mapToDouble(Cluster::powerWithDirectRay)
                            .sum(),
                    1e-9);
            List<Integer> indices = link.clusters().stream().map(Cluster::index).toList();
            assertEquals(List.copyOf(new TreeSet<>(indices)), indices);
            assertTrue(link.clusters().stream().allMatch(cluster -> cluster.delaySeconds() >= 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UMA, DROP, false",
        "UMA, B, false",
        "UMA, ANCHORED, false",
        "UMA, ANCHORED, true",
        "V2V_HIGHWAY, ANCHORED, true",
        "INF_HH, ANCHORED, true"
    })
    void noLinkHasMoreTapsThanTheModelSays(Scenario scenario, Procedure procedure, boolean softLos) {
        ChannelModel model = at(scenario, 3.5)
                .procedure(procedure)
                .softLos(softLos)
                .detail(Detail.RAYS)
                .indoorShare(scenario == Scenario.UMA ? 0.3 : 0)
                .override("weak_cluster_db", 1000)
                .build();
        long most = links(model).stream()
                .mapToLong(link ->
                        rays(link).stream().map(Ray::delaySeconds).distinct().count())
                .max()
                .orElseThrow();
        assertTrue(
                most <= model.maxTaps(false) && most > 0.7 * model.maxTaps(false),
                most + " of " + model.maxTaps(false));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 4.5, 22.5})
    void aTerminalOnAFloorHasThreeAnchors(double height) {
        SiteModel site = origin(
                at(Scenario.UMI, 3.5)
                        .procedure(Procedure.ANCHORED)
                        .state(StateChoice.LOS)
                        .override("weak_cluster_db", 1000)
                        .build(),
                "a");
        assertEquals(3 * 12, site.link(80, 30, height).clusters().size());
        assertEquals(4 * 12, site.link(80, 30, height + 0.4).clusters().size());
    }

    @Test
    void theEdgeOfTheCoordinatesHasAnchors() {
        Link link = origin(at(Scenario.UMI, 3.5).procedure(Procedure.ANCHORED).build(), "a")
                .link(1e8, -1e8, 1.5);
        assertEquals(1, link.clusters().stream().mapToDouble(Cluster::power).sum(), 0.03);
    }

    @Test
    void settingsThatCannotApplyAreRefused() {
        Expect.refused(() -> at(Scenario.UMI, 3.5).anchorSpacing(0), "anchorSpacing");
        Expect.refused(() -> at(Scenario.UMI, 3.5).anchorSpacing(2).build(), "not anchored");
        Expect.refused(
                () -> at(Scenario.UMI, 3.5).softLos(true).state(StateChoice.LOS).build(), "nothing to blend");
    }

    private static List<Link> links(ChannelModel model) {
        return model.scenario().isVehicular()
                ? model.vehicles().links(Scatter.inBox("others", 60, 150, 3), TERMINALS)
                : origin(model, "a").links(TERMINALS);
    }

    private static Set<Ray> rays(Link link) {
        return link.clusters().stream()
                .flatMap(cluster -> cluster.rays().stream())
                .collect(Collectors.toSet());
    }

    private static Link bare(Link link) {
        return new Link(
                link.state(),
                link.los(),
                link.softLos(),
                link.inRange(),
                link.pathLossDb(),
                link.penetration(),
                link.largeScale(),
                link.direct(),
                List.of());
    }
}
