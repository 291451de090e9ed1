package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.propagation.Propagation;
import java.util.function.BiFunction;

/** Step 2 for the links of a site: indoors or out, and LOS or NLOS over the outdoor part of the path. */
record CellConditions(
        Propagation propagation, LineOfSight lineOfSight, BiFunction<Ends, Known[], Penetration[]> penetrations)
        implements Condition.Source {

    @Override
    public Condition[] at(Ends ends, Known[] known) {
        double[] g = lineOfSight.draw(ends);
        Penetration[] losses = penetrations.apply(ends, known);
        Condition[] conditions = new Condition[ends.size()];
        for (int i = 0; i < conditions.length; i++) {
            Geometry link = Condition.geometry(ends, i);
            LineOfSight.Outcome sight =
                    lineOfSight.decide(known[i], g[i], Math.max(0, link.d2D() - losses[i].indoorDistance()), link);
            LinkState state = losses[i].floor() > 0 ? LinkState.O2I : sight.los() ? LinkState.LOS : LinkState.NLOS;
            conditions[i] = new Condition(
                    state, sight.los(), sight.soft(), losses[i], propagation.nearestValid(link, sight.los()));
        }
        return conditions;
    }
}
