package io.chanfield.demo.study.estimate;

/**
 * How measurements scatter about their line, in units of the shadowing's variance: shadowing with an exponential ACF, and noise.
 *
 * @param metres the shadowing's decorrelation distance
 * @param noise the noise's deviation over the shadowing's. Its sign does not matter
 * @param betweenSites the correlation of two sites' shadowing at one position
 */
record Scattering(double metres, double noise, double betweenSites) {
    /** Keeps two positions that nearly coincide from making the covariance singular. */
    private static final double LEAST_NOISE = 1e-4;

    /** From the variables of the search: the logarithm of the distance, the noise, and with several sites their correlation. */
    static Scattering of(double[] variables) {
        return new Scattering(StrictMath.exp(variables[0]), variables[1], variables.length > 2 ? variables[2] : 0);
    }

    double variance() {
        return 1 + noise * noise + LEAST_NOISE;
    }

    double covariance(Measurement a, Measurement b) {
        return StrictMath.exp(-a.distanceTo(b) / metres) * (a.id().equals(b.id()) ? 1 : betweenSites);
    }
}
