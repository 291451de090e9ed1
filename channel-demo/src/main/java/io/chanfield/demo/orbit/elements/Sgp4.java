package io.chanfield.demo.orbit.elements;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;

import java.time.Instant;
import java.util.Optional;

/**
 * The near-Earth model SGP4, by the equations of Spacetrack Report 3 (Hoots and Roehrich) and with its symbols, on WGS 72. Lengths are
 * in Earth radii and times in minutes. Deep-space orbits get the same equations, without the Sun, the Moon and the resonances.
 */
public final class Sgp4 {
    private static final double RADIUS_KM = 6378.135;
    private static final double KE = 60 / Math.sqrt(RADIUS_KM * RADIUS_KM * RADIUS_KM / 398_600.8);
    private static final double J2 = 0.001082616;
    private static final double J3_OVER_J2 = -0.00000253881 / J2;
    private static final double J4 = -0.00000165597;
    private static final Instant J2000 = Instant.parse("2000-01-01T12:00:00Z");

    private final Elements elements;
    private final double inclination;
    private final double theta;
    private final double sinI;

    // The semi-major axis and the mean motion, without the part of J2 that a TLE's mean motion includes.
    private final double a0;
    private final double n0;

    // The steady rates from gravity.
    private final double anomalyRate;
    private final double perigeeRate;
    private final double nodeRate;

    // Drag. The higher orders are 0 for a low perigee and in deep space.
    private final double eta;
    private final double c1;
    private final double c4;
    private final double c5;
    private final double d2;
    private final double d3;
    private final double d4;
    private final double nodeDrag;
    private final double perigeeDrag;
    private final double anomalyDrag;

    public Sgp4(Elements elements) {
        this.elements = elements;
        double e = elements.eccentricity();
        inclination = Math.toRadians(elements.inclinationDeg());
        theta = cos(inclination);
        sinI = sin(inclination);
        double theta2 = theta * theta;
        double beta2 = 1 - e * e;

        double kozai = elements.revolutionsADay() * 2 * Math.PI / 1440;
        double a1 = pow(KE / kozai, 2.0 / 3);
        double oblateness = 0.75 * J2 * (3 * theta2 - 1) / (beta2 * Math.sqrt(beta2));
        double delta1 = oblateness / (a1 * a1);
        double first = a1 * (1 - delta1 / 3 - delta1 * delta1 - 134.0 / 81 * delta1 * delta1 * delta1);
        n0 = kozai / (1 + oblateness / (first * first));
        a0 = pow(KE / n0, 2.0 / 3);

        double overP2 = 1 / (a0 * a0 * beta2 * beta2);
        double byJ2 = 1.5 * J2 * overP2 * n0;
        double byJ2Squared = 0.5 * byJ2 * J2 * overP2;
        double byJ4 = -15.0 / 32 * J4 * overP2 * overP2 * n0;
        anomalyRate = n0
                + Math.sqrt(beta2)
                        * (byJ2 / 2 * (3 * theta2 - 1) + byJ2Squared / 16 * (13 - 78 * theta2 + 137 * theta2 * theta2));
        perigeeRate = byJ2 / 2 * (5 * theta2 - 1)
                + byJ2Squared / 16 * (7 - 114 * theta2 + 395 * theta2 * theta2)
                + byJ4 * (3 - 36 * theta2 + 49 * theta2 * theta2);
        nodeRate = theta * (-byJ2 + byJ2Squared / 2 * (4 - 19 * theta2) + 2 * byJ4 * (3 - 7 * theta2));

        double perigeeKm = (a0 * (1 - e) - 1) * RADIUS_KM;
        double sKm = Math.max(20, Math.min(78, perigeeKm - 78));
        double s = 1 + sKm / RADIUS_KM;
        double xi = 1 / (a0 - s);
        eta = a0 * e * xi;
        double eta2 = eta * eta;
        double psi2 = Math.abs(1 - eta2);
        double density = pow((120 - sKm) / RADIUS_KM * xi, 4);
        double scale = density / pow(psi2, 3.5);
        double perigee = Math.toRadians(elements.perigeeDeg());
        c1 = elements.drag()
                * scale
                * n0
                * (a0 * (1 + 1.5 * eta2 + e * eta * (4 + eta2))
                        + 0.375 * J2 * xi / psi2 * (3 * theta2 - 1) * (8 + 3 * eta2 * (8 + eta2)));
        double flattened = 3 * (1 - 3 * theta2) * (1 - 2 * e * eta + eta2 * (1.5 - 0.5 * e * eta))
                + 0.75 * (1 - theta2) * (2 * eta2 - e * eta * (1 + eta2)) * cos(2 * perigee);
        c4 = 2
                * n0
                * scale
                * a0
                * beta2
                * (eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2) - J2 * xi / (a0 * psi2) * flattened);
        nodeDrag = -3.5 * beta2 * byJ2 * theta * c1;

        boolean whole = perigeeKm >= 220 && !elements.isDeepSpace();
        boolean eccentric = whole && e > 1e-4;
        c5 = whole ? 2 * scale * a0 * beta2 * (1 + 2.75 * (eta2 + e * eta) + e * eta * eta2) : 0;
        d2 = whole ? 4 * a0 * xi * c1 * c1 : 0;
        d3 = (17 * a0 + s) * d2 * xi * c1 / 3;
        d4 = d2 * xi * c1 / 6 * a0 * xi * (221 * a0 + 31 * s) * c1;
        perigeeDrag = eccentric ? -2 * elements.drag() * density * xi * J3_OVER_J2 * n0 * sinI / e * cos(perigee) : 0;
        anomalyDrag = eccentric ? -2.0 / 3 * density * elements.drag() / (e * eta) : 0;
    }

    /** Earth-fixed. It is empty once drag has brought the satellite down. */
    public Optional<Motion> at(Instant time) {
        double t = Motion.secondsBetween(elements.epoch(), time) / 60;
        double anomaly0 = Math.toRadians(elements.anomalyDeg());
        double steady = anomaly0 + anomalyRate * t;
        double shift = perigeeDrag * t + anomalyDrag * (cube(1 + eta * cos(steady)) - cube(1 + eta * cos(anomaly0)));
        double anomaly = steady + shift;
        double perigee = Math.toRadians(elements.perigeeDeg()) + perigeeRate * t - shift;
        double node = Math.toRadians(elements.nodeDeg()) + (nodeRate + nodeDrag * t) * t;
        double shrunk = 1 - t * (c1 + t * (d2 + t * (d3 + t * d4)));
        double e = elements.eccentricity() - elements.drag() * (c4 * t + c5 * (sin(anomaly) - sin(anomaly0)));
        double higher = d2 == 0
                ? 0
                : d2
                        + 2 * c1 * c1
                        + t
                                * (0.25 * (3 * d3 + c1 * (12 * d2 + 10 * c1 * c1))
                                        + t
                                                * 0.2
                                                * (3 * d4
                                                        + 12 * c1 * d3
                                                        + 6 * d2 * d2
                                                        + 15 * c1 * c1 * (2 * d2 + c1 * c1)));
        double gained = n0 * t * t * (1.5 * c1 + t * higher);
        if (!(shrunk > 0 && e < 1 && e >= -0.001)) {
            return Optional.empty();
        }
        return osculating(
                a0 * shrunk * shrunk, Math.max(e, 1e-6), perigee, anomaly + gained + perigee, node - siderealRad(time));
    }

    /** Adds the long and the short periods to mean elements. The latitude is the mean anomaly plus the perigee. */
    private Optional<Motion> osculating(double a, double e, double perigee, double meanLatitude, double node) {
        double byJ3 = -J3_OVER_J2 * sinI / (a * (1 - e * e));
        double ax = e * cos(perigee);
        double ay = e * sin(perigee) + byJ3 / 2;
        double latitude = Math.IEEEremainder(
                meanLatitude + byJ3 / 4 * ax * (3 + 5 * theta) / Math.max(1 + theta, 1.5e-12), 2 * Math.PI);

        // Kepler's equation, for the eccentric anomaly plus the perigee.
        double angle = latitude;
        double step = 1;
        for (int i = 0; i < 20 && Math.abs(step) > 1e-12; i++) {
            double sine = sin(angle);
            double cosine = cos(angle);
            step = (latitude - ay * cosine + ax * sine - angle) / (1 - ax * cosine - ay * sine);
            angle += Math.max(-0.95, Math.min(step, 0.95));
        }
        double sine = sin(angle);
        double cosine = cos(angle);
        double eSin = ax * sine - ay * cosine;
        double beta = Math.sqrt(1 - ax * ax - ay * ay);
        double p = a * beta * beta;
        double r = a * (1 - ax * cosine - ay * sine);
        double sinU = a / r * (sine - ay - ax * eSin / (1 + beta));
        double cosU = a / r * (cosine - ax + ay * eSin / (1 + beta));
        double sin2u = 2 * sinU * cosU;
        double cos2u = 1 - 2 * sinU * sinU;

        double theta2 = theta * theta;
        double k = 0.5 * J2 / p;
        double overA = 1 / (a * Math.sqrt(a));
        double radius = r * (1 - 1.5 * k / p * beta * (3 * theta2 - 1)) + 0.5 * k * (1 - theta2) * cos2u;
        double outward = Math.sqrt(a) * eSin / r - overA * k * (1 - theta2) * sin2u;
        double onward = Math.sqrt(p) / r + overA * k * ((1 - theta2) * cos2u + 1.5 * (3 * theta2 - 1));
        double speed = 1000 * RADIUS_KM * KE / 60;
        if (!(radius >= 1)) {
            return Optional.empty();
        }
        return Optional.of(Motion.inOrbit(
                        node + 1.5 * k / p * theta * sin2u,
                        inclination + 1.5 * k / p * theta * sinI * cos2u,
                        StrictMath.atan2(sinU, cosU) - 0.25 * k / p * (7 * theta2 - 1) * sin2u,
                        1000 * RADIUS_KM * radius,
                        speed * outward,
                        speed * onward)
                .overTheGround());
    }

    /** The Greenwich mean sidereal time of 1982. */
    private static double siderealRad(Instant time) {
        double seconds = Motion.secondsBetween(J2000, time);
        double centuries = seconds / (36_525 * 86_400.0);
        double sidereal = 67_310.54841
                + seconds % 86_400
                + centuries * (8_640_184.812866 + centuries * (0.093104 - 6.2e-6 * centuries));
        return sidereal % 86_400 * (Math.PI / 43_200);
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
