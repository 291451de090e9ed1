package io.chanfield.demo;

import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.BuildingLoss;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Reception;
import io.chanfield.demo.network.Sector;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The cases of released-channels.txt, by name. They use only what 0.2.0 exports, and the main method prints their lines. */
final class ReleasedChannels {
    /** Those of the releases up to 0.3.0. */
    static final Set<Scenario> SCENARIOS = EnumSet.range(Scenario.UMA, Scenario.SMA);

    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final SpatialConsistencyProvider FILTER = SpatialConsistency.provider("filter");
    private static final Set<Scenario> WITH_BUILDINGS =
            EnumSet.of(Scenario.UMA, Scenario.UMI, Scenario.RMA, Scenario.SMA);
    private static final Set<Scenario> WITH_BLOCKERS =
            EnumSet.of(Scenario.UMA, Scenario.UMI, Scenario.RMA, Scenario.SMA, Scenario.INH_MIXED, Scenario.INH_OPEN);
    static final AntennaArray PANEL = AntennaArray.panel(2, 2, Polarisation.SLANTED, Element.SECTOR)
            .ports(2, 1, 6, 0)
            .oriented(30, 12, 0);
    static final AntennaArray PHONE = AntennaArray.panel(1, 1, Polarisation.CROSSED, Element.ISOTROPIC);

    /** From too near to too far, and from too low to too high. */
    private static final Positions TERMINALS = Positions.of(
            new double[] {0.3, 14, 62, -340, 900, 12_000},
            new double[] {0.2, -9, 41, 155, 700, 80},
            new double[] {0.5, 1.5, 2.2, 19.5, 40, 1.5});

    private final Map<String, Supplier<Digest>> cases = new LinkedHashMap<>();

    private ReleasedChannels() {}

    public static void main(String[] args) {
        cases().forEach((name, digest) -> System.out.println(name + ": " + digest.get()));
    }

    static Map<String, Supplier<Digest>> cases() {
        ReleasedChannels all = new ReleasedChannels();
        for (Scenario scenario : SCENARIOS) {
            all.procedures(scenario);
            all.additions(scenario);
            all.largeScale(scenario);
        }
        WITH_BUILDINGS.forEach(all::indoors);
        all.options();
        all.networks();
        return all.cases;
    }

    private void procedures(Scenario scenario) {
        for (Edition edition : scenario == Scenario.SMA ? List.of(Edition.V19_2) : List.of(Edition.values())) {
            String name = scenario.label() + ", " + edition.label() + ", ";
            for (Procedure procedure : Procedure.values()) {
                if (procedure != Procedure.B || !scenario.isVehicular()) {
                    add(
                            name + procedure,
                            () -> at(scenario, 3.5).edition(edition).procedure(procedure));
                }
            }
            follow(name + "procedure A", () -> at(scenario, 3.5).edition(edition), Known.NOTHING);
        }
    }

    private void additions(Scenario scenario) {
        Map<String, UnaryOperator<ModelBuilder>> additions = new LinkedHashMap<>();
        additions.put("soft LOS", builder -> builder.softLos(true));
        additions.put("absolute delays", builder -> builder.absoluteDelays(true));
        boolean reachesOxygen = scenario != Scenario.RMA && scenario != Scenario.SMA;
        if (reachesOxygen) {
            additions.put("oxygen", builder -> builder.oxygen(true));
        }
        if (WITH_BLOCKERS.contains(scenario)) {
            additions.put("blockage", builder -> builder.blockage(Blockage.PORTRAIT));
        }
        Blockage grip = WITH_BLOCKERS.contains(scenario) ? Blockage.LANDSCAPE : Blockage.NONE;
        additions.put(
                "all additions",
                builder ->
                        builder.softLos(true).absoluteDelays(true).oxygen(true).blockage(grip));
        additions.forEach((addition, with) -> {
            String name = scenario.label() + ", " + addition + ", ";
            Supplier<ModelBuilder> builder = () -> with.apply(at(scenario, reachesOxygen ? 60 : 28));
            add(name + "DROP", builder);
            add(name + "ANCHORED", () -> builder.get().procedure(Procedure.ANCHORED));
            follow(name + "procedure A", builder, Known.NOTHING.at(2.5).oriented(70, 20, 0));
        });
    }

    private void largeScale(Scenario scenario) {
        double share = WITH_BUILDINGS.contains(scenario) ? 0.5 : 0;
        for (double ghz : new double[] {0.7, 28}) {
            cases.put(scenario.label() + ", 200 links at " + ghz + " GHz", () -> {
                ChannelModel model = at(scenario, ghz)
                        .detail(Detail.LSP)
                        .indoorShare(share)
                        .seed(-7)
                        .build();
                Positions spiral = Positions.of(
                        axis(i -> StrictMath.pow(1.045, i) * StrictMath.cos(i)),
                        axis(i -> StrictMath.pow(1.045, i) * StrictMath.sin(i)),
                        axis(i -> 1 + 1.7 * (i % 14)));
                Digest digest = digest(model, spiral, Known.NOTHING);
                digest.add(model.usualHeights(spiral));
                return digest;
            });
        }
        cases.put(
                scenario.label() + ", filter",
                () -> digest(
                        ChannelModel.builder(scenario, 3.5e9, FILTER)
                                .law(JointLaw.SUM)
                                .detail(Detail.LSP)
                                .build(),
                        Positions.of(new double[] {14}, new double[] {9}, new double[] {1.5}),
                        Known.NOTHING));
    }

    private void indoors(Scenario scenario) {
        String name = scenario.label() + ", indoors, ";
        for (Procedure procedure : Procedure.values()) {
            add(name + procedure, () -> at(scenario, 7).procedure(procedure).indoorShare(1));
        }
        add(
                name + "blockage and absolute delays",
                () -> at(scenario, 7).indoorShare(1).blockage(Blockage.PORTRAIT).absoluteDelays(true));
        add(name + "soft LOS", () -> at(scenario, 7).indoorShare(1).softLos(true));
        follow(name + "procedure A", () -> at(scenario, 7), Known.NOTHING.indoors(7.5));
        for (BuildingLoss loss : BuildingLoss.values()) {
            boolean urban = scenario == Scenario.UMA || scenario == Scenario.UMI;
            if (urban || (loss != BuildingLoss.LEGACY && (loss != BuildingLoss.HIGH || scenario == Scenario.SMA))) {
                add(
                        name + loss,
                        () -> at(scenario, 3.5)
                                .detail(Detail.LSP)
                                .indoorShare(1)
                                .buildingLoss(loss));
            }
        }
        add(
                name + "coated glass of V16.1",
                () -> at(scenario, 28)
                        .detail(Detail.LSP)
                        .indoorShare(1)
                        .edition(scenario == Scenario.SMA ? Edition.V19_2 : Edition.V16_1));
    }

    private void options() {
        add(
                "UMa, the default provider",
                () -> ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                        .detail(Detail.RAYS));
        add(
                "UMi, anchors 5 m apart",
                () -> at(Scenario.UMI, 3.5).procedure(Procedure.ANCHORED).anchorSpacing(5));
        add(
                "UMi, clusters alone",
                () -> at(Scenario.UMI, 3.5).detail(Detail.CLUSTERS).state(StateChoice.LOS));
        add(
                "UMi, blockage at the large scale",
                () -> at(Scenario.UMI, 28).detail(Detail.LSP).blockage(Blockage.PORTRAIT));
        add(
                "RMa, in cars",
                () -> at(Scenario.RMA, 0.7).override("mu_car_loss", 9).override("sigma_car_loss", 5));
        add(
                "V2V-Urban, NLOS",
                () -> at(Scenario.V2V_URBAN, 5.9).state(StateChoice.NLOS).absoluteDelays(true));
        add(
                "V2V-Highway, sum law and trucks",
                () -> at(Scenario.V2V_HIGHWAY, 5.9).law(JointLaw.SUM).override("truck_share", 0.5));
        cases.put(
                "InH-open, filter, rays",
                () -> digest(
                        ChannelModel.builder(Scenario.INH_OPEN, 3.5e9, FILTER)
                                .detail(Detail.RAYS)
                                .override("N", 2)
                                .override("C_phi_NLOS", 0.5)
                                .override("C_theta_NLOS", 0.5)
                                .build(),
                        Positions.of(new double[] {4}, new double[] {3}, new double[] {1}),
                        Known.NOTHING));
    }

    private void networks() {
        HexagonalLayout layout = HexagonalLayout.of(1, 200);
        Map<String, UnaryOperator<Network>> kinds = new LinkedHashMap<>();
        kinds.put("plain", network -> network);
        kinds.put("wrapped", Network::wrappedAround);
        kinds.put(
                "wrapped, towards an array", network -> network.wrappedAround().towards(PHONE));
        kinds.forEach((name, kind) -> cases.put("network, " + name, () -> {
            Network network =
                    kind.apply(Network.of(at(Scenario.UMI, 3.5).build(), Sector.around(layout.sites(10), 3), PANEL));
            Positions terminals = layout.drop(5, 10, 1.5, 1);
            Digest digest = new Digest();
            for (Reception reception : network.receive(terminals)) {
                digest.add(IntStream.range(0, 21).mapToDouble(reception::gainDb).toArray());
                digest.add(reception.serving(), reception.sirDb(), reception.sinrDb(44, 20e6, 9));
            }
            network.links(layout.sites(10).get(4), terminals).forEach(digest::add);
            return digest;
        }));
    }

    private void add(String name, Supplier<ModelBuilder> builder) {
        cases.put(
                name,
                () -> digest(
                        builder.get().build(), TERMINALS, Known.NOTHING.at(2.5).oriented(70, 20, 0)));
    }

    private void follow(String name, Supplier<ModelBuilder> builder, Known known) {
        cases.put(name, () -> {
            ChannelModel model = builder.get().build();
            boolean vehicles = model.scenario().isVehicular();
            Follower follower =
                    vehicles ? model.vehicles().follower() : site(model).follower();
            Digest digest = new Digest();
            for (int step = 0; step < 3; step++) {
                double height = model.scenario().siteHeight();
                digest.add(follower.moveTo(vehicles ? step : 0, 0, height, 62 + 1.2 * step, 41, 1.5, known));
            }
            return digest;
        });
    }

    private static Digest digest(ChannelModel model, Positions terminals, Known known) {
        List<Known> all = Collections.nCopies(terminals.size(), known);
        double[] zeros = new double[terminals.size()];
        double[] heights =
                Arrays.stream(zeros).map(zero -> model.scenario().siteHeight()).toArray();
        List<Link> links = model.scenario().isVehicular()
                ? model.vehicles().links(Positions.of(zeros, zeros, heights), terminals, all)
                : site(model).links(terminals, all);
        Digest digest = new Digest();
        links.forEach(digest::add);
        digest.add(model.maxTaps(true), model.maxTaps(false));
        if (model.detail() == Detail.RAYS) {
            digest.add(Taps.of(links.get(links.size() / 3), 75, 3.5e9, PANEL, PHONE));
        }
        return digest;
    }

    private static SiteModel site(ChannelModel model) {
        return model.site(new Site("mast", 0, 0, model.scenario().siteHeight()));
    }

    private static ModelBuilder at(Scenario scenario, double ghz) {
        return ChannelModel.builder(scenario, ghz * 1e9, SOS).detail(Detail.RAYS);
    }

    private static double[] axis(IntToDoubleFunction coordinate) {
        return IntStream.range(0, 200).mapToDouble(coordinate).toArray();
    }
}
