package io.chanfield.demo.fields;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.RandomStream;
import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.math.Vector;
import java.util.Arrays;

/**
 * Fast fading without clusters: the power that a link has over a band, as a multiple of its mean. The method is Chanfield's own.
 * Immutable.
 *
 * <p>Under an exponential delay profile, the mean scattered power over a band has a variance v that is known in closed form. So
 * has a sum of independent Rayleigh powers whose weights fall by a ratio q = (1 - v) / (1 + v). The first of these branches
 * interferes with the direct ray.
 *
 * <p>Each branch is a sum of plane waves over position, evenly spread in azimuth. Motion so gives the Doppler spread, and nothing
 * has a state.
 */
public final class PacketFading {
    private static final int BRANCHES = 12;
    private static final int WAVES = 16;
    private static final int ALL = BRANCHES * WAVES;

    /** The sine of a wave's elevation is uniform within this of 0, which is 20 degrees. */
    private static final double RISE = 0.35;

    private static final double SCATTERER_METRES = 2;

    /** A wave vector for each wave of each branch, in turns per metre. */
    private static final class Waves {
        private final double[] x = new double[ALL];
        private final double[] y = new double[ALL];
        private final double[] z = new double[ALL];

        Waves() {}

        Waves(RandomStream random, double turnsPerMetre) {
            for (int branch = 0; branch < BRANCHES; branch++) {
                double turn = random.nextUniform();
                int[] places = random.nextPermutation(WAVES);
                for (int n = 0; n < WAVES; n++) {
                    double azimuth = 2 * Math.PI * (places[n] + turn) / WAVES;
                    double up = RISE * (2 * random.nextUniform() - 1);
                    x[branch * WAVES + n] = turnsPerMetre * Math.sqrt(1 - up * up) * StrictMath.cos(azimuth);
                    y[branch * WAVES + n] = turnsPerMetre * Math.sqrt(1 - up * up) * StrictMath.sin(azimuth);
                    z[branch * WAVES + n] = turnsPerMetre * up;
                }
            }
        }

        /** Half the sum with other waves, or with a sign of -1 half the difference. */
        Waves half(int sign, Waves other) {
            Waves half = new Waves();
            Arrays.setAll(half.x, n -> (x[n] + sign * other.x[n]) / 2);
            Arrays.setAll(half.y, n -> (y[n] + sign * other.y[n]) / 2);
            Arrays.setAll(half.z, n -> (z[n] + sign * other.z[n]) / 2);
            return half;
        }

        void add(Vector at, double[] turns) {
            double east = at.x();
            double north = at.y();
            double up = at.z();
            for (int n = 0; n < ALL; n++) {
                turns[n] += x[n] * east + y[n] * north + z[n] * up;
            }
        }

        void addMagnitude(Vector at, double[] turns) {
            double east = at.x();
            double north = at.y();
            double up = at.z();
            for (int n = 0; n < ALL; n++) {
                turns[n] += Math.abs(x[n] * east + y[n] * north + z[n] * up);
            }
        }
    }

    /** Adds to each wave's phase how far it is ahead of the direct ray at a link, in turns. */
    @FunctionalInterface
    private interface Advance {
        /** Returns the direct ray's own phase, in turns. */
        double addTo(double[] turns, Vector departure, Vector arrival);
    }

    private final double[] startTurns = new double[ALL];
    private final Advance advance;

    private PacketFading(RandomStream random, Advance advance) {
        Arrays.setAll(startTurns, n -> random.nextUniform());
        this.advance = advance;
    }

    /** Over the terminal's position. The wavelength is in metres. */
    public static PacketFading ofSite(FieldTree fields, double wavelength) {
        RandomStream random = random(fields, wavelength);
        Waves waves = new Waves(random, 1 / wavelength);
        return new PacketFading(random, (turns, site, terminal) -> {
            waves.add(terminal, turns);
            return -terminal.minus(site).length() / wavelength;
        });
    }

    /**
     * Over the terminal's position and the direction to a satellite, counted from the direct ray. Scatterers a few metres from the
     * terminal turn their waves as that direction changes.
     */
    public static PacketFading ofSky(FieldTree fields, double wavelength) {
        RandomStream random = random(fields, wavelength);
        Waves waves = new Waves(random, 1 / wavelength);
        Waves scatterers = new Waves(random, SCATTERER_METRES / wavelength);
        return new PacketFading(random, (turns, satellite, terminal) -> {
            Vector up = satellite.minus(terminal);
            waves.add(terminal, turns);
            scatterers.add(up.times(1 / up.length()), turns);
            return 0;
        });
    }

    /**
     * Over both positions p and r. A wave leaves one end along u and the other along v, and has the phase (u + v)·(p + r) / 2 +
     * |(u - v)·(p - r)| / 2. That is u·p + v·r on one side of a plane and v·p + u·r on the other, so a swap keeps the bits.
     */
    public static PacketFading ofPairs(FieldTree fields, double wavelength) {
        RandomStream random = random(fields, wavelength);
        Waves u = new Waves(random, 1 / wavelength);
        Waves v = new Waves(random, 1 / wavelength);
        Waves common = u.half(1, v);
        Waves opposed = u.half(-1, v);
        return new PacketFading(random, (turns, first, second) -> {
            common.add(first.plus(second), turns);
            opposed.addMagnitude(first.minus(second), turns);
            return -first.minus(second).length() / wavelength;
        });
    }

    /**
     * The power of a link over a band.
     *
     * @param directShare K / (K + 1)
     * @param cycles the bandwidth times the {@link #decaySeconds decay time}
     */
    public double power(Ends ends, int link, double directShare, double cycles) {
        double[] turns = startTurns.clone();
        double directTurns = advance.addTo(turns, Vector.at(ends.departure(), link), Vector.at(ends.arrival(), link));
        for (int n = 0; n < WAVES; n++) {
            turns[n] -= directTurns;
        }
        Phasors waves = new Phasors(turns, 1);
        double ratio = ratio(2 * Math.PI * cycles);
        double scattered = 0;
        double weights = 0;
        double inPhase = 0;
        for (int branch = BRANCHES - 1; branch >= 0; branch--) {
            inPhase = sum(waves.cos, branch);
            double quadrature = sum(waves.sin, branch);
            scattered = scattered * ratio + inPhase * inPhase + quadrature * quadrature;
            weights = weights * ratio + 1;
        }
        double each = (1 - directShare) / (weights * WAVES);
        return Math.max(directShare + 2 * Math.sqrt(directShare * each) * inPhase + each * scattered, 0x1p-53);
    }

    /** The time in which the scattered power falls to 1/e, if a link has this delay spread with its direct ray counted. */
    public static double decaySeconds(double spreadSeconds, double directShare) {
        return spreadSeconds / Math.sqrt(Math.max(1 - directShare * directShare, 0x1p-53));
    }

    /** q, for x = 2π times bandwidth times decay time. */
    private static double ratio(double x) {
        double variance = x < 1e-4 ? 1 - x * x / 6 : 2 * StrictMath.atan(x) / x - StrictMath.log1p(x * x) / (x * x);
        return (1 - variance) / (1 + variance);
    }

    private static double sum(double[] values, int branch) {
        double even = 0;
        double odd = 0;
        for (int n = 0; n < WAVES; n += 2) {
            even += values[branch * WAVES + n];
            odd += values[branch * WAVES + n + 1];
        }
        return even + odd;
    }

    /** The waves follow from one value of the provider's, so each site and each carrier has its own. */
    private static RandomStream random(FieldTree fields, double wavelength) {
        double drawn = fields.named("packet fading").field(1).at(Ends.ORIGIN)[0];
        long key = RandomStream.hash(Double.doubleToLongBits(drawn), Double.doubleToLongBits(wavelength));
        return FieldSpec.planar(Acf.exponential(1), key).random("packet fading");
    }
}
