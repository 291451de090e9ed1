package io.chanfield.demo.fields;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reciprocal fields over the positions of two terminals.
 *
 * <p>An odd field is p·u, where the components of p are reciprocal fields and u is the unit vector from one end to the other. It is
 * standard normal and continuous, and a swap changes only its sign. A reciprocal field plus and minus an odd one, over
 * sqrt(2), gives the two independent values of a paired variable.
 *
 * @param dimensions of each end: 2 on the ground, or 3
 */
public record PairFields(
        SpatialConsistencyProvider provider, long seed, JointLaw law, int dimensions, List<String> path)
        implements FieldTree {
    private static final List<String> AXES = List.of("east", "north", "up");

    @Override
    public PairFields named(String step) {
        return new PairFields(
                provider,
                seed,
                law,
                dimensions,
                Stream.concat(path.stream(), Stream.of(step)).toList());
    }

    @Override
    public Field field(Acf acf) {
        LinkSource source = provider.link(spec(acf));
        return ends -> source.normal(ends.departure(), ends.arrival());
    }

    @Override
    public Field oddField(double distance) {
        List<Field> components = AXES.stream()
                .limit(dimensions)
                .map(axis -> named(axis).field(distance))
                .toList();
        return ends -> {
            double[][] unit = directions(ends);
            double[] sums = new double[ends.size()];
            for (int axis = 0; axis < dimensions; axis++) {
                double[] p = components.get(axis).at(ends);
                for (int link = 0; link < sums.length; link++) {
                    sums[link] += unit[axis][link] * p[link];
                }
            }
            return sums;
        };
    }

    @Override
    public Bank bank(double distance, Layout layout) {
        LinkBank bank = provider.bank(spec(Acf.exponential(distance)), layout.groups() * layout.width(1 + dimensions));
        return ends -> {
            Positions a = ends.departure();
            Positions b = ends.arrival();
            Draws draws = new Draws(
                    ends,
                    layout,
                    1 + dimensions,
                    () -> bank.normal(a.x(0), a.y(0), a.z(0), b.x(0), b.y(0), b.z(0)),
                    () -> bank.normal(a, b));
            double[][] unit = directions(ends);
            for (int group = 0; group < layout.groups(); group++) {
                for (int variable = 0; variable < layout.paired(); variable++) {
                    draws.split(group, variable, unit);
                }
            }
            return draws;
        };
    }

    private LinkSpec spec(Acf acf) {
        LinkSpec spec = (dimensions == 3 ? LinkSpec.spatial(acf, acf, seed) : LinkSpec.planar(acf, acf, seed))
                .withLaw(law)
                .reciprocal();
        for (String step : path) {
            spec = spec.derive(step);
        }
        return spec;
    }

    /** u, as [axis][link]. Ends at one spot have none, and their odd fields are 0. */
    private double[][] directions(Ends ends) {
        double[][] unit = new double[3][ends.size()];
        for (int link = 0; link < ends.size(); link++) {
            double distance =
                    Math.max(dimensions == 3 ? ends.distance(link) : ends.horizontalDistance(link), Double.MIN_NORMAL);
            unit[0][link] = (ends.arrival().x(link) - ends.departure().x(link)) / distance;
            unit[1][link] = (ends.arrival().y(link) - ends.departure().y(link)) / distance;
            unit[2][link] = (ends.arrival().z(link) - ends.departure().z(link)) / distance;
        }
        return Arrays.copyOf(unit, dimensions);
    }
}
