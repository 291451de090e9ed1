package io.chanfield.demo.antenna.sum;

import io.chanfield.internal.Require;
import java.util.Arrays;

/** The complex weights that join an array's elements or ports into one port, in the order of their numbers. Immutable. */
public final class Weights {
    /** Far more than any transmitter's amplitude, and small enough that no sum overflows in single precision. */
    private static final double LARGEST = 1e6;

    private final double[] real;
    private final double[] imaginary;

    private Weights(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Copies and checks a user's weights. Each of them is for an element, or for whatever else is named. */
    public static Weights of(double[] real, double[] imaginary, int count, String each) {
        return new Weights(checked("real", real, count, each), checked("imaginary", imaginary, count, each));
    }

    private static double[] checked(String name, double[] given, int count, String each) {
        double[] parts = Require.present(name, given).clone();
        Require.length(name, parts.length, count, each);
        for (int n = 0; n < count; n++) {
            if (!(Math.abs(parts[n]) <= LARGEST)) {
                Require.between("the weight " + name + "[" + n + "]", parts[n], -LARGEST, LARGEST);
            }
        }
        return parts;
    }

    public Complex get(int n) {
        return new Complex(real[n], imaginary[n]);
    }

    /** In single precision. */
    public float real(int n) {
        return (float) real[n];
    }

    public float imaginary(int n) {
        return (float) imaginary[n];
    }

    public Weights times(Complex factor) {
        double[] newReal = new double[real.length];
        double[] newImaginary = new double[real.length];
        Arrays.setAll(newReal, n -> get(n).times(factor).real());
        Arrays.setAll(newImaginary, n -> get(n).times(factor).imaginary());
        return of(newReal, newImaginary, real.length, "element");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Weights that
                && Arrays.equals(real, that.real)
                && Arrays.equals(imaginary, that.imaginary);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(real) + Arrays.hashCode(imaginary);
    }
}
