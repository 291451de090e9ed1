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
 * Reciprocal fields over the positions of two vehicles.
 *
 * <p>An odd field is p cos φ + q sin φ, with p and q reciprocal and φ the bearing from one vehicle to the other. It is
 * standard normal and continuous, and a swap changes only its sign. A reciprocal field plus and minus an odd one, over
 * sqrt(2), gives the two independent values of a paired variable.
 */
public record PairFields(SpatialConsistencyProvider provider, long seed, JointLaw law, List<String> path)
        implements Fields {

    @Override
    public PairFields named(String step) {
        return new PairFields(
                provider,
                seed,
                law,
                Stream.concat(path.stream(), Stream.of(step)).toList());
    }

    @Override
    public Field field(double distance) {
        LinkSource source = provider.link(spec(distance));
        return ends -> source.normal(ends.departure(), ends.arrival());
    }

    @Override
    public Field oddField(double distance) {
        Field east = named("east").field(distance);
        Field north = named("north").field(distance);
        return ends -> {
            Bearings bearings = new Bearings(ends);
            double[] p = east.at(ends);
            double[] q = north.at(ends);
            Arrays.setAll(p, link -> bearings.odd(link, p[link], q[link]));
            return p;
        };
    }

    @Override
    public Bank bank(double distance, Layout layout) {
        LinkBank bank = provider.bank(spec(distance), layout.groups() * layout.width(3));
        return ends -> {
            Positions a = ends.departure();
            Positions b = ends.arrival();
            Draws draws = new Draws(
                    ends,
                    layout,
                    3,
                    () -> bank.normal(a.x(0), a.y(0), a.z(0), b.x(0), b.y(0), b.z(0)),
                    () -> bank.normal(a, b));
            Bearings bearings = new Bearings(ends);
            for (int group = 0; group < layout.groups(); group++) {
                for (int variable = 0; variable < layout.paired(); variable++) {
                    draws.split(group, variable, bearings.cos, bearings.sin);
                }
            }
            return draws;
        };
    }

    private LinkSpec spec(double distance) {
        Acf acf = Acf.exponential(distance);
        LinkSpec spec = LinkSpec.planar(acf, acf, seed).withLaw(law).reciprocal();
        for (String step : path) {
            spec = spec.derive(step);
        }
        return spec;
    }

    /** Vehicles at one spot have no bearing, and their odd fields are 0. */
    private static final class Bearings {
        private final double[] cos;
        private final double[] sin;

        Bearings(Ends ends) {
            cos = new double[ends.size()];
            sin = new double[ends.size()];
            for (int link = 0; link < ends.size(); link++) {
                double distance = Math.max(ends.horizontalDistance(link), Double.MIN_NORMAL);
                cos[link] = (ends.arrival().x(link) - ends.departure().x(link)) / distance;
                sin[link] = (ends.arrival().y(link) - ends.departure().y(link)) / distance;
            }
        }

        double odd(int link, double p, double q) {
            return cos[link] * p + sin[link] * q;
        }
    }
}
