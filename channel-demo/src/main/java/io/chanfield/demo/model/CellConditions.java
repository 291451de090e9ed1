package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.Geometry;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Step 2 outside V2V: which ends are indoors, and LOS or NLOS over the outdoor part of the path. */
record CellConditions(Setup setup, LineOfSight lineOfSight, BiFunction<Ends, Known[], Penetration[]> atArrival)
        implements Condition.Source {
    @Override
    public Condition[] at(Ends ends, Known[] known) {
        double[] g = lineOfSight.draw(ends);
        Penetration[] second = atArrival.apply(ends, known);
        Penetration[] first = setup.kind() == LinkKind.PAIR
                ? atArrival.apply(
                        ends.swapped(), Arrays.stream(known).map(Known::swapped).toArray(Known[]::new))
                : Buildings.none(ends);
        Condition[] conditions = new Condition[ends.size()];
        for (int i = 0; i < conditions.length; i++) {

            Geometry link = setup.geometry(ends, i);
            Penetration loss = known[i].staysIndoors()
                    ? Buildings.withoutAWall(known[i].second.depth().orElseThrow())
                    : second[i].plus(first[i]);
            LineOfSight.Outcome sight =
                    lineOfSight.decide(known[i], g[i], Math.max(0, link.d2D() - loss.indoorDistance()), link);
            LinkState state = loss.floor() > 0 && setup.kind() != LinkKind.SATELLITE
                    ? LinkState.O2I
                    : sight.los() ? LinkState.LOS : LinkState.NLOS;
            conditions[i] = new Condition(
                    state == LinkState.O2I
                            ? new Layer(
                                    setup.regime(), state, loss.floor(), first[i].floor() > 0, second[i].floor() > 0)
                            : Layer.outdoors(setup.regime(), state),
                    sight.los(),
                    sight.soft(),
                    loss,
                    setup.propagation().nearestValid(link, sight.los()));
        }
        return conditions;
    }
}
