package io.chanfield.demo.propagation;

import static io.chanfield.demo.propagation.Logs.lg;

import io.chanfield.demo.tables.ParameterTable;

/** The five kinds of InF. */
public final class IndoorFactory implements Indoor {
    /** Sparse or dense clutter with a low or high site, or both ends high. */
    public enum Kind {
        SL,
        DL,
        SH,
        DH,
        HH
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
    public double losProbability(double distance, Geometry link) {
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
}
