package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.Elevation;
import io.chanfield.demo.propagation.EntryLoss;
import io.chanfield.demo.tables.ParameterTable;
import java.util.function.BiFunction;

/** Which terminals under a satellite are indoors, and their entry loss by ITU-R P.2109. All satellites see the same buildings. */
final class SkyBuildings implements BiFunction<Ends, Known[], Penetration[]> {
    private static final double STOREY = 3;

    private final Setup setup;
    private final double efficientShare;
    private final FieldTree.Field indoor;
    private final FieldTree.Field type;
    private final FieldTree.Field spread;

    /** The fields lie over the ground. */
    SkyBuildings(Setup setup, FieldTree fields) {
        this.setup = setup;
        ParameterTable table = setup.table();
        BuildingLoss chosen = setup.settings().buildingLoss();
        efficientShare =
                chosen == BuildingLoss.MIXED ? table.get("high_loss_share") : chosen == BuildingLoss.HIGH ? 1 : 0;
        indoor = fields.named("indoor state").field(table.get("dcor_indoor_state"));
        type = fields.named("building type").field(table.get("dcor_building"));
        spread = fields.named("entry loss").field(table.get("dcor_penetration"));
    }

    @Override
    public Penetration[] apply(Ends ends, Known[] known) {
        Penetration[] all = Buildings.none(ends);
        double share = setup.settings().indoorShare();
        if (Buildings.mayBeIndoors(share, known)) {
            double[] state = indoor.at(ends);
            double[] kinds = type.at(ends);
            double[] normal = spread.at(ends);
            for (int i = 0; i < all.length; i++) {
                if (known[i].second.inside().orElse(StandardNormal.toUniform(state[i]) < share)) {
                    EntryLoss wall = StandardNormal.toUniform(kinds[i]) < efficientShare
                            ? EntryLoss.THERMALLY_EFFICIENT
                            : EntryLoss.TRADITIONAL;
                    double lossDb = wall.lossDb(
                            setup.settings().frequencyHz() / 1e9,
                            Elevation.of(setup.geometry(ends, i)).degrees(),
                            normal[i]);
                    all[i] = new Penetration(
                            lossDb,
                            1 + (int) Math.max(0, ends.arrival().z(i) / STOREY),
                            known[i].second.depth().orElse(0));
                }
            }
        }
        return all;
    }
}
