package io.chanfield.demo.antenna.sum;

import io.chanfield.internal.Require;

/** Complex values as [terminal element][site element][tap or subcarrier], with real and imaginary parts in turn. */
public final class Coefficients {
    private static final long MAX_VALUES = 1 << 29;

    public final int terminalElements;
    public final int siteElements;
    public final int length;
    public final float[] values;

    private final String axis;

    /** The axis is the name of the last index. */
    public Coefficients(int terminalElements, int siteElements, int length, String axis) {
        if ((long) terminalElements * siteElements * length > MAX_VALUES) {
            throw new IllegalArgumentException(terminalElements + " x " + siteElements + " elements with " + length
                    + " " + axis + "s make more than the " + MAX_VALUES + " coefficients that a link may have");
        }
        this.terminalElements = terminalElements;
        this.siteElements = siteElements;
        this.length = length;
        this.axis = axis;
        values = new float[2 * terminalElements * siteElements * length];
    }

    /** Of the real part. */
    public int place(int terminalElement, int siteElement, int index) {
        Require.between("terminalElement", terminalElement, 0, terminalElements - 1);
        Require.between("siteElement", siteElement, 0, siteElements - 1);
        return 2
                * ((terminalElement * siteElements + siteElement) * length
                        + Require.between(axis, index, 0, length - 1));
    }
}
