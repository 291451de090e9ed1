package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.math.Vector;

/**
 * The directions of a path at its two ends, each pointing away from the antenna.
 *
 * @param aodDeg the azimuth of departure, in degrees
 * @param aoaDeg the azimuth of arrival, in degrees
 * @param zodDeg the zenith angle of departure, in degrees
 * @param zoaDeg the zenith angle of arrival, in degrees
 */
public record Angles(double aodDeg, double aoaDeg, double zodDeg, double zoaDeg) {

    static final Angles ZERO = new Angles(0, 0, 0, 0);

    /** 7.5 step 1: the straight line between the ends of a link. */
    static Angles direct(Ends ends, int link) {
        return between(Vector.at(ends.departure(), link), Vector.at(ends.arrival(), link));
    }

    static Angles between(Vector departure, Vector arrival) {
        Vector out = arrival.minus(departure);
        Vector back = departure.minus(arrival);
        return ZERO.plus(out.azimuthDeg(), back.azimuthDeg(), out.zenithDeg(), back.zenithDeg());
    }

    /** Adds offsets. Azimuths wrap, and a zenith angle of 190 degrees becomes 170. */
    Angles plus(double aod, double aoa, double zod, double zoa) {
        return new Angles(
                wrap(aodDeg + aod), wrap(aoaDeg + aoa), Math.abs(wrap(zodDeg + zod)), Math.abs(wrap(zoaDeg + zoa)));
    }

    private static double wrap(double degrees) {
        if (Math.abs(degrees) < 180) {
            return degrees;
        }
        double wrapped = degrees - 360 * Math.rint(degrees / 360);
        return wrapped >= 180 ? wrapped - 360 : wrapped;
    }
}
