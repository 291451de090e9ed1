package io.chanfield.demo.model;

import io.chanfield.demo.math.Logs;
import java.util.OptionalDouble;

/**
 * The seven cross-correlated large-scale parameters of a link (7.5 step 4).
 *
 * @param sfDb the shadow fading, in dB; positive means more received power
 * @param kDb the Ricean K-factor in dB, if the link has a direct ray. With soft LOS, an NLOS link has one too
 * @param dsSeconds the delay spread, in seconds
 * @param asdDeg the azimuth spread of departure, at most 104 degrees
 * @param asaDeg the azimuth spread of arrival, at most 104 degrees
 * @param zsdDeg the zenith spread of departure, at most 52 degrees
 * @param zsaDeg the zenith spread of arrival, at most 52 degrees
 */
public record LargeScale(
        double sfDb, OptionalDouble kDb, double dsSeconds, double asdDeg, double asaDeg, double zsdDeg, double zsaDeg) {

    /** {@return the direct ray's share of the link's power: K / (K + 1), or 0 without a K-factor} */
    public double directShare() {
        return kDb.isPresent() ? 1 / (1 + Logs.fromDb(-kDb.getAsDouble())) : 0;
    }

    LargeScale withK(OptionalDouble db) {
        return new LargeScale(sfDb, db, dsSeconds, asdDeg, asaDeg, zsdDeg, zsaDeg);
    }

    LargeScale withDs(double seconds) {
        return new LargeScale(sfDb, kDb, seconds, asdDeg, asaDeg, zsdDeg, zsaDeg);
    }

    LargeScale withShadowing(double db) {
        return new LargeScale(db, kDb, dsSeconds, asdDeg, asaDeg, zsdDeg, zsaDeg);
    }
}
