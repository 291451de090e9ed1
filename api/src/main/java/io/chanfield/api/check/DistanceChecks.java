package io.chanfield.api.check;

import io.chanfield.api.Acf;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Whether a field has the decorrelation distance that was asked for. An exponential with correlation ρ at the lag d has the
 * distance -d / ln ρ. The checks give that as a multiple of d, whose standard error near 1 is e times that of ρ.
 */
record DistanceChecks(Slice field) {
    /** The allowance for the error of a method, and the standard error to reach, as shares of the distance. */
    private record Precision(double allowance, double standardError) {}

    /**
     * The tolerance is then at most 0.04 + 4.5 * 0.0095 = 0.083. A distance that is off by 15 % gives 1 / 1.15 = 0.87 at
     * the nearest, which is 5 standard errors beyond that: it passes with a chance of 3e-7.
     */
    private static final Precision FINE = new Precision(0.04, 0.0095);

    /** The tolerance is then at most 0.1 + 4.5 * 0.05 = 0.33. A cap or floor within that of one distance is far beyond it at the next. */
    private static final Precision COARSE = new Precision(0.1, 0.05);

    /** In metres. The outermost show any cap or floor, and the others show where it is, also if those are refused. */
    private static final double[] DISTANCES = {0.001, 0.3, 3, 37, 120, 1500, 20_000, 1_000_000};

    static Stream<Acf> acfs() {
        return Arrays.stream(DISTANCES).mapToObj(Acf::exponential);
    }

    /** As in a check's name: 0.001 m, 120 m. */
    static String metres(double length) {
        return BigDecimal.valueOf(length).stripTrailingZeros().toPlainString() + " m";
    }

    void alongEachAxis(Findings findings) {
        Lattice lattice = Lattice.byAxis(field, Probes.ACF, Probes.D, FINE.standardError() / Math.E);
        for (int axis = 0; axis < field.dimensions(); axis++) {
            String along = " along " + Slice.AXES.get(axis);
            report(findings, along, Probes.D, lattice.alongAxes().get(axis), FINE, along + ": is it scaled");
        }
    }

    void overTheRange(Findings findings) {
        for (double distance : DISTANCES) {
            findings.optionalSection("d = " + metres(distance), at -> {
                Lattice lattice =
                        Lattice.overall(field, Acf.exponential(distance), distance, COARSE.standardError() / Math.E);
                String fault = lattice.overall().value() < 1 / Math.E ? "capped" : "floored";
                report(at, "", distance, lattice.overall(), COARSE, ": is it " + fault + " or scaled");
            });
        }
    }

    private static void report(
            Findings findings,
            String along,
            double asked,
            Lattice.Mean correlation,
            Precision wanted,
            String question) {
        double rho = correlation.value();
        double ratio = rho <= 0 ? 0 : rho >= 1 ? Double.POSITIVE_INFINITY : -1 / StrictMath.log(rho);
        // Far from 1 the correlation is too near to 0 or 1 to give more than a bound.
        String found = ratio < 0.4
                ? "less than half of that"
                : ratio > 10 ? "many times that" : "about " + Findings.rounded(ratio * asked) + " m";
        findings.failingWith("asked for a decorrelation distance of " + metres(asked) + ", the field has " + found
                        + question + ", or is the variance not 1?")
                .estimate(
                        "decorrelation distance" + along + ", as a multiple of d",
                        ratio,
                        1,
                        wanted.allowance(),
                        Math.E * correlation.standardError(),
                        wanted.standardError());
    }
}
