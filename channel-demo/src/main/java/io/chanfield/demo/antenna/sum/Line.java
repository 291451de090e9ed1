package io.chanfield.demo.antenna.sum;

import io.chanfield.demo.math.Phasors;
import java.util.Arrays;

/**
 * An array along one of its two axes: its rows from the bottom up, or its columns along +y'. Lengths are in wavelengths.
 *
 * @param elements in one panel
 * @param panelSpacing from one panel's first element to the next one's
 * @param perPort the neighbouring elements that feed one port
 * @param steering the cosine between the axis and the direction that ports are steered to
 */
public record Line(int elements, double spacing, int panels, double panelSpacing, int perPort, double steering) {
    public static Line of(int elements) {
        return new Line(elements, 0.5, 1, 0, 1, 0);
    }

    public Line spaced(double wavelengths) {
        return new Line(elements, wavelengths, panels, panelSpacing, perPort, steering);
    }

    public Line repeated(int count, double wavelengths) {
        return new Line(elements, spacing, count, wavelengths, perPort, steering);
    }

    public Line inPorts(int count, double cosine) {
        return new Line(elements, spacing, panels, panelSpacing, count, cosine);
    }

    /** The name is that of the elements along it, such as rows. */
    public void check(String name) {
        if (elements % perPort != 0) {
            throw new IllegalArgumentException(
                    "a panel's " + elements + " " + name + " do not divide into ports of " + perPort);
        }
        if (panels > 1 && panelSpacing <= (elements - 1) * spacing) {
            throw new IllegalArgumentException("panels " + panelSpacing + " wavelengths apart would overlap: their "
                    + name + " span " + (elements - 1) * spacing
                    + ", and the spacing counts from first element to first element");
        }
    }

    public int ports() {
        return panels * elements / perPort;
    }

    /** exp(j 2π r·d / λ) of 7.5-22 for each ray, at each port's first element. The cosines are those of the rays to the axis. */
    public Phasors[] steer(double[] cosines) {
        Phasors[] ofPorts = new Phasors[ports()];
        Arrays.setAll(ofPorts, port -> new Phasors(cosines, offset(port)));
        return ofPorts;
    }

    /** From the array's centre to a port's first element. */
    public double offset(int port) {
        int first = port * perPort;
        int panel = first / elements;
        double length = (panels - 1) * panelSpacing + (elements - 1) * spacing;
        return panel * panelSpacing + (first % elements) * spacing - length / 2;
    }

    /** Multiplies each ray's value by the sum over a port's elements, with the weights of 7.3-1. */
    public void applyWeights(double[] cosines, double[] real, double[] imaginary) {
        if (perPort == 1) {
            return;
        }
        Phasors step = new Phasors(
                Arrays.stream(cosines).map(cosine -> cosine - steering).toArray(), spacing);
        double scale = 1 / Math.sqrt(perPort);
        for (int ray = 0; ray < cosines.length; ray++) {
            Complex value = new Complex(scale * real[ray], scale * imaginary[ray]);
            real[ray] = value.real();
            imaginary[ray] = value.imaginary();
            for (int m = 1; m < perPort; m++) {
                value = value.times(Complex.of(step, ray));
                real[ray] += value.real();
                imaginary[ray] += value.imaginary();
            }
        }
    }
}
