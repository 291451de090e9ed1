package io.chanfield.sos.table;

import io.chanfield.api.Acf;
import io.chanfield.api.RandomStream;
import io.chanfield.internal.Require;
import io.chanfield.sos.fit.Score;
import java.util.function.DoubleConsumer;

/**
 * N frequencies in cycles per decorrelation distance, so that one table serves every distance. The frequencies are the
 * model; a rotation and phases make a realisation of it. Immutable.
 */
public final class SinusoidTable {
    public static final int MIN_SINUSOIDS = 8;
    public static final int MAX_SINUSOIDS = 4096;

    private final double[][] frequencies;

    /** Takes over an array of [axis][sinusoid]. */
    SinusoidTable(double[][] frequencies) {
        this.frequencies = frequencies;
    }

    /** A way to find frequencies, as [axis][sinusoid], for an ACF with decorrelation distance 1. */
    @FunctionalInterface
    public interface Method {
        double[][] frequencies(Acf shape, int dimensions, int sinusoids, DoubleConsumer progress);
    }

    /** Runs a method, which tells {@code progress} the share that is done. */
    public static SinusoidTable fit(Method method, Acf acf, int dimensions, int sinusoids, DoubleConsumer progress) {
        Require.between("dimensions", dimensions, 1, 3);
        Require.between("sinusoids", sinusoids, MIN_SINUSOIDS, MAX_SINUSOIDS);
        return new SinusoidTable(method.frequencies(shapeOf(acf), dimensions, sinusoids, progress));
    }

    public int dimensions() {
        return frequencies.length;
    }

    public int size() {
        return frequencies[0].length;
    }

    /** In cycles per decorrelation distance. */
    public double frequency(int axis, int sinusoid) {
        return frequencies[axis][sinusoid];
    }

    /** The error of this table against an ACF of any decorrelation distance. */
    public Score score(Acf acf) {
        return Score.of(shapeOf(acf), frequencies);
    }

    /** The ASE over all directions in dB, at the lags below {@code end} decorrelation distances. */
    public double aseDbBelow(double end, Acf acf) {
        return Score.aseDbBelow(end, shapeOf(acf), frequencies);
    }

    /**
     * Turns the whole table at random, and scales it. A fixed table has a ripple that depends on direction, and tends to
     * 1/sqrt(2N) at long lags; over random rotations it averages out.
     *
     * @param axes the field's dimensions. With fewer than the table's, the field is a slice, which has the same ACF
     * @param decorrelationDistance in metres
     * @return [axis][sinusoid] in cycles per metre
     */
    public double[][] realise(int axes, double decorrelationDistance, RandomStream random) {
        double[][] rotation = Rotation.draw(dimensions(), random);
        double[][] turned = new double[axes][size()];
        for (int axis = 0; axis < axes; axis++) {
            for (int from = 0; from < dimensions(); from++) {
                double factor = rotation[axis][from] / decorrelationDistance;
                for (int n = 0; n < size(); n++) {
                    turned[axis][n] += factor * frequencies[from][n];
                }
            }
        }
        return turned;
    }

    /**
     * The ACF at decorrelation distance 1. Sampled lags are rounded to single precision, so that one measurement at two
     * scales gives one shape and is fitted once.
     */
    static Acf shapeOf(Acf acf) {
        if (Require.present("acf", acf).kind() != Acf.Kind.SAMPLED) {
            return acf.withDecorrelationDistance(1);
        }
        double[] lags = acf.sampledDistances();
        for (int i = 1; i < lags.length; i++) {
            lags[i] = Math.max(Math.nextUp(lags[i - 1]), (float) (lags[i] / acf.decorrelationDistance()));
        }
        return Acf.sampled(lags, acf.sampledCorrelations());
    }
}
