package io.chanfield.demo.antenna.sum;

import io.chanfield.demo.math.Phasors;

/** For the arithmetic on one ray. The JIT compiler keeps such short-lived values in registers. */
public record Complex(double real, double imaginary) {
    public static Complex of(Phasors phasors, int index) {
        return new Complex(phasors.cos[index], phasors.sin[index]);
    }

    public Complex plus(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    public Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    public Complex timesJ() {
        return new Complex(-imaginary, real);
    }

    public Complex times(double factor) {
        return new Complex(factor * real, factor * imaginary);
    }
}
