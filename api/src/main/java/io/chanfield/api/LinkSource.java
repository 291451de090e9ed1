package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Arrays;

/**
 * One random field over both ends of a link, in metres. Like a {@link CorrelatedRandomSource} it is a pure function of
 * the positions, with the same bits singly and in batches, and safe to share between threads.
 */
@FunctionalInterface
public interface LinkSource {

    /**
     * Returns the value of one link.
     *
     * @param xt the transmitter's x, in metres
     * @param yt the transmitter's y, in metres
     * @param zt the transmitter's z, in metres
     * @param xr the receiver's x, in metres
     * @param yr the receiver's y, in metres
     * @param zr the receiver's z, in metres
     * @return a value with mean 0 and variance 1
     */
    double normal(double xt, double yt, double zt, double xr, double yr, double zr);

    /**
     * Writes the values of a batch of links. Link i runs from point i of {@code tx} to point i of {@code rx}.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @param out receives one value for each link, and has exactly that length
     */
    default void normal(Positions tx, Positions rx, double[] out) {
        Positions.checkEnds(tx, rx);
        tx.checkOutput(out);
        Arrays.setAll(out, i -> normal(tx.x(i), tx.y(i), tx.z(i), rx.x(i), rx.y(i), rx.z(i)));
    }

    /**
     * Returns the values of a batch of links.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array with one value for each link
     */
    default double[] normal(Positions tx, Positions rx) {
        Positions.checkEnds(tx, rx);
        double[] out = new double[tx.size()];
        normal(tx, rx, out);
        return out;
    }

    /**
     * Returns Φ of the value of one link.
     *
     * @param xt the transmitter's x, in metres
     * @param yt the transmitter's y, in metres
     * @param zt the transmitter's z, in metres
     * @param xr the receiver's x, in metres
     * @param yr the receiver's y, in metres
     * @param zr the receiver's z, in metres
     * @return a uniform value, strictly between 0 and 1
     */
    default double uniform(double xt, double yt, double zt, double xr, double yr, double zr) {
        return StandardNormal.toUniform(normal(xt, yt, zt, xr, yr, zr));
    }

    /**
     * Returns Φ of the values of a batch of links.
     *
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array with one uniform value for each link
     */
    default double[] uniform(Positions tx, Positions rx) {
        return sample(StandardNormal::toUniform, tx, rx);
    }

    /**
     * Returns the values of a batch of links in another distribution.
     *
     * @param distribution the distribution wanted
     * @param tx the transmitters
     * @param rx as many receivers
     * @return a new array with one value for each link
     */
    default double[] sample(Distribution distribution, Positions tx, Positions rx) {
        Require.present("distribution", distribution);
        return Arrays.stream(normal(tx, rx)).map(distribution::fromNormal).toArray();
    }

    /**
     * Joins two fields by the sum law, (kt + kr) / sqrt(2): the 6-D process of Jaeckel et al. (2018).
     *
     * @param tx the field at the transmitter
     * @param rx an independent field at the receiver
     * @return the link
     */
    static LinkSource sum(CorrelatedRandomSource tx, CorrelatedRandomSource rx) {
        return LinkMixing.sum(Require.present("tx", tx), Require.present("rx", rx));
    }

    /**
     * For providers: makes a product-law field reciprocal, as (g(a, b) + g(b, a)) / sqrt(2 + 2 ρ(|a - b|)²).
     *
     * @param directed g, whose ends are independent
     * @param spec gives ρ and the dimensions
     * @return the reciprocal link
     */
    static LinkSource reciprocal(LinkSource directed, LinkSpec spec) {
        return LinkMixing.reciprocal(Require.present("directed", directed), Require.present("spec", spec));
    }
}
