package io.chanfield.demo.propagation;

import static io.chanfield.demo.math.Logs.lg;

import io.chanfield.demo.tables.ParameterTable;
import java.util.function.ToDoubleFunction;

/** The five kinds of InF. */
public final class IndoorFactory implements Indoor {
    /** Sparse or dense clutter with a low or high site, or both ends high. */
    public enum Kind {
        SL(5.7),
        DL(7.2),
        SH(5.9),
        DH(4),
        HH(0);

        /** Table 7.4.1-1, for a pair whose heights make it of another kind than its scenario. */
        private final double nlosShadowingDb;

        Kind(double nlosShadowingDb) {
            this.nlosShadowingDb = nlosShadowingDb;
        }

        private Kind withSite(boolean high) {
            return switch (this) {
                case SL, SH -> high ? SH : SL;
                case DL, DH -> high ? DH : DL;
                case HH -> HH;
            };
        }
    }

    private final Kind kind;
    private final double lgFc;
    private final double clearDistance;
    private final double clutterHeight;
    private final double volumeOverSurface;

    public IndoorFactory(Kind kind, double fc, ParameterTable table) {
        this.kind = kind;
        lgFc = lg(fc);
        clearDistance = -table.get("clutter_size") / StrictMath.log(1 - table.get("clutter_density"));
        clutterHeight = table.get("clutter_height");
        volumeOverSurface =
                0.5 / (1 / table.get("hall_length") + 1 / table.get("hall_width") + 1 / table.get("hall_height"));
    }

    @Override
    public Geometry nearestValid(Geometry link, boolean los) {
        return link.withD3DBetween(1, 600);
    }

    @Override
    public Propagation betweenTerminals() {
        return new Pair();
    }

    @Override
    public double losProbability(double distance, Geometry link) {
        return losProbability(kind, distance, link);
    }

    private double losProbability(Kind kind, double distance, Geometry link) {
        boolean highSite = kind == Kind.SH || kind == Kind.DH;
        if (kind == Kind.HH || (highSite && link.hUt() >= clutterHeight)) {
            return 1;
        }
        // A site that stands above the clutter lifts a part of the path out of it.
        double lift = highSite ? Math.max(1, (link.hBs() - link.hUt()) / (clutterHeight - link.hUt())) : 1;
        return StrictMath.exp(-distance / (clearDistance * lift));
    }

    @Override
    public double pathLossDb(Geometry link, boolean los, double uniform) {
        return pathLossDb(kind, link, los);
    }

    private double pathLossDb(Kind kind, Geometry link, boolean los) {
        double lgD = lg(link.d3D());
        double direct = 31.84 + 21.5 * lgD + 19 * lgFc;
        if (los) {
            return direct;
        }
        double sparseLow = 33 + 25.5 * lgD;
        double blocked = switch (kind) {
            case SL -> sparseLow;
            case DL -> Math.max(sparseLow, 18.6 + 35.7 * lgD);
            case SH -> 32.4 + 23 * lgD;
            default -> 33.63 + 21.9 * lgD;
        };
        return Math.max(direct, blocked + 20 * lgFc);
    }

    @Override
    public double losCorrelationDistance(ParameterTable table) {
        return table.get("clutter_size") / 2;
    }

    /** Table 7.5-6, part 3. */
    @Override
    public LinkParameters parameters(LinkParameters tabulated) {
        double clear = lg(26 * volumeOverSurface + 14) - 9.35;
        double blocked = lg(30 * volumeOverSurface + 32) - 9.44;
        return tabulated.orElse("mu_lgDS", link -> link.los() ? clear : blocked);
    }

    /** Two robots in the clutter have the formulas of a low site. If the higher one is above it, it is a high site. */
    private final class Pair implements Indoor {
        @Override
        public Geometry nearestValid(Geometry link, boolean los) {
            return IndoorFactory.this.nearestValid(link, los);
        }

        @Override
        public double losProbability(double distance, Geometry link) {
            return IndoorFactory.this.losProbability(kind(link), distance, link.swapped());
        }

        @Override
        public double pathLossDb(Geometry link, boolean los, double uniform) {
            return IndoorFactory.this.pathLossDb(kind(link), link, los);
        }

        @Override
        public double losCorrelationDistance(ParameterTable table) {
            return IndoorFactory.this.losCorrelationDistance(table);
        }

        @Override
        public LinkParameters parameters(LinkParameters tabulated) {
            ToDoubleFunction<Situation> own = tabulated.get("sigma_SF");
            return IndoorFactory.this
                    .parameters(tabulated)
                    .with(
                            "sigma_SF",
                            link -> link.los() || kind(link.valid()) == kind
                                    ? own.applyAsDouble(link)
                                    : kind(link.valid()).nlosShadowingDb);
        }

        private Kind kind(Geometry link) {
            return kind.withSite(link.hUt() > clutterHeight);
        }
    }
}
