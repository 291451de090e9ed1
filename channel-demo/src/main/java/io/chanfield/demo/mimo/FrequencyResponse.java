package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.TapSum;
import io.chanfield.demo.antenna.sum.TapWaves;
import io.chanfield.internal.Require;
import java.nio.FloatBuffer;

/**
 * The response of a link at evenly spaced subcarriers, as [terminal element][site element][subcarrier]. At an offset f from
 * the carrier it is the sum of the {@link Taps}, each times exp(-j 2π f delay). Coefficients have single precision.
 */
public final class FrequencyResponse {
    private final double bandwidthHz;
    private final Coefficients coefficients;

    FrequencyResponse(
            Coefficients taps, double[] delays, double bandwidthHz, int subcarriers, TapWaves.Precision precision) {
        this.bandwidthHz = Require.between("bandwidthHz", bandwidthHz, 1.0, 1e12);
        Require.between("subcarriers", subcarriers, 1, 1 << 20);
        coefficients = new Coefficients(taps.terminalElements, taps.siteElements, subcarriers, "subcarrier");
        new TapSum(taps, delays, bandwidthHz / subcarriers, precision, coefficients).sum();
    }

    /** {@return the number of subcarriers, which is the third axis} */
    public int subcarriers() {
        return coefficients.length;
    }

    /**
     * Returns where a subcarrier lies: k of K is at (k - floor(K / 2)) bandwidth / K.
     *
     * @param subcarrier from 0
     * @return its offset from the carrier, in Hz
     */
    public double offsetHz(int subcarrier) {
        int fromCentre = Require.between("subcarrier", subcarrier, 0, subcarriers() - 1) - subcarriers() / 2;
        return fromCentre * bandwidthHz / subcarriers();
    }

    /** {@return the number of the terminal's elements or ports, which is the first axis} */
    public int terminalElements() {
        return coefficients.terminalElements;
    }

    /** {@return the number of the site's elements or ports, which is the second axis} */
    public int siteElements() {
        return coefficients.siteElements;
    }

    /**
     * Returns the real part of a coefficient.
     *
     * @param terminalElement from 0
     * @param siteElement from 0
     * @param subcarrier from 0
     * @return an amplitude, without a unit
     */
    public double real(int terminalElement, int siteElement, int subcarrier) {
        return coefficients.values[coefficients.place(terminalElement, siteElement, subcarrier)];
    }

    /**
     * Returns the imaginary part of a coefficient.
     *
     * @param terminalElement from 0
     * @param siteElement from 0
     * @param subcarrier from 0
     * @return an amplitude, without a unit
     */
    public double imaginary(int terminalElement, int siteElement, int subcarrier) {
        return coefficients.values[coefficients.place(terminalElement, siteElement, subcarrier) + 1];
    }

    /** {@return a copy of all coefficients, with the subcarrier running fastest, and real and imaginary parts in turn} */
    public float[] toArray() {
        return coefficients.values.clone();
    }

    /**
     * Returns what {@link #toArray} does, without copying it.
     *
     * @return a new read-only view of all coefficients
     * @since 0.3.0
     */
    public FloatBuffer asBuffer() {
        return FloatBuffer.wrap(coefficients.values).asReadOnlyBuffer();
    }
}
