package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.antenna.sum.Workspace;
import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.mimo.ArrayResponse.Field;
import java.util.Arrays;

/**
 * The polarisation matrix of 7.5-22 for each ray, with the ray's amplitude. The receiver's component is the first of each two.
 * It and its products lie in the thread's {@link Workspace}, so they are good until the thread's next sum.
 */
final class Matrices {
    /** A complex number for each ray. */
    @SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
    record Products(double[] real, double[] imaginary) {
        Complex get(int ray) {
            return new Complex(real[ray], imaginary[ray]);
        }

        private Products addTimesJ(Products other) {
            for (int ray = 0; ray < real.length; ray++) {
                real[ray] -= other.imaginary[ray];
                imaginary[ray] += other.real[ray];
            }
            return this;
        }

        private void add(Phasors phases, double[] amplitudes, double[] rx, double[] tx) {
            double[] cos = phases.cos;
            double[] sin = phases.sin;
            for (int ray = 0; ray < real.length; ray++) {
                double size = amplitudes[ray] * rx[ray] * tx[ray];
                real[ray] += size * cos[ray];
                imaginary[ray] += size * sin[ray];
            }
        }
    }

    private final Workspace workspace = Workspace.cleared();
    private final double[] like;
    private final double[] cross;
    private final Phasors thetaTheta;
    private final Phasors thetaPhi;
    private final Phasors phiTheta;
    private final Phasors phiPhi;

    /** The amplitudes are those on the diagonal and off it, and the phases are as [θθ, θφ, φθ, φφ][ray]. */
    Matrices(double[] like, double[] cross, double[][] phasesRad) {
        this.like = like;
        this.cross = cross;
        thetaTheta = phasors(phasesRad[0]);
        thetaPhi = phasors(phasesRad[1]);
        phiTheta = phasors(phasesRad[2]);
        phiPhi = phasors(phasesRad[3]);
    }

    /** The terminal's field times the matrix times the site's field, for one polarisation of each. */
    Products between(ArrayResponse terminal, int u, ArrayResponse site, int s) {
        Products products = between(terminal, u, site.fields[s]);
        return site.quadrature.isEmpty() ? products : products.addTimesJ(between(terminal, u, site.quadrature.get()));
    }

    /** The same for any real field at the site. */
    Products between(ArrayResponse terminal, int u, Field site) {
        Products products = between(terminal.fields[u], site);
        return terminal.quadrature.isEmpty() ? products : products.addTimesJ(between(terminal.quadrature.get(), site));
    }

    private Products between(Field rx, Field tx) {
        Products products = new Products(zeros(), zeros());
        products.add(thetaTheta, like, rx.theta(), tx.theta());
        products.add(thetaPhi, cross, rx.theta(), tx.phi());
        products.add(phiTheta, cross, rx.phi(), tx.theta());
        products.add(phiPhi, like, rx.phi(), tx.phi());
        return products;
    }

    private Phasors phasors(double[] radians) {
        return new Phasors(
                radians, 0.5 / Math.PI, workspace.doubles(radians.length), workspace.doubles(radians.length));
    }

    private double[] zeros() {
        double[] zeros = workspace.doubles(like.length);
        Arrays.fill(zeros, 0);
        return zeros;
    }
}
