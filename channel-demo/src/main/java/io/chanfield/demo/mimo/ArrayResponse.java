package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.AtPositions;
import io.chanfield.demo.antenna.sum.Complex;
import io.chanfield.demo.antenna.sum.Weights;
import io.chanfield.demo.math.Orientation;
import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.Directions;
import java.util.Arrays;
import java.util.Optional;

/**
 * What an array makes of each of a link's rays. An element's response is a product of four factors, which are kept apart
 * so that none is computed twice: the pattern with any port's weights, which all share; the direction of the field, for
 * each polarisation; and a phase for each row and for each column.
 *
 * <p>A weighted array has one position and one field, into which the other three factors are summed. That field is
 * complex, because two polarisations with different phases make an elliptical one. So is the field of a circular element.
 */
final class ArrayResponse {

    /** Nearer than this to the array's z axis or to a dipole's, rounding would decide an angle. */
    private static final double ON_AXIS = 1e-9;

    /** The global θ and φ components of a field, for each ray. */
    @SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
    record Field(double[] theta, double[] phi) {
        Field(int rays) {
            this(new double[rays], new double[rays]);
        }

        private void replaceFirst(Field other) {
            theta[0] = other.theta[0];
            phi[0] = other.phi[0];
        }
    }

    /** A unit vector for each polarisation, or the real part of a complex field. */
    final Field[] fields;

    /** The imaginary part of a weighted or circular array's field. */
    final Optional<Field> quadrature;

    private final AntennaArray array;
    private final PortPattern pattern;
    private final Phasors[] rows;
    private final Phasors[] columns;
    private AtPositions[] kept = new AtPositions[0];

    ArrayResponse(AntennaArray array, Directions rays) {
        this.array = array;
        pattern = new PortPattern(array, rays);
        Phasors[] ofRows = array.rows.steer(pattern.alongRows);
        Phasors[] ofColumns = array.columns.steer(pattern.alongColumns);
        Field[] ofElements = polarise(rays);
        Optional<Field> circular =
                array.polarisation.hand() == 0 ? Optional.empty() : Optional.of(makeCircular(ofElements[0]));
        if (array.weights.isEmpty()) {
            fields = ofElements;
            quadrature = circular;
            rows = ofRows;
            columns = ofColumns;
        } else {
            fields = new Field[] {new Field(rays.size())};
            quadrature = Optional.of(new Field(rays.size()));
            rows = new Phasors[] {new Phasors(pattern.alongRows, 0)};
            columns = rows;
            addWeighted(array.weights.get(), ofElements, ofRows, ofColumns);
            circular.ifPresent(field ->
                    addWeighted(array.weights.get().times(new Complex(0, 1)), new Field[] {field}, ofRows, ofColumns));
        }
    }

    /** The linear gain of each element or port towards a ray. */
    double power(int ray) {
        return array.weights.isEmpty()
                ? patternPower(ray)
                : patternPower(ray) * (square(fields[0], ray) + square(quadrature.orElseThrow(), ray));
    }

    /** The part of that gain which is not in the fields. */
    double patternPower(int ray) {
        return pattern.power(ray);
    }

    private static double square(Field field, int ray) {
        return field.theta[ray] * field.theta[ray] + field.phi[ray] * field.phi[ray];
    }

    private void addWeighted(Weights weights, Field[] ofElements, Phasors[] ofRows, Phasors[] ofColumns) {
        Field real = fields[0];
        Field imaginary = quadrature.orElseThrow();
        int n = 0;
        for (Phasors row : ofRows) {
            for (Phasors column : ofColumns) {
                for (Field element : ofElements) {
                    Complex weight = weights.get(n++);
                    for (int ray = 0; ray < real.theta.length; ray++) {
                        Complex term = weight.times(Complex.of(row, ray)).times(Complex.of(column, ray));
                        real.theta[ray] += term.real() * element.theta[ray];
                        real.phi[ray] += term.real() * element.phi[ray];
                        imaginary.theta[ray] += term.imaginary() * element.theta[ray];
                        imaginary.phi[ray] += term.imaginary() * element.phi[ray];
                    }
                }
            }
        }
    }

    int positions() {
        return rows.length * columns.length;
    }

    /** From now on, it works out a ray's {@link #atPositions} only once. It then belongs to one thread. */
    ArrayResponse keepingPositions() {
        kept = new AtPositions[pattern.real.length];
        return this;
    }

    /** Gives the first ray of a response that keeps its positions that of the same array to another direction. */
    void replaceFirst(ArrayResponse other) {
        for (int p = 0; p < fields.length; p++) {
            fields[p].replaceFirst(other.fields[p]);
        }
        quadrature.ifPresent(field -> field.replaceFirst(other.quadrature.orElseThrow()));
        pattern.real[0] = other.pattern.real[0];
        pattern.imaginary[0] = other.pattern.imaginary[0];
        kept[0] = other.write(0, new AtPositions(positions()));
    }

    /** It may use the buffer. */
    AtPositions atPositions(int ray, AtPositions buffer) {
        if (kept.length == 0) {
            return write(ray, buffer);
        }
        if (kept[ray] == null) {
            kept[ray] = write(ray, new AtPositions(positions()));
        }
        return kept[ray];
    }

    private AtPositions write(int ray, AtPositions buffer) {
        float[] out = buffer.values();
        float[] timesJ = buffer.timesJ();
        int width = 2 * columns.length;
        for (int column = 0; column < columns.length; column++) {
            out[2 * column] = (float) columns[column].cos[ray];
            out[2 * column + 1] = (float) columns[column].sin[ray];
        }
        // The first row holds the columns' phases, and so is the last to be overwritten.
        for (int row = rows.length - 1; row >= 0; row--) {
            Complex ofRow = new Complex(pattern.real[ray], pattern.imaginary[ray]).times(Complex.of(rows[row], ray));
            float a = (float) ofRow.real();
            float b = (float) ofRow.imaginary();
            for (int i = 0; i < width; i += 2) {
                float re = a * out[i] - b * out[i + 1];
                float im = a * out[i + 1] + b * out[i];
                out[row * width + i] = re;
                out[row * width + i + 1] = im;
                timesJ[row * width + i] = -im;
                timesJ[row * width + i + 1] = re;
            }
        }
        return buffer;
    }

    /**
     * 7.1-11, with the local polarisation of 7.3.2. A vertical element's field lies along the part of -z' that is across the
     * ray, which gives the turn ψ of 7.1-15 without any angle. Model 2 turns that by the slant. Model 1 takes the same part
     * of a dipole that is rolled by the slant, which is 7.3-3.
     */
    private Field[] polarise(Directions rays) {
        Orientation axes = array.orientation;
        double[] cosPsi = new double[rays.size()];
        double[] sinPsi = new double[rays.size()];
        Arrays.fill(cosPsi, 1);
        across(rays, axes.up().times(-1), cosPsi, sinPsi);
        Phasors slants = new Phasors(array.polarisation.slants(), 1);
        Field[] all = new Field[array.polarisation.count()];
        for (int p = 0; p < all.length; p++) {
            Field field = new Field(rays.size());
            all[p] = field;
            double cos = slants.cos[p];
            double sin = slants.sin[p];
            for (int ray = 0; ray < cosPsi.length; ray++) {
                field.theta[ray] = cosPsi[ray] * cos - sinPsi[ray] * sin;
                field.phi[ray] = sinPsi[ray] * cos + cosPsi[ray] * sin;
            }
            if (array.model == PolarisationModel.MODEL_1) {
                across(rays, axes.left().times(sin).minus(axes.up().times(cos)), field.theta, field.phi);
            }
        }
        return all;
    }

    /** Scales a linear field into the real part of a circular one, and returns the imaginary part, which is at a right angle. */
    private Field makeCircular(Field linear) {
        Field imaginary = new Field(linear.theta.length);
        int hand = array.polarisation.hand();
        for (int ray = 0; ray < linear.theta.length; ray++) {
            linear.theta[ray] *= Math.sqrt(0.5);
            linear.phi[ray] *= Math.sqrt(0.5);
            imaginary.theta[ray] = -hand * linear.phi[ray];
            imaginary.phi[ray] = hand * linear.theta[ray];
        }
        return imaginary;
    }

    /** Writes the direction of an axis's part across each ray, unless the ray runs along the axis. */
    private static void across(Directions rays, Vector axis, double[] toTheta, double[] toPhi) {
        double[] ofTheta = rays.thetaProjections(axis);
        double[] ofPhi = rays.phiProjections(axis);
        for (int ray = 0; ray < ofTheta.length; ray++) {
            double length = Math.sqrt(ofTheta[ray] * ofTheta[ray] + ofPhi[ray] * ofPhi[ray]);
            if (length > ON_AXIS) {
                toTheta[ray] = ofTheta[ray] / length;
                toPhi[ray] = ofPhi[ray] / length;
            }
        }
    }
}
