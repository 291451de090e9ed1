package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Arrays;

/** Many independent fields over both ends of a link, with the guarantees of a {@link SourceBank}. */
public interface LinkBank {

    /** {@return the number of variables} */
    int size();

    /**
     * Writes every variable's standard normal value for a batch of links.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @param out receives the values as [variable][link], and has exactly that shape
     */
    void normal(Positions tx, Positions rx, double[][] out);

    /**
     * Returns every variable's standard normal value for a batch of links.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array, [variable][link]
     */
    default double[][] normal(Positions tx, Positions rx) {
        Positions.checkEnds(tx, rx);
        double[][] out = new double[size()][tx.size()];
        normal(tx, rx, out);
        return out;
    }

    /**
     * Returns every variable's standard normal value for one link. A batch is faster for each value.
     *
     * @param xt the transmitter's x, in metres
     * @param yt its y, in metres
     * @param zt its z, in metres
     * @param xr the receiver's x, in metres
     * @param yr its y, in metres
     * @param zr its z, in metres
     * @return a new array with one value for each variable
     */
    default double[] normal(double xt, double yt, double zt, double xr, double yr, double zr) {
        Positions.check(xt, yt, zt, xr, yr, zr);
        double[][] values = normal(
                Positions.of(new double[] {xt}, new double[] {yt}, new double[] {zt}),
                Positions.of(new double[] {xr}, new double[] {yr}, new double[] {zr}));
        return Arrays.stream(values).mapToDouble(row -> row[0]).toArray();
    }

    /**
     * Returns Φ of every variable for a batch of links: uniform values, strictly between 0 and 1.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array, [variable][link]
     */
    default double[][] uniform(Positions tx, Positions rx) {
        return sample(StandardNormal::toUniform, tx, rx);
    }

    /**
     * Returns every variable for a batch of links in another distribution.
     *
     * @param distribution the distribution wanted
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array, [variable][link]
     */
    default double[][] sample(Distribution distribution, Positions tx, Positions rx) {
        Require.present("distribution", distribution);
        double[][] values = normal(tx, rx);
        for (double[] row : values) {
            Arrays.setAll(row, i -> distribution.fromNormal(row[i]));
        }
        return values;
    }

    /**
     * For providers: makes every variable reciprocal, as {@link LinkSource#reciprocal} does.
     *
     * @param directed a bank whose ends are independent
     * @param spec gives the ACF and the dimensions
     * @return the reciprocal bank
     */
    static LinkBank reciprocal(LinkBank directed, LinkSpec spec) {
        return LinkMixing.reciprocal(Require.present("directed", directed), Require.present("spec", spec));
    }
}
