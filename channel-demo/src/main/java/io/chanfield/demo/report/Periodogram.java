package io.chanfield.demo.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Doppler spectrum of a channel that is sampled evenly along a track, by Welch's method: the mean periodogram of
 * stretches that overlap by half, each under a Hann window. Shifts are in units of the largest one, speed over wavelength.
 */
public final class Periodogram {
    /** The distance that both ends together travel from one sample to the next. */
    public static final double STEP_WAVELENGTHS = 0.125;

    /** Samples in a stretch. The window spreads a ray by two bins each way, which is a thirtieth of the largest shift. */
    public static final int LENGTH = 512;

    private static final double[] COS = new double[LENGTH];
    private static final double[] SIN = new double[LENGTH];

    static {
        Arrays.setAll(COS, i -> StrictMath.cos(2 * Math.PI * i / LENGTH));
        Arrays.setAll(SIN, i -> StrictMath.sin(2 * Math.PI * i / LENGTH));
    }

    private final double[] powers = new double[LENGTH];

    /** Adds a track's samples, as far as they fill whole stretches. */
    public Periodogram add(double[] real, double[] imaginary) {
        double[] a = new double[LENGTH];
        double[] b = new double[LENGTH];
        for (int from = 0; from + LENGTH <= real.length; from += LENGTH / 2) {
            for (int i = 0; i < LENGTH; i++) {
                a[i] = (1 - COS[i]) * real[from + i];
                b[i] = (1 - COS[i]) * imaginary[from + i];
            }
            for (int bin = 0; bin < LENGTH; bin++) {
                powers[bin] += power(a, b, bin - LENGTH / 2);
            }
        }
        return this;
    }

    /** The shift of each bin, rising. */
    public static double[] shifts() {
        return IntStream.range(-LENGTH / 2, LENGTH / 2)
                .mapToDouble(cycles -> cycles / (LENGTH * STEP_WAVELENGTHS))
                .toArray();
    }

    /** Each bin's share of the power. */
    public double[] shares() {
        double total = Arrays.stream(powers).reduce(0, Double::sum);
        return Arrays.stream(powers).map(power -> power / total).toArray();
    }

    /** The share of the power whose shift is larger than this either way. */
    public double beyond(double shift) {
        double[] shifts = shifts();
        double[] shares = shares();
        return IntStream.range(0, LENGTH)
                .filter(bin -> Math.abs(shifts[bin]) > shift)
                .mapToDouble(bin -> shares[bin])
                .reduce(0, Double::sum);
    }

    /** An empty chart for spectra. */
    public static Chart chart(String title) {
        return Chart.of(title, "Doppler shift, over the largest possible one", "share of the power in a bin (dB)");
    }

    /** A spectrum out to twice the largest shift, and down to -80 dB. */
    public static Series series(String label, double[] shares) {
        return Series.line(
                label,
                Arrays.copyOfRange(shifts(), LENGTH / 4, 3 * LENGTH / 4 + 1),
                Arrays.stream(shares, LENGTH / 4, 3 * LENGTH / 4 + 1)
                        .map(share -> Math.max(-80, 10 * StrictMath.log10(share)))
                        .toArray());
    }

    private static double power(double[] a, double[] b, int cycles) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < LENGTH; i++) {
            int angle = (cycles * i) & (LENGTH - 1);
            real += a[i] * COS[angle] + b[i] * SIN[angle];
            imaginary += b[i] * COS[angle] - a[i] * SIN[angle];
        }
        return real * real + imaginary * imaginary;
    }
}
