package io.chanfield.sos.kernel;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.internal.Require;

/** Presents the two kernels, which serve points and links alike, as the four kinds of field of the API. */
public final class Fields {
    private Fields() {}

    public static CorrelatedRandomSource source(Waves waves) {
        return new Source(new SinusoidSum(waves));
    }

    public static LinkSource link(Waves waves) {
        return new Link(new SinusoidSum(waves));
    }

    public static SourceBank bank(Waves waves, int size, RandomStream random) {
        return new Sources(size, new HadamardBank(waves, size, random));
    }

    public static LinkBank linkBank(Waves waves, int size, RandomStream random) {
        return new Links(size, new HadamardBank(waves, size, random));
    }

    private record Source(SinusoidSum sum) implements CorrelatedRandomSource {
        @Override
        public double normal(double x, double y, double z) {
            Positions.check(x, y, z);
            return sum.at(x, y, z, x, y, z);
        }

        @Override
        public void normal(Positions positions, double[] out) {
            sum.at(Require.present("positions", positions), positions, out);
        }
    }

    private record Link(SinusoidSum sum) implements LinkSource {
        @Override
        public double normal(double xt, double yt, double zt, double xr, double yr, double zr) {
            Positions.check(xt, yt, zt, xr, yr, zr);
            return sum.at(xt, yt, zt, xr, yr, zr);
        }

        @Override
        public void normal(Positions tx, Positions rx, double[] out) {
            Positions.checkEnds(tx, rx);
            sum.at(tx, rx, out);
        }
    }

    private record Sources(int size, HadamardBank bank) implements SourceBank {
        @Override
        public void normal(Positions positions, double[][] out) {
            bank.normal(Require.present("positions", positions), positions, out);
        }

        @Override
        public double[] normal(double x, double y, double z) {
            Positions.check(x, y, z);
            return bank.at(x, y, z, x, y, z);
        }
    }

    private record Links(int size, HadamardBank bank) implements LinkBank {
        @Override
        public void normal(Positions tx, Positions rx, double[][] out) {
            Positions.checkEnds(tx, rx);
            bank.normal(tx, rx, out);
        }

        @Override
        public double[] normal(double xt, double yt, double zt, double xr, double yr, double zr) {
            Positions.check(xt, yt, zt, xr, yr, zr);
            return bank.at(xt, yt, zt, xr, yr, zr);
        }
    }
}
