package io.chanfield.demo.model;

import io.chanfield.api.StandardNormal;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Hard and soft LOS from one field G (7.6.3.3). Both follow G + F, so that they never disagree. */
final class LineOfSight {
    record Outcome(boolean los, DoubleSupplier soft) {}

    /** Two probabilities this far apart are in the order of their quantiles, whatever the rounding of either function. */
    private static final double CLEARLY = 1e-9;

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
        double probability = propagation.losProbability(outdoorDistance, propagation.nearestValid(link, true));
        Optional<LinkState> told = known.sight.state();
        return new Outcome(
                told.isPresent() ? told.get() == LinkState.LOS : isClear(g, probability),
                () -> 0.5 + StrictMath.atan(sharpness * margin(g, probability)) / Math.PI);
    }

    /** Whether the margin is positive. The quantile takes as long as all else in a gain, so only a close call uses it. */
    private static boolean isClear(double g, double probability) {
        double gap = probability - StandardNormal.toUniform(-g);
        return Math.abs(gap) > CLEARLY ? gap > 0 : margin(g, probability) > 0;
    }

    private static double margin(double g, double probability) {
        return g + StandardNormal.quantile(probability);
    }
}
