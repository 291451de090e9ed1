package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;

/** Hard and soft LOS from one field G (7.6.3.3). Both follow G + F, so that they never disagree. */
final class LineOfSight {
    record Outcome(boolean los, double soft) {}

    private final Setup setup;
    private final FieldTree.Field field;
    private final double sharpness;

    LineOfSight(Setup setup, FieldTree fields) {
        this.setup = setup;
        field = fields.named("LOS state").field(setup.propagation().losCorrelationDistance(setup.table()));
        sharpness = Math.sqrt(20 * setup.settings().referenceHz() / Geometry.SPEED_OF_LIGHT);
    }

    double[] draw(Ends ends) {
        return field.at(ends);
    }

    /** 7.6-18. */
    Outcome decide(Known known, double g, double outdoorDistance, Geometry link) {
        Propagation propagation = setup.propagation();
        double margin = g
                + StandardNormal.quantile(
                        propagation.losProbability(outdoorDistance, propagation.nearestValid(link, true)));
        boolean los = known.sight.state().orElse(margin > 0 ? LinkState.LOS : LinkState.NLOS) == LinkState.LOS;
        return new Outcome(los, 0.5 + StrictMath.atan(sharpness * margin) / Math.PI);
    }
}
