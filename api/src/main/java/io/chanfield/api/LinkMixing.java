package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The links that need nothing from a provider but fields. Sum-law and reciprocal links have one form: two standard
 * normal terms, added and divided by the deviation of their sum.
 */
final class LinkMixing {
    private static final LinkSource INDEPENDENT = (xt, yt, zt, xr, yr, zr) -> Math.sqrt(2);

    @FunctionalInterface
    private interface Rows {
        void write(Positions tx, Positions rx, double[][] out);
    }

    @FunctionalInterface
    private interface Single {
        double[] at(double xt, double yt, double zt, double xr, double yr, double zr);
    }

    private record Bank(int size, Single single, Rows rows) implements LinkBank {
        @Override
        public double[] normal(double xt, double yt, double zt, double xr, double yr, double zr) {
            Positions.check(xt, yt, zt, xr, yr, zr);
            return single.at(xt, yt, zt, xr, yr, zr);
        }

        @Override
        public void normal(Positions tx, Positions rx, double[][] out) {
            Positions.checkEnds(tx, rx);
            tx.checkOutput(out, size);
            rows.write(tx, rx, out);
        }
    }

    private record Link(LinkSource single, Rows rows) implements LinkSource {
        @Override
        public double normal(double xt, double yt, double zt, double xr, double yr, double zr) {
            Positions.check(xt, yt, zt, xr, yr, zr);
            return single.normal(xt, yt, zt, xr, yr, zr);
        }

        @Override
        public void normal(Positions tx, Positions rx, double[] out) {
            Positions.checkEnds(tx, rx);
            tx.checkOutput(out);
            rows.write(tx, rx, new double[][] {out});
        }
    }

    private LinkMixing() {}

    static LinkSource link(SpatialConsistencyProvider provider, LinkSpec spec) {
        if (Require.present("spec", spec).law() == JointLaw.PRODUCT) {
            throw new UnsupportedOperationException("provider " + provider.name() + " has no product law for links;"
                    + " use withLaw(JointLaw.SUM), or a provider with PRODUCT_LINKS such as sos");
        }
        CorrelatedRandomSource tx = provider.source(spec.txField());
        return spec.isReciprocal() ? sum(tx, tx, deviation(spec, 1)) : sum(tx, provider.source(spec.rxField()));
    }

    static LinkBank bank(SpatialConsistencyProvider provider, LinkSpec spec, int variables) {
        Require.between("variables", variables, 1, SourceBank.MAX_SIZE);
        if (Require.present("spec", spec).law() == JointLaw.PRODUCT) {
            List<LinkSource> links = IntStream.range(0, variables)
                    .mapToObj(v -> provider.link(spec.variable(v)))
                    .toList();
            return new Bank(
                    variables,
                    (xt, yt, zt, xr, yr, zr) -> links.stream()
                            .mapToDouble(link -> link.normal(xt, yt, zt, xr, yr, zr))
                            .toArray(),
                    (tx, rx, out) -> IntStream.range(0, variables)
                            .forEach(v -> links.get(v).normal(tx, rx, out[v])));
        }
        SourceBank first = provider.bank(spec.txField(), variables);
        SourceBank second = spec.isReciprocal() ? first : provider.bank(spec.rxField(), variables);
        LinkSource deviation = spec.isReciprocal() ? deviation(spec, 1) : INDEPENDENT;
        return new Bank(
                variables,
                (xt, yt, zt, xr, yr, zr) -> add(
                        first.normal(xt, yt, zt), second.normal(xr, yr, zr), deviation.normal(xt, yt, zt, xr, yr, zr)),
                add((tx, rx, out) -> first.normal(tx, out), (tx, rx, out) -> second.normal(rx, out), deviation));
    }

    static LinkSource sum(CorrelatedRandomSource tx, CorrelatedRandomSource rx) {
        return sum(tx, rx, INDEPENDENT);
    }

    static LinkSource reciprocal(LinkSource directed, LinkSpec spec) {
        LinkSource deviation = deviation(spec, 2);
        return new Link(
                (xt, yt, zt, xr, yr, zr) ->
                        (directed.normal(xt, yt, zt, xr, yr, zr) + directed.normal(xr, yr, zr, xt, yt, zt))
                                / deviation.normal(xt, yt, zt, xr, yr, zr),
                add(
                        (tx, rx, out) -> directed.normal(tx, rx, out[0]),
                        (tx, rx, out) -> directed.normal(rx, tx, out[0]),
                        deviation));
    }

    static LinkBank reciprocal(LinkBank directed, LinkSpec spec) {
        LinkSource deviation = deviation(spec, 2);
        return new Bank(
                directed.size(),
                (xt, yt, zt, xr, yr, zr) -> add(
                        directed.normal(xt, yt, zt, xr, yr, zr),
                        directed.normal(xr, yr, zr, xt, yt, zt),
                        deviation.normal(xt, yt, zt, xr, yr, zr)),
                add(directed::normal, (tx, rx, out) -> directed.normal(rx, tx, out), deviation));
    }

    private static LinkSource sum(CorrelatedRandomSource first, CorrelatedRandomSource second, LinkSource deviation) {
        return new Link(
                (xt, yt, zt, xr, yr, zr) -> (first.normal(xt, yt, zt) + second.normal(xr, yr, zr))
                        / deviation.normal(xt, yt, zt, xr, yr, zr),
                add((tx, rx, out) -> first.normal(tx, out[0]), (tx, rx, out) -> second.normal(rx, out[0]), deviation));
    }

    private static Rows add(Rows first, Rows second, LinkSource deviation) {
        return (tx, rx, out) -> {
            double[][] other = new double[out.length][tx.size()];
            first.write(tx, rx, out);
            second.write(tx, rx, other);
            double[] divisor = deviation.normal(tx, rx);
            for (int v = 0; v < out.length; v++) {
                double[] row = out[v];
                double[] otherRow = other[v];
                for (int i = 0; i < row.length; i++) {
                    row[i] = (row[i] + otherRow[i]) / divisor[i];
                }
            }
        };
    }

    /** The same for one link, into the first array. */
    private static double[] add(double[] first, double[] second, double divisor) {
        for (int v = 0; v < first.length; v++) {
            first[v] = (first[v] + second[v]) / divisor;
        }
        return first;
    }

    /** The two terms of a reciprocal link have correlation ρ(|a - b|) for each end that differs between them. */
    private static LinkSource deviation(LinkSpec spec, int endsThatDiffer) {
        return (xt, yt, zt, xr, yr, zr) -> {
            double dz = spec.dimensions() == 3 ? zt - zr : 0;
            double rho = spec.txAcf().correlation(Math.sqrt((xt - xr) * (xt - xr) + (yt - yr) * (yt - yr) + dz * dz));
            // No isotropic field in a plane has a correlation under -0.403, whatever a sampled ACF asks for.
            return Math.sqrt(2 + 2 * (endsThatDiffer == 2 ? rho * rho : Math.max(rho, -0.403)));
        };
    }
}
