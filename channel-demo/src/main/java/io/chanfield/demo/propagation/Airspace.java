package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

/**
 * The formulas of TR 36.777 (Tables B-1 to B-3) for a terminal that flies h metres high, at fc GHz.
 *
 * <p>They start above a threshold height, where those of TR 38.901 end, and do not join them.
 */
public enum Airspace {
    UMA(22.5, 4000, 100, 6) {
        @Override
        double losProbability(double d2D, double h) {
            return h > 100 ? 1 : falling(d2D, 460 * lg(h) - 700, 4300 * lg(h) - 3800);
        }

        @Override
        double pathLossDb(double d3D, double h, double fc, boolean los) {
            return los ? 28 + 22 * lg(d3D) + 20 * lg(fc) : -17.5 + (46 - 7 * lg(h)) * lg(d3D) + atOneMetre(fc);
        }

        @Override
        double losShadowingDb(double h) {
            return 4.64 * StrictMath.exp(-0.0066 * h);
        }
    },
    UMI(22.5, 4000, 300, 8) {
        @Override
        double losProbability(double d2D, double h) {
            return falling(d2D, 294.05 * lg(h) - 432.94, 233.98 * lg(h) - 0.95);
        }

        @Override
        double pathLossDb(double d3D, double h, double fc, boolean los) {
            double direct =
                    Math.max(20 * lg(d3D) + atOneMetre(fc), 30.9 + (22.25 - 0.5 * lg(h)) * lg(d3D) + 20 * lg(fc));
            return los ? direct : Math.max(direct, 32.4 + (43.2 - 7.6 * lg(h)) * lg(d3D) + 20 * lg(fc));
        }

        @Override
        double losShadowingDb(double h) {
            return Math.max(5 * StrictMath.exp(-0.01 * h), 2);
        }
    },
    RMA(10, 10_000, 300, 6) {
        @Override
        double losProbability(double d2D, double h) {
            return h > 40 ? 1 : falling(d2D, 1350.8 * lg(h) - 1602, Math.max(15_021 * lg(h) - 16_053, 1000));
        }

        @Override
        double pathLossDb(double d3D, double h, double fc, boolean los) {
            double direct = Math.max(23.9 - 1.8 * lg(h), 20) * lg(d3D) + atOneMetre(fc);
            return los ? direct : Math.max(direct, -12 + (35 - 5.3 * lg(h)) * lg(d3D) + atOneMetre(fc));
        }

        @Override
        double losShadowingDb(double h) {
            return 4.2 * StrictMath.exp(-0.0046 * h);
        }
    };

    /** In metres. */
    static final double CEILING = 300;

    /** The highest terminal that still counts as on the ground, in metres. */
    public final double threshold;

    /** The largest horizontal distance, and the height up to which the NLOS path loss holds, in metres. */
    final double reach;

    final double nlosCeiling;
    final double nlosShadowingDb;

    Airspace(double threshold, double reach, double nlosCeiling, double nlosShadowingDb) {
        this.threshold = threshold;
        this.reach = reach;
        this.nlosCeiling = nlosCeiling;
        this.nlosShadowingDb = nlosShadowingDb;
    }

    abstract double losProbability(double d2D, double h);

    abstract double pathLossDb(double d3D, double h, double fc, boolean los);

    /** The deviation of shadow fading. */
    abstract double losShadowingDb(double h);

    private static double falling(double d2D, double clearDistance, double decayDistance) {
        return Urban.losProbability(d2D, Math.max(clearDistance, 18), decayDistance);
    }

    /** The loss of free space. */
    private static double atOneMetre(double fc) {
        return 20 * lg(40 * Math.PI * fc / 3);
    }
}
