package io.chanfield.demo.study.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.Expect;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.Penetration;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.parallel.Workers;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.study.measure.Percentiles;
import io.chanfield.demo.track.Point;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CalibrationTest {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos");

    @ParameterizedTest
    @MethodSource("io.chanfield.demo.study.calibrate.TableCheck#all")
    void theDrawnParametersHaveTheStatisticsOfTheirTable(TableCheck check) {
        List<TableCheck.Finding> findings = check.run(SOS);
        assertTrue(findings.size() >= 31);
        assertEquals(
                List.of(),
                findings.stream().filter(finding -> !finding.agrees()).toList());
    }

    /** An exponential field's steps go with the root of the distance, and an angle at worst with the root of that. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    @SuppressWarnings("deprecation")
    void continuousClustersTakeSmallerStepsOnAFinerTrackWhereDropKeepsJumping(StateChoice state) {
        ChannelModel continuous = ProcedureComparison.model(SOS, Procedure.CONTINUOUS, state);
        ProcedureComparison.Steps coarse = ProcedureComparison.largestSteps(continuous, 1);
        for (double metres : new double[] {0.1, 0.01, 0.001}) {
            ProcedureComparison.Steps fine = ProcedureComparison.largestSteps(continuous, metres);
            assertTrue(fine.delayNs() < coarse.delayNs()
                    && fine.power() < coarse.power()
                    && fine.angleDeg() < coarse.angleDeg());
            coarse = fine;
        }
        assertTrue(ProcedureComparison.largestSteps(ProcedureComparison.model(SOS, Procedure.DROP, state), 0.001)
                        .angleDeg()
                > 10 * coarse.angleDeg());
    }

    /** Drop also removes weak clusters, which is switched off here so that the two have one distribution. */
    @ParameterizedTest
    @EnumSource(names = {"LOS", "NLOS"})
    @SuppressWarnings("deprecation")
    void continuousRealisesTheSpreadsOfDropAndProcedureBDoesNot(StateChoice state) {
        List<Link> drop = links(Procedure.DROP, state);
        List<Link> continuous = links(Procedure.CONTINUOUS, state);
        List<Link> b = links(Procedure.B, state);
        for (Spread spread : Spread.values()) {
            Expect.sameMean(ratios(drop, spread), ratios(continuous, spread));
            // The range is that of an independent implementation, for UMi and UMa at 30 GHz, widened by the sampling
            // error of both.
            double median = Percentiles.median(ratios(b, spread));
            assertEquals(
                    state == StateChoice.LOS ? 0.27 : 0.63,
                    median,
                    state == StateChoice.LOS ? 0.1 : 0.19,
                    spread.name());
        }
    }

    /** Against the standard as written, on exact exponential fields. Each side has a sampling error of about 0.03 at most. */
    @Test
    void dropHasTheConsistencyCurvesOfALiteralImplementation() {
        List<ConsistencyCurves.Curves> groups = IntStream.range(0, 10)
                .mapToObj(group -> ConsistencyCurves.group(SOS, Procedure.DROP, group, 10, 2))
                .toList();
        Map<ConsistencyCurves.Metric, double[]> literal = Map.of(
                ConsistencyCurves.Metric.DELAY,
                new double[] {0.52, 0.35, 0.15},
                ConsistencyCurves.Metric.AOA,
                new double[] {0.33, 0.20, 0.09},
                ConsistencyCurves.Metric.LOS,
                new double[] {0.75, 0.65, 0.50},
                ConsistencyCurves.Metric.RESPONSE,
                new double[] {0.13, 0.06, 0.02});
        for (ConsistencyCurves.Metric metric : ConsistencyCurves.Metric.values()) {

            for (int i = 0; i < 3; i++) {
                assertEquals(
                        literal.get(metric)[i],
                        ConsistencyCurves.at(groups, metric, 5 << i).value(),
                        0.09,
                        metric.label);
            }
        }
        // About the port's own panel the response also has 3GPP's mean nearby. Between the panels it has a third of
        // that.
        assertEquals(
                0.33,
                ConsistencyCurves.at(groups, ConsistencyCurves.Metric.RESPONSE, 2)
                        .value(),
                0.09);
    }

    @Test
    void twoEqualPaths120DegreesApartSpreadSixtyWhereverTheyLie() {
        for (double centre : new double[] {0, 180}) {
            List<Cluster> clusters = List.of(path(0, centre - 60), path(2e-9, Math.IEEEremainder(centre + 60, 360)));
            LargeScale large = new LargeScale(0, OptionalDouble.empty(), 1, 1, 1, 1, 1);
            Link link = new Link(
                    LinkState.NLOS,
                    false,
                    0,
                    true,
                    0,
                    new Penetration(0, 0, 0),
                    large,
                    new Angles(0, 0, 0, 0),
                    clusters);
            assertEquals(60, Spread.ASA.realised(link), 1e-9);
            assertEquals(1, Spread.DS.realised(link), 1e-9);
        }
    }

    /**
     * The medians of a separate implementation in UMi at 30 GHz, which has 2,000 terminals and so about 0.5 dB of noise in the gain
     * and 0.2 dB in the rest.
     */
    @Test
    void config2HasTheMediansOfALiteralImplementation() throws IOException {
        List<CompanyResults.Cdf> references = CompanyResults.original(CalibrationSetup.FULL_2.setup).stream()
                .filter(cdf -> cdf.frequencyGhz() == 30)
                .toList();
        WorkPlan plan = new WorkPlan(SOS, new Agenda(), false);
        Function<CompanyResults.Cdf, DropValues> drawn =
                ServingMetric.plan(plan, CalibrationSetup.FULL_2, Edition.V16_1, references, 20);
        try (Workers workers = new Workers()) {
            plan.agenda().run(workers, share -> {});
        }
        double[] literal = {-128.9, 2.4, 10.6, -5.2, 15.6};
        for (int i = 0; i < literal.length; i++) {
            Estimate median = drawn.apply(references.get(i)).percentile(50);
            assertEquals(
                    literal[i],
                    median.value(),
                    Expect.STANDARD_ERRORS * Math.hypot(median.error(), i == 0 ? 0.5 : 0.2),
                    references.get(i).metric());
        }
    }

    /** The curves of Release 19, with an allowance of two standard errors for so few drops. */
    @Test
    void theEchoesOfADroneHaveTheCompaniesMedians() throws IOException {
        List<DroneEchoes> drops = IntStream.range(0, 300)
                .mapToObj(number -> new DroneEchoes(SOS, 6, number))
                .toList();
        for (DroneEchoes.Mode mode : DroneEchoes.Mode.values()) {
            CompanyResults.Cdf companies = mode.companies().get(0);
            Estimate median = DroneEchoes.gainsDb(drops, mode).percentile(50);
            assertEquals(companies.at(50), median.value(), DroneEchoes.AIM_DB + 2 * median.error(), mode.name());
        }
    }

    @Test
    void theLeastDistanceHoldsForTheOutdoorPartOfAPath() {
        CalibrationDrop drop = new CalibrationDrop(Scenario.UMA, 6, 0);
        ChannelModel model =
                drop.model(SOS).override("max_indoor_distance", 100).build();
        List<Point> terminals = drop.terminals(model, 570, true);
        assertTrue(terminals.size() < 570);
        for (Site site : HexagonalLayout.of(2, 500).sites(25)) {
            SiteModel links = model.site(site);
            for (Point terminal : terminals) {
                double indoors = links.link(terminal.x(), terminal.y(), terminal.z())
                        .penetration()
                        .indoorDistance();
                assertTrue(Math.hypot(terminal.x() - site.x(), terminal.y() - site.y()) - indoors >= 35);
            }
        }
    }

    @Test
    void aVerdictSaysWhenNoiseCouldTurnIt() {
        CompanyResults.Range companies = new CompanyResults.Range(-136, -126);
        assertEquals("inside", companies.place(new Estimate(-130, 1)));
        assertEquals("inside, within noise", companies.place(new Estimate(-127, 1)));
        assertEquals("ABOVE, within noise", companies.place(new Estimate(-125, 1)));
        assertEquals("BELOW", companies.place(new Estimate(-139, 1)));
        assertEquals("MISSED, within noise", new Estimate(-1.3, 0.2).against(1));
    }

    /** 8 dBi, less 12 (12/65)² for the element, plus 10 dB for the column. */
    @Test
    void theSimpleAntennaPeaksAtItsTilt() {
        assertEquals(17.591, CalibrationDrop.COLUMN.turned(150).gainDbi(102, 150), 0.001);
    }

    private static Cluster path(double delaySeconds, double aoaDeg) {
        return new Cluster(1, delaySeconds, 0.5, 0.5, false, new Angles(0, aoaDeg, 90, 90), List.of());
    }

    private static List<Link> links(Procedure procedure, StateChoice state) {
        ChannelModel model = ChannelModel.builder(Scenario.UMA, 30e9, SOS)
                .procedure(procedure)
                .state(state)
                .override("weak_cluster_db", 1000)
                .build();
        return ProcedureComparison.independentLinks(model, 1000);
    }

    private static double[] ratios(List<Link> links, Spread spread) {
        return links.stream()
                .mapToDouble(link -> spread.realised(link) / spread.drawn(link))
                .toArray();
    }
}
