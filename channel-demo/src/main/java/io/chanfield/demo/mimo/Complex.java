package io.chanfield.demo.mimo;

import io.chanfield.demo.math.Phasors;

/** For the arithmetic on one ray. The JIT compiler keeps such short-lived values in registers. */
record Complex(double real, double imaginary) {
    static Complex of(Phasors phasors, int index) {
        return new Complex(phasors.cos[index], phasors.sin[index]);
    }

    Complex plus(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    Complex timesJ() {
        return new Complex(-imaginary, real);
    }

    Complex times(double factor) {
        return new Complex(factor * real, factor * imaginary);
    }
}
