package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Lsp;
import io.chanfield.demo.propagation.Road;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The state of a link between vehicles, and the loss to vehicles that block it (TR 37.885, 6.2 and 6.2.1). */
final class RoadConditions implements Condition.Source {
    private static final double CAR_HEIGHT = 1.6;
    private static final double TRUCK_HEIGHT = 3;

    private final Setup setup;
    private final LineOfSight lineOfSight;
    private final FieldTree.Field blocker;
    private final FieldTree.Field blockage;
    private final double truckShare;

    RoadConditions(Setup setup, FieldTree fields) {
        this.setup = setup;
        lineOfSight = new LineOfSight(setup, fields);
        blocker = fields.named("blocker").field(setup.table().get("dcor_los_state"));
        blockage = fields.named("blockage")
                .field(setup.columns().get(LinkState.NLOSV).correlationDistance(Lsp.SF));
        truckShare = setup.table().get("truck_share");
    }

    @Override
    public Condition[] at(Ends ends, Known[] known) {
        double[] g = lineOfSight.draw(ends);
        // Most single links need neither of these.
        Supplier<double[]> type = new Once<>(() -> blocker.at(ends));
        Supplier<double[]> spread = new Once<>(() -> blockage.at(ends));

        Condition[] conditions = new Condition[ends.size()];
        for (int i = 0; i < conditions.length; i++) {
            Geometry link = setup.propagation().nearestValid(setup.geometry(ends, i), true);
            LineOfSight.Outcome sight = lineOfSight.decide(known[i], g[i], link.d2D(), link);
            LinkState state = known[i].sight.state().orElse(sight.los() ? LinkState.LOS : LinkState.NLOSV);
            double lossDb = 0;
            if (state == LinkState.NLOSV) {
                OptionalDouble told = known[i].sight.vehicleHeight();
                double height = told.isPresent() ? told.getAsDouble() : drawnHeight(type.get()[i]);
                lossDb = Road.blockageDb(link, height, spread.get()[i]);
            }
            conditions[i] = new Condition(
                    Layer.outdoors(setup.regime(), state),
                    sight.los(),
                    sight.soft(),
                    new Penetration(lossDb, 0, 0),
                    link);
        }
        return conditions;
    }

    private double drawnHeight(double normal) {
        return StandardNormal.toUniform(normal) < truckShare ? TRUCK_HEIGHT : CAR_HEIGHT;
    }
}
