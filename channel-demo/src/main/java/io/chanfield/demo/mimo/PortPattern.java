package io.chanfield.demo.mimo;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Directions;
import java.util.Arrays;

/** What all elements or ports of an array share for each ray: the element's amplitude, times the sum over a port's weights. */
final class PortPattern {
    private static final double MAX_GAIN_DBI = 100;

    final double[] real;
    final double[] imaginary;

    /** The cosines between the rays and the array's own z and y axes. */
    final double[] alongRows;

    final double[] alongColumns;

    private final AntennaArray array;

    PortPattern(AntennaArray array, Directions rays) {
        this.array = array;
        real = new double[rays.size()];
        imaginary = new double[rays.size()];
        alongRows = rays.projections(array.orientation.up());
        alongColumns = rays.projections(array.orientation.left());
        if (array.element == Element.ISOTROPIC) {
            Arrays.fill(real, 1);
        } else {
            double[] ahead = rays.projections(array.orientation.forward());
            Arrays.setAll(real, ray -> amplitude(new Vector(ahead[ray], alongColumns[ray], alongRows[ray])));
        }
        array.rows.applyWeights(alongRows, real, imaginary);
        array.columns.applyWeights(alongColumns, real, imaginary);
    }

    /** As a linear gain. */
    double power(int ray) {
        return real[ray] * real[ray] + imaginary[ray] * imaginary[ray];
    }

    /** The root of the element's gain at the local angles of 7.1-7 and 7.1-8. */
    private double amplitude(Vector local) {
        double zenithDeg = local.zenithDeg();
        double azimuthDeg = local.azimuthDeg();
        double gainDbi = array.element.gainDbi(zenithDeg, azimuthDeg);
        if (!(gainDbi <= MAX_GAIN_DBI)) {
            throw new IllegalArgumentException("an element's gain must be at most " + MAX_GAIN_DBI + " dBi, but is "
                    + gainDbi + " at zenith " + zenithDeg + " and azimuth " + azimuthDeg + " degrees");
        }
        return Logs.tenTo(gainDbi / 20);
    }
}
