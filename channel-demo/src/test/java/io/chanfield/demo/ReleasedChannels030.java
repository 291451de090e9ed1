package io.chanfield.demo;

import static io.chanfield.demo.ReleasedChannels.PANEL;
import static io.chanfield.demo.ReleasedChannels.PHONE;
import static io.chanfield.demo.ReleasedChannels.SCENARIOS;

import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.AntennaPattern;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.PolarisationModel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.scene.Building;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.scene.Traffic;
import io.chanfield.demo.scene.Vehicle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The cases of released-channels-0.3.0.txt: what that release added. They use only what it exports, and main prints their lines. */
final class ReleasedChannels030 {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final Path INPUTS = Path.of("src/test/resources/released-runs");
    private static final List<Scenario> OUTDOORS = List.of(Scenario.UMA, Scenario.UMI, Scenario.RMA, Scenario.SMA);
    private static final List<Procedure> PROCEDURES = List.of(Procedure.DROP, Procedure.ANCHORED);

    /** A block, a low house with a yard, and a roof on posts. No two of them touch. */
    private static final BuildingMap TOWN = BuildingMap.of(List.of(
            Building.of(30, box(40, -20, 70, 20)),
            Building.of(8, box(-80, 30, -30, 90), box(-65, 45, -45, 75)),
            Building.of(7, box(-10, -60, 10, -40)).openBelow(5)));

    private final Map<String, Supplier<Digest>> cases = new LinkedHashMap<>();

    private ReleasedChannels030() {}

    public static void main(String[] args) {
        cases().forEach((name, digest) -> System.out.println(name + ": " + digest.get()));
    }

    static Map<String, Supplier<Digest>> cases() {
        ReleasedChannels030 all = new ReleasedChannels030();
        List.of(Scenario.UMA, Scenario.UMI, Scenario.RMA).forEach(all::drones);
        SCENARIOS.forEach(all::pairs);
        SCENARIOS.forEach(all::referenceCarriers);
        OUTDOORS.forEach(all::maps);
        all.roads();
        all.antennas();
        return all.cases;
    }

    private void drones(Scenario scenario) {
        String name = scenario.label() + ", drones, ";
        double[] drones = {90, 40, 12, 300, -200, 35, -900, 400, 120, 60, 10, 290};
        for (Procedure procedure : Procedure.values()) {
            site(name + procedure, () -> at(scenario, 2).aerial(true).procedure(procedure), drones);
        }
        site(name + "NLOS", () -> at(scenario, 2).aerial(true).state(StateChoice.NLOS), 300, -200, 35);
        site(name + "soft LOS", () -> at(scenario, 2).aerial(true).softLos(true), drones);
        site(name + "absolute delays", () -> at(scenario, 2).aerial(true).absoluteDelays(true), drones);
        site(name + "reference carrier", () -> at(scenario, 7).aerial(true).referenceFrequency(2e9), drones);
        follow(name + "procedure A", () -> at(scenario, 2).aerial(true), 300, -200, 35);
        pair(name + "to the ground", () -> at(scenario, 2).aerial(true), 0, 0, 1.5, 200, 90, 60);
        pair(name + "to a drone", () -> at(scenario, 2).aerial(true), 0, 0, 80, 200, 90, 60);
    }

    private void pairs(Scenario scenario) {
        String name = scenario.label() + ", pairs, ";
        double[] ends = {3, 2, 1.5, 14, -9, 1.5, 62, 41, 2.2, -20, 5, 1.5, 0, 0, 1.5, 340, 155, 1.5};
        double[] fromSites = {3, 2, scenario.siteHeight(), 24, -9, 1.5, -5, 1, scenario.siteHeight() + 1, 140, 55, 1.5};
        for (Procedure procedure : PROCEDURES) {
            pair(name + procedure, () -> at(scenario, 3.5).procedure(procedure), ends);
        }
        pair(name + "moving sites", () -> at(scenario, 3.5), fromSites);
        pair(name + "sum law", () -> at(scenario, 3.5).law(JointLaw.SUM).detail(Detail.LSP), ends);
        pair(name + "soft LOS", () -> at(scenario, 3.5).softLos(true).absoluteDelays(true), ends);
        if (OUTDOORS.contains(scenario)) {
            pair(name + "indoors", () -> at(scenario, 3.5).indoorShare(0.6), ends);
        }
        cases.put(name + "procedure A", () -> {
            Follower follower = at(scenario, 3.5).build().vehicles().follower();
            Digest digest = new Digest();
            for (int step = 0; step < 3; step++) {
                digest.add(follower.moveTo(step, 0, 1.5, 22 + 1.2 * step, 11, 1.5, Known.NOTHING));
            }
            return digest;
        });
    }

    private void referenceCarriers(Scenario scenario) {
        String name = scenario.label() + ", 28 GHz on the paths of 3.5 GHz, ";
        Supplier<ModelBuilder> high = () -> at(scenario, 28).referenceFrequency(3.5e9);
        double[] ends = {0, 0, 1.5, 14, -9, 1.5, 0, 0, 1.5, 340, 155, 1.5};
        pair(name + "pairs", high, ends);
        if (!scenario.isVehicular()) {
            double[] terminals = {14, -9, 1.5, 340, 155, 1.5};
            for (Procedure procedure : PROCEDURES) {
                site(name + procedure, () -> high.get().procedure(procedure), terminals);
            }
            site(
                    scenario.label() + ", the paths of its own band",
                    () -> at(scenario, 3.7).referenceFrequency(3.5e9),
                    terminals);
        }
    }

    private void maps(Scenario scenario) {
        String name = scenario.label() + ", map, ";
        Supplier<ModelBuilder> town = () -> at(scenario, 3.5).surroundings(TOWN);
        site(name + "in sight", town, 20, 70, 1.5);
        site(name + "behind a block", town, 120, 5, 1.5);
        site(name + "in a yard", town, -55, 60, 1.5);
        site(name + "under a roof", town, 0, -50, 1.5);
        site(name + "indoors", town, 52, 3, 1.5);
        site(name + "indoors, under a low roof", town, -70, 40, 7);
        site(name + "anchored", () -> town.get().procedure(Procedure.ANCHORED), 20, 70, 1.5, 120, 5, 1.5);
        site(name + "soft LOS in the open", () -> town.get().softLos(true), 20, 70, 1.5);
        site(name + "soft LOS at an edge", () -> town.get().softLos(true), 120, 60.2, 1.5);
        follow(name + "procedure A", town, 120, 5, 1.5);
        pair(name + "pairs in the street", town, 0, 0, 1.5, 120, 5, 1.5, 0, 0, 1.5, 20, 70, 1.5);
        pair(name + "a pair in two buildings", town, 52, 3, 1.5, -70, 40, 1.5);
    }

    private void roads() {
        Traffic traffic =
                Traffic.of(List.of(new Vehicle(30, 0, 0, 12, 2.5, 3.4), new Vehicle(0, 30, 90, 4.5, 1.8, 1.5)));
        double[] ends = {0, 0, 1.6, 100, 0, 1.6, 0, 0, 1.2, 0, 80, 1.2, 0, 0, 1.6, -50, -9, 1.6};
        for (Scenario scenario : List.of(Scenario.V2V_URBAN, Scenario.V2V_HIGHWAY)) {
            pair(scenario.label() + ", traffic", () -> at(scenario, 5.9).surroundings(traffic), ends);
        }
        pair("V2V-Urban, map", () -> at(Scenario.V2V_URBAN, 5.9).surroundings(TOWN), ends);
    }

    private void antennas() {
        Map<String, Supplier<AntennaArray>> arrays = new LinkedHashMap<>();
        AntennaArray eight = AntennaArray.panel(2, 2, Polarisation.SLANTED, Element.SECTOR);
        arrays.put("MSI pattern", () -> pattern("panel.msi"));
        arrays.put("CSV pattern", () -> pattern("grid.csv"));
        arrays.put("steered ports", () -> eight.ports(2, 2, 9, 20).turned(40));
        arrays.put(
                "weights",
                () -> eight.ports(2, 1, 0, 0)
                        .weighted(new double[] {0.6, 0, 0.3, 0.1}, new double[] {0, 0.8, -0.3, 0.5}));
        arrays.put("two panels", () -> eight.spaced(0.8, 0.6).panels(1, 2, 2.5, 2.5));
        for (PolarisationModel model : PolarisationModel.values()) {
            arrays.put(
                    "polarisation " + model,
                    () -> eight.polarisationModel(model).oriented(30, 12, 7));
        }
        arrays.forEach((name, made) -> cases.put("antennas, " + name, () -> {
            AntennaArray array = made.get();
            Digest digest = new Digest();
            for (int i = 0; i < 40; i++) {
                digest.add(array.gainDbi(4.5 * i, 37.0 * i % 360 - 180));
            }
            SiteModel site = mast(at(Scenario.UMI, 3.5).build());
            digest.add(array.gainDbi(site.link(62, 41, 1.5)));
            digest.add(Taps.of(site, 62, 41, 1.5, array, PHONE));
            return digest;
        }));
        cases.put("antennas, a link that moves and advances", () -> {
            SiteModel site =
                    mast(at(Scenario.UMI, 3.5).procedure(Procedure.ANCHORED).build());
            LinkChannel channel = LinkChannel.of(site, PANEL, PHONE);
            Digest digest = new Digest();
            for (int step = 0; step < 3; step++) {
                digest.add(channel.moveTo(62 + 0.3 * step, 41, 1.5).taps());
                digest.add(channel.advanceTo(1e-3, Velocity.ZERO, new Velocity(9, 2, 0))
                        .taps());
            }
            return digest;
        });
    }

    private static AntennaArray pattern(String file) {
        try {
            return AntennaArray.panel(1, 2, Polarisation.SLANTED, AntennaPattern.read(INPUTS.resolve(file)))
                    .oriented(30, 4, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From a mast at the origin to each x, y and z. */
    private void site(String name, Supplier<ModelBuilder> builder, double... xyz) {
        cases.put(name, () -> digest(mast(builder.get().build()).links(every(xyz, 0, 3))));
    }

    /** Six numbers are the two ends of one link. */
    private void pair(String name, Supplier<ModelBuilder> builder, double... ends) {
        cases.put(name, () -> digest(builder.get().build().vehicles().links(every(ends, 0, 6), every(ends, 3, 6))));
    }

    private void follow(String name, Supplier<ModelBuilder> builder, double x, double y, double z) {
        cases.put(name, () -> {
            Follower follower = mast(builder.get().build()).follower();
            return digest(IntStream.range(0, 3)
                    .mapToObj(step -> follower.moveTo(x + 1.2 * step, y, z))
                    .toList());
        });
    }

    private static Digest digest(List<Link> links) {
        Digest digest = new Digest();
        links.forEach(digest::add);
        return digest;
    }

    private static Positions every(double[] values, int first, int stride) {
        IntFunction<double[]> axis = offset -> IntStream.range(0, values.length / stride)
                .mapToDouble(i -> values[first + stride * i + offset])
                .toArray();
        return Positions.of(axis.apply(0), axis.apply(1), axis.apply(2));
    }

    private static SiteModel mast(ChannelModel model) {
        return model.site(new Site("mast", 0, 0, model.scenario().siteHeight()));
    }

    private static ModelBuilder at(Scenario scenario, double ghz) {
        return ChannelModel.builder(scenario, ghz * 1e9, SOS).detail(Detail.RAYS);
    }

    private static double[] box(double west, double south, double east, double north) {
        return new double[] {west, south, east, south, east, north, west, north};
    }
}
