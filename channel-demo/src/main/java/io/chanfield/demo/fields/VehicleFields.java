package io.chanfield.demo.fields;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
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
public record VehicleFields(SpatialConsistencyProvider provider, long seed, JointLaw law, List<String> path)
        implements Fields {

    @Override
    public VehicleFields named(String step) {
        return new VehicleFields(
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
        int width = layout.shared() + 3 * layout.paired();
        LinkBank bank = provider.bank(spec(distance), layout.groups() * width);
        return ends -> {
            double[][] values = bank.normal(ends.departure(), ends.arrival());
            Bearings bearings = new Bearings(ends);
            return new Draws() {
                @Override
                public double shared(int link, int group, int variable) {
                    return values[group * width + variable][link];
                }

                @Override
                public double departure(int link, int group, int variable) {
                    return paired(link, group * width + layout.shared() + 3 * variable, 1);
                }

                @Override
                public double arrival(int link, int group, int variable) {
                    return paired(link, group * width + layout.shared() + 3 * variable, -1);
                }

                private double paired(int link, int row, double sign) {
                    double odd = bearings.odd(link, values[row + 1][link], values[row + 2][link]);
                    return (values[row][link] + sign * odd) / Math.sqrt(2);
                }
            };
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
