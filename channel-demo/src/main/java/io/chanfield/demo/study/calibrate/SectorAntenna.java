package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Angles;

/** Elements of Table 7.3-1 at half a wavelength, tilted to 102 degrees, in sectors that face 30, 150 and 270 degrees. */
record SectorAntenna(int rows, int columns) {
    /** Table 7.8-1. */
    static final SectorAntenna COLUMN = new SectorAntenna(10, 1);

    /** Port 0 of config 1 in Table 7.8-2. */
    static final SectorAntenna PANEL = new SectorAntenna(4, 4);

    private static final double TILT = Math.toRadians(102);

    /** The gain of the best sector along a path, in dBi. */
    double bestSectorDb(Angles path) {
        double zenith = Math.toRadians(path.zodDeg());
        double best = Double.NEGATIVE_INFINITY;
        for (int boresight = 30; boresight < 360; boresight += 120) {
            double azimuthDeg = Math.IEEEremainder(path.aodDeg() - boresight, 360);
            double elementDb =
                    8 - Math.min(30, 12 * (Math.pow((path.zodDeg() - 90) / 65, 2) + Math.pow(azimuthDeg / 65, 2)));
            double array = arrayGain(rows, Math.cos(zenith) - Math.cos(TILT))
                    * arrayGain(columns, Math.sin(zenith) * Math.sin(Math.toRadians(azimuthDeg)));
            best = Math.max(best, elementDb + 10 * Math.log10(array));
        }
        return best;
    }

    private static double arrayGain(int elements, double directionCosine) {
        double halfPhase = Math.PI / 2 * directionCosine;
        return halfPhase == 0 ? elements : Math.pow(Math.sin(elements * halfPhase) / Math.sin(halfPhase), 2) / elements;
    }
}
