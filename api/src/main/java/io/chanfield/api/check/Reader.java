package io.chanfield.api.check;

import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import java.util.function.BiFunction;

/**
 * A source, a link source or a bank of either, behind one set of calls. A field over one position ignores the receivers.
 *
 * @param type the class of what the provider built
 * @param single the digest of the values at one of the positions, from a call for that position alone
 * @param normal [variable][position]
 * @param uniform [variable][position]
 */
record Reader(
        Class<?> type,
        Single single,
        BiFunction<Positions, Positions, double[][]> normal,
        BiFunction<Positions, Positions, double[][]> uniform) {

    @FunctionalInterface
    interface Single {
        long at(Positions tx, Positions rx, int index);
    }

    static Reader of(CorrelatedRandomSource source) {
        return new Reader(
                source.getClass(),
                (tx, rx, i) -> Double.doubleToLongBits(source.normal(tx.x(i), tx.y(i), tx.z(i))),
                (tx, rx) -> new double[][] {source.normal(tx)},
                (tx, rx) -> new double[][] {source.uniform(tx)});
    }

    static Reader of(SourceBank bank) {
        return new Reader(
                bank.getClass(),
                (tx, rx, i) -> digest(bank.normal(tx.x(i), tx.y(i), tx.z(i))),
                (tx, rx) -> bank.normal(tx),
                (tx, rx) -> bank.uniform(tx));
    }

    static Reader of(LinkSource link) {
        return new Reader(
                link.getClass(),
                (tx, rx, i) ->
                        Double.doubleToLongBits(link.normal(tx.x(i), tx.y(i), tx.z(i), rx.x(i), rx.y(i), rx.z(i))),
                (tx, rx) -> new double[][] {link.normal(tx, rx)},
                (tx, rx) -> new double[][] {link.uniform(tx, rx)});
    }

    static Reader of(LinkBank bank) {
        return new Reader(
                bank.getClass(),
                (tx, rx, i) -> digest(bank.normal(tx.x(i), tx.y(i), tx.z(i), rx.x(i), rx.y(i), rx.z(i))),
                bank::normal,
                bank::uniform);
    }

    /** The digest of a batch of normal values. */
    long batch(Positions tx, Positions rx) {
        return digest(normal.apply(tx, rx));
    }

    /** A number that changes with any bit of the values. */
    static long digest(double[]... rows) {
        long digest = 0;
        for (double[] row : rows) {
            for (double value : row) {
                digest = Long.rotateLeft(digest, 29) * 0x9e3779b97f4a7c15L + Double.doubleToLongBits(value);
            }
        }
        return digest;
    }
}
