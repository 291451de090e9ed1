package io.chanfield.demo.network;

import io.chanfield.demo.math.Logs;
import io.chanfield.internal.Require;

/** What one terminal receives from all sectors. The strongest serves it, and all others interfere at full power. */
public final class Reception {
    /** At 290 K. */
    private static final double NOISE_DBM_PER_HZ = -174;

    private final double[] gainsDb;
    private final int serving;

    /** Over the serving sector's power. */
    private final double interference;

    private Reception(double[] gainsDb) {
        this.gainsDb = gainsDb;
        int best = 0;
        for (int sector = 0; sector < gainsDb.length; sector++) {
            Require.between("a gain in dB", gainsDb[sector], Double.NEGATIVE_INFINITY, Double.MAX_VALUE);
            best = gainsDb[sector] > gainsDb[best] ? sector : best;
        }
        serving = best;
        double sum = 0;
        for (int sector = 0; sector < gainsDb.length; sector++) {
            sum += sector == serving ? 0 : Logs.fromDb(gainsDb[sector] - gainsDb[serving]);
        }
        interference = sum;
    }

    /**
     * Returns the reception for gains that you have worked out yourself.
     *
     * @param gainsDb from each sector, antennas included, in dB
     * @return the reception
     */
    public static Reception of(double... gainsDb) {
        Require.between("the number of gains", Require.present("gainsDb", gainsDb).length, 1, Integer.MAX_VALUE);
        return new Reception(gainsDb.clone());
    }

    /** {@return the place of the sector with the largest gain, from 0; the first, if several have it} */
    public int serving() {
        return serving;
    }

    /**
     * Returns the gain from one sector.
     *
     * @param sector its place, from 0
     * @return in dB
     */
    public double gainDb(int sector) {
        return gainsDb[Require.between("sector", sector, 0, gainsDb.length - 1)];
    }

    /** {@return the gain from the serving sector, in dB} */
    public double couplingGainDb() {
        return gainsDb[serving];
    }

    /** {@return the serving sector's power over that of all others, in dB; infinite if there are none} */
    public double sirDb() {
        return -10 * Logs.lg(interference);
    }

    /**
     * Returns the serving sector's power over that of all others and the noise.
     *
     * @param powerDbm what each sector transmits, in dBm
     * @param bandwidthHz over which the noise of -174 dBm/Hz counts, in Hz
     * @param noiseFigureDb the terminal's, in dB
     * @return in dB
     */
    public double sinrDb(double powerDbm, double bandwidthHz, double noiseFigureDb) {
        double noiseDbm = NOISE_DBM_PER_HZ
                + 10 * Logs.lg(Require.between("bandwidthHz", bandwidthHz, 1.0, 1e12))
                + Require.notNegative("noiseFigureDb", noiseFigureDb);
        return -10
                * Logs.lg(
                        interference + Logs.fromDb(noiseDbm - Require.finite("powerDbm", powerDbm) - couplingGainDb()));
    }
}
