package io.chanfield.api;

import io.chanfield.internal.Require;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;

/**
 * An isotropic autocorrelation function (ACF): the correlation of a field's values at two points, by their distance.
 *
 * <p>Its <i>decorrelation distance</i> d is where it first falls to 1/e, and lies between 1e-6 and 1e9 m. Instances are
 * immutable values.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take @serial on a class.
public final class Acf implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double ONE_OVER_E = StrictMath.exp(-1);
    private static final double[] NO_SAMPLES = {};

    /** The shape of an ACF, for a distance r and the decorrelation distance d. */
    public enum Kind {
        /** exp(-r/d), as in TR 38.901 (7.4-5). */
        EXPONENTIAL,
        /** exp(-r²/d²). */
        GAUSSIAN,
        /** Gaussian up to d and exponential beyond, as in Jaeckel et al. (2018). */
        COMBINED,
        /** Straight lines between samples, and 0 beyond the last. */
        SAMPLED
    }

    private final Kind kind;
    private final double decorrelationDistance;
    private final double[] distances;
    private final double[] correlations;

    private Acf(Kind kind, double decorrelationDistance, double[] distances, double[] correlations) {
        this.kind = kind;
        this.decorrelationDistance = checked(decorrelationDistance);
        this.distances = distances;
        this.correlations = correlations;
    }

    /**
     * Returns the ACF of TR 38.901, exp(-r/d).
     *
     * @param decorrelationDistance d, in metres
     * @return the ACF
     */
    public static Acf exponential(double decorrelationDistance) {
        return new Acf(Kind.EXPONENTIAL, decorrelationDistance, NO_SAMPLES, NO_SAMPLES);
    }

    /**
     * Returns exp(-r²/d²), whose fields are smooth.
     *
     * @param decorrelationDistance d, in metres
     * @return the ACF
     */
    public static Acf gaussian(double decorrelationDistance) {
        return new Acf(Kind.GAUSSIAN, decorrelationDistance, NO_SAMPLES, NO_SAMPLES);
    }

    /**
     * Returns the ACF that is Gaussian up to d and exponential beyond. It is not quite positive definite, so a field
     * can only come close to it.
     *
     * @param decorrelationDistance d, in metres
     * @return the ACF
     */
    public static Acf combined(double decorrelationDistance) {
        return new Acf(Kind.COMBINED, decorrelationDistance, NO_SAMPLES, NO_SAMPLES);
    }

    /**
     * Returns an ACF that runs in straight lines through the samples, and is 0 beyond the last. Both arrays are copied.
     *
     * @param distances in metres: from 0, strictly increasing, evenly spaced or not
     * @param correlations one for each distance, between -1 and 1: the first is 1, and at least one is 1/e or less
     * @return the ACF
     */
    public static Acf sampled(double[] distances, double[] correlations) {
        double[] r = copyWithoutNegativeZero("distances", distances);
        double[] rho = copyWithoutNegativeZero("correlations", correlations);
        Require.length("correlations", rho.length, r.length, "distance");
        Require.between("the number of samples", r.length, 2, 1_000_000);
        for (int i = 0; i < r.length; i++) {
            Require.acfSample(i, i == 0 ? 0 : r[i - 1], r[i], rho[i]);
        }
        return new Acf(Kind.SAMPLED, firstFallToOneOverE(r, rho), r, rho);
    }

    /** {@return the shape of this ACF} */
    public Kind kind() {
        return kind;
    }

    /** {@return the distance at which the correlation first falls to 1/e, in metres} */
    public double decorrelationDistance() {
        return decorrelationDistance;
    }

    /** {@return a copy of the sampled distances in metres, empty unless the kind is {@link Kind#SAMPLED}} */
    public double[] sampledDistances() {
        return distances.clone();
    }

    /** {@return a copy of the sampled correlations, empty unless the kind is {@link Kind#SAMPLED}} */
    public double[] sampledCorrelations() {
        return correlations.clone();
    }

    /**
     * Returns the correlation of two points.
     *
     * @param distance between the points, in metres, not negative
     * @return the correlation, between -1 and 1
     */
    public double correlation(double distance) {
        double lag = Require.notNegative("distance", distance) / decorrelationDistance;
        return switch (kind) {
            case EXPONENTIAL -> StrictMath.exp(-lag);
            case GAUSSIAN -> StrictMath.exp(-lag * lag);
            case COMBINED -> StrictMath.exp(lag < 1 ? -lag * lag : -lag);
            case SAMPLED -> interpolate(distance + 0.0);
        };
    }

    /**
     * Returns the same shape, stretched.
     *
     * @param metres the new decorrelation distance; a sampled ACF meets it to within rounding
     * @return the stretched ACF
     */
    public Acf withDecorrelationDistance(double metres) {
        checked(metres);
        if (kind != Kind.SAMPLED) {
            return new Acf(kind, metres, NO_SAMPLES, NO_SAMPLES);
        }
        return sampled(
                Arrays.stream(distances)
                        .map(r -> r / decorrelationDistance * metres)
                        .toArray(),
                correlations);
    }

    /** Folds everything that tells this ACF from another into the key of a random stream. */
    long foldInto(long key) {
        long folded = RandomStream.fold(RandomStream.fold(key, kind.name()), decorrelationDistance);
        for (int i = 0; i < distances.length; i++) {
            folded = RandomStream.fold(RandomStream.fold(folded, distances[i]), correlations[i]);
        }
        return folded;
    }

    private double interpolate(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return correlations[found];
        }
        int above = -found - 1;
        if (above == distances.length) {
            return 0;
        }
        double share = (distance - distances[above - 1]) / (distances[above] - distances[above - 1]);
        return correlations[above - 1] + share * (correlations[above] - correlations[above - 1]);
    }

    private static double firstFallToOneOverE(double[] r, double[] rho) {
        for (int i = 1; i < r.length; i++) {
            if (rho[i] <= ONE_OVER_E) {
                return r[i - 1] + (r[i] - r[i - 1]) * (rho[i - 1] - ONE_OVER_E) / (rho[i - 1] - rho[i]);
            }
        }
        throw new IllegalArgumentException("correlations must fall to 1/e (0.368), which sets the decorrelation"
                + " distance, but the last is " + rho[rho.length - 1] + "; add samples at larger distances");
    }

    private static double checked(double decorrelationDistance) {
        return Require.between("decorrelationDistance", decorrelationDistance, 1e-6, 1e9);
    }

    private static double[] copyWithoutNegativeZero(String name, double[] values) {
        return Arrays.stream(Require.present(name, values)).map(v -> v + 0.0).toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Acf acf
                && kind == acf.kind
                && decorrelationDistance == acf.decorrelationDistance
                && Arrays.equals(distances, acf.distances)
                && Arrays.equals(correlations, acf.correlations);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(foldInto(0));
    }

    @Override
    public String toString() {
        String samples = kind == Kind.SAMPLED ? ", " + distances.length + " samples" : "";
        return kind.name().toLowerCase(Locale.ROOT) + "(" + decorrelationDistance + " m" + samples + ")";
    }

    private Object writeReplace() {
        return new Stored(Stored.VERSION, kind.name(), decorrelationDistance, distances, correlations);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("an Acf is read from its stored form");
    }

    /** The serial form. Users keep it in files, so its name and components stay. */
    @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
    private record Stored(int version, String kind, double distance, double[] distances, double[] correlations)
            implements Serializable {
        static final int VERSION = 1;

        private Object readResolve() throws InvalidObjectException {
            Require.serialVersion("Acf", version, VERSION);
            Kind shape = Kind.valueOf(kind);
            return shape == Kind.SAMPLED
                    ? sampled(distances, correlations)
                    : new Acf(shape, distance, NO_SAMPLES, NO_SAMPLES);
        }
    }
}
