package io.chanfield.demo.model;

import io.chanfield.api.Distribution;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Walls;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Which terminals are indoors, on which floor, and what that costs (7.4.3, 7.6.3.3). These fields are all-correlated:
 * one set serves every site (Table 7.6.3.4-1).
 */
final class Buildings {
    private static final double GROUND_FLOOR = 1.5;
    private static final double STOREY = 3;
    private static final double LOSS_DB_PER_METRE = 0.5;
    private static final double LEGACY_WALL_DB = 20;

    private record Wall(double lossDb, double deviationDb, FieldTree.Field spread) {}

    private final Setup setup;
    private final BuildingRules rules;
    private final double indoorShare;
    private final boolean legacyWall;

    /** The depth sets the LOS probability, so it follows the reference carrier. */
    private final boolean legacyDepth;

    private final double highLossShare;
    private final double maxDistance;
    private final double commercialShare;
    private final double maxCommercialDistance;
    private final Distribution carLossDb;
    private final boolean inCars;
    private final FieldTree.Field indoor;
    private final FieldTree.Field storeys;
    private final FieldTree.Field floor;
    private final FieldTree.Field type;
    private final FieldTree.Field firstDistance;
    private final FieldTree.Field secondDistance;
    private final FieldTree.Field car;
    private final Wall low;
    private final Wall high;

    /** The setup is that of the scenario's sites. The loss to a pair has no legacy to keep, and so goes by the materials at every carrier. */
    Buildings(Setup setup, LinkKind kind, FieldTree fields) {
        this.setup = setup;
        indoorShare = setup.settings().indoorShare();
        rules = setup.settings().profile().buildings().orElseThrow();
        BuildingLoss model = rules.loss(
                setup.settings().buildingLoss(),
                kind == LinkKind.SITE && setup.settings().frequencyHz() < 6e9);
        ParameterTable table = setup.table();
        double fc = setup.settings().frequencyHz() / 1e9;
        legacyWall = model == BuildingLoss.LEGACY;
        legacyDepth = rules.loss(
                        setup.settings().buildingLoss(),
                        kind == LinkKind.SITE && setup.settings().referenceHz() < 6e9)
                == BuildingLoss.LEGACY;
        boolean timber = model == BuildingLoss.TIMBER;
        double mixed = (kind == LinkKind.PAIR ? table.find("high_loss_share_pairs") : OptionalDouble.empty())
                .orElse(table.get("high_loss_share"));
        highLossShare = timber || model == BuildingLoss.LOW ? 0 : model == BuildingLoss.HIGH ? 1 : mixed;
        maxDistance = table.get("max_indoor_distance");
        commercialShare = table.find("commercial_share").orElse(0);
        maxCommercialDistance = table.find("max_commercial_distance").orElse(maxDistance);
        carLossDb = Distribution.normal(table.get("mu_car_loss"), table.get("sigma_car_loss"));
        inCars = table.get("mu_car_loss") != 0 || table.get("sigma_car_loss") != 0;
        indoor = fields.named("indoor state").field(table.get("dcor_indoor_state"));
        storeys = fields.named("storeys").field(table.get("dcor_building"));
        floor = fields.named("floor").field(table.get("dcor_building"));
        type = fields.named("building type").field(table.get("dcor_building"));
        firstDistance = fields.named("indoor distance 1").field(table.get("dcor_indoor_distance"));
        secondDistance = fields.named("indoor distance 2").field(table.get("dcor_indoor_distance"));
        double distance = table.get("dcor_penetration");
        car = fields.named("car loss").field(distance);

        low = new Wall(
                timber ? Walls.timberDb(fc) : Walls.lowLossDb(fc),
                4.4,
                fields.named("low loss").field(distance));
        high = new Wall(
                Walls.highLossDb(fc, setup.settings().edition() != Edition.V16_1),
                6.5,
                fields.named("high loss").field(distance));
    }

    /**
     * Table 7.8-1: in UMa and UMi an indoor terminal is on any floor of a building of 4 to 8. A map decides who is indoors in the place of
     * the indoor share, and keeps them below the roof. Without a share, those whom only the map puts indoors stay on the ground floor.
     */
    double[] usualHeights(Ends ends, Known[] known, Function<Vector, Optional<Boolean>> indoorsByMap) {
        double[] heights = new double[ends.size()];
        Arrays.fill(heights, GROUND_FLOOR);
        if (mayBeIndoors(indoorShare, known) && rules.storeys()) {
            double[] state = indoor.at(ends);
            double[] storeyCount = storeys.at(ends);
            double[] level = floor.at(ends);
            for (int i = 0; i < heights.length; i++) {
                Vector ground = new Vector(ends.arrival().x(i), ends.arrival().y(i), GROUND_FLOOR);
                Optional<Boolean> mapped = indoorsByMap.apply(ground);
                if (known[i].second.inside().orElse(indoorShare > 0 && mapped.orElse(isIndoor(known[i], state[i])))) {
                    int top = (int) Distribution.integer(4, 8).fromNormal(storeyCount[i]);
                    while (top > 1
                            && mapped.orElse(false)
                            && !indoorsByMap
                                    .apply(ground.plus(new Vector(0, 0, STOREY * (top - 1))))
                                    .orElse(true)) {
                        top--;
                    }
                    heights[i] += STOREY * Distribution.integer(0, top - 1).fromNormal(level[i]);
                }
            }
        }
        return heights;
    }

    /** The penetration at the arrival of a site's links, or of all pairs. Only the legacy model has a field of the site's own. */
    BiFunction<Ends, Known[], Penetration[]> towards(FieldTree site) {
        FieldTree.Field ownDistance =
                site.named("indoor distance").field(setup.table().get("dcor_indoor_distance"));
        return (ends, known) -> {
            Penetration[] all = outdoors(ends);
            if (mayBeIndoors(indoorShare, known)) {
                double[] state = indoor.at(ends);
                double[] kinds = legacyWall && legacyDepth ? new double[0] : uniform(type.at(ends));
                double[] wallsDb = wallsDb(ends, kinds);
                double[] depths = legacyDepth ? legacyDepths(ends, ownDistance) : depths(ends, kinds);
                Arrays.setAll(
                        all,
                        i -> isIndoor(known[i], state[i]) ? indoors(ends, i, known[i], wallsDb[i], depths[i]) : all[i]);
            }
            for (int i = 0; i < all.length; i++) {
                all[i] = setup.settings().flies(ends.arrival().z(i), known[i].second) ? Penetration.NONE : all[i];
            }
            return all;
        };
    }

    /** Of a path of so many metres within one building. */
    static Penetration withoutAWall(double length) {
        return new Penetration(LOSS_DB_PER_METRE * length, 0, length);
    }

    static Penetration[] none(Ends ends) {
        Penetration[] all = new Penetration[ends.size()];
        Arrays.fill(all, Penetration.NONE);
        return all;
    }

    /** 7.4-4. */
    private Penetration[] outdoors(Ends ends) {
        Penetration[] all = none(ends);
        if (inCars) {
            double[] spread = car.at(ends);
            Arrays.setAll(all, i -> new Penetration(carLossDb.fromNormal(spread[i]), 0, 0));
        }
        return all;
    }

    /** 7.4-2, for buildings whose kinds are uniform values, or Table 7.4.3-3. */
    private double[] wallsDb(Ends ends, double[] kinds) {
        double[] all = new double[ends.size()];
        if (legacyWall) {
            Arrays.fill(all, LEGACY_WALL_DB);
            return all;
        }
        double[] lowSpread = low.spread().at(ends);
        double[] highSpread = high.spread().at(ends);
        Arrays.setAll(
                all,
                i -> kinds[i] < 1 - highLossShare
                        ? low.lossDb() + low.deviationDb() * lowSpread[i]
                        : high.lossDb() + high.deviationDb() * highSpread[i]);
        return all;
    }

    /** The smaller of two uniform distances. */
    private double[] depths(Ends ends, double[] kinds) {
        double[] all = firstDistance.at(ends);
        double[] second = secondDistance.at(ends);
        Arrays.setAll(
                all,
                i -> (kinds[i] < 1 - commercialShare ? maxDistance : maxCommercialDistance)
                        * StandardNormal.toUniform(Math.min(all[i], second[i])));
        return all;
    }

    /** Table 7.4.3-3. */
    private double[] legacyDepths(Ends ends, FieldTree.Field distance) {
        double[] all = distance.at(ends);
        Arrays.setAll(all, i -> maxDistance * StandardNormal.toUniform(all[i]));
        return all;
    }

    private static double[] uniform(double[] normal) {
        return Arrays.stream(normal).map(StandardNormal::toUniform).toArray();
    }

    private Penetration indoors(Ends ends, int link, Known known, double wallDb, double drawnDistance) {
        double distance = known.second.depth().orElse(drawnDistance);
        double height = setup.propagation()
                .nearestValid(setup.geometry(ends, link), true)
                .hUt();
        int level = 1 + (int) Math.round((height - GROUND_FLOOR) / STOREY);
        return new Penetration(wallDb + LOSS_DB_PER_METRE * distance, level, distance);
    }

    static boolean mayBeIndoors(double indoorShare, Known[] known) {
        boolean may = indoorShare > 0;
        for (Known each : known) {
            may |= each.second.isIndoors();
        }
        return may;
    }

    private boolean isIndoor(Known known, double state) {
        return known.second.inside().orElse(StandardNormal.toUniform(state) < indoorShare);
    }
}
