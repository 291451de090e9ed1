package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.Cosines;
import io.chanfield.demo.antenna.sum.Lanes;
import io.chanfield.demo.antenna.sum.Line;
import io.chanfield.demo.antenna.sum.PortSteps;
import io.chanfield.demo.antenna.sum.Weights;
import io.chanfield.demo.antenna.sum.Workspace;

/**
 * Takes rays through the ports and weights of one end's array, in single precision.
 *
 * <p>From element to element a ray's phase changes by one step along the rows and another along the columns. So any
 * weighted sum of elements is a polynomial in those two steps, which Horner's rule works out with one complex product for
 * each weight.
 */
final class Beamforming {
    private final AntennaArray array;
    private final Cosines rays;
    private final Workspace workspace;
    private final int count;

    Beamforming(AntennaArray array, Cosines rays, Workspace workspace) {
        this.array = array;
        this.rays = rays;
        this.workspace = workspace;
        count = rays.ahead().length;
    }

    /**
     * Turns the rays' coefficients at the array's first position into those of its first port.
     *
     * @param ofElements as [this end's polarisation][the other end's]
     * @return as [the other end's polarisation][this end's], of which a weighted array has only one. That is the order
     *     that the other end takes
     */
    Lanes[][] through(Lanes[][] ofElements) {
        Lanes[] factors = array.weights.map(this::weightedSums).orElse(new Lanes[0]);
        Lanes[][] ofPorts = new Lanes[ofElements[0].length][array.weights.isPresent() ? 1 : ofElements.length];
        for (int other = 0; other < ofPorts.length; other++) {
            for (int p = 0; p < ofElements.length; p++) {
                Lanes element = ofElements[p][other];
                if (array.weights.isEmpty()) {
                    ofPorts[other][p] = element;
                } else if (p == 0) {
                    ofPorts[other][0] = workspace.lanes(count).setProduct(factors[p], element);
                } else {
                    Lanes sum = workspace.lanes(count).set(factors[p]);
                    sum.timesPlus(element, ofPorts[other][0]);
                    ofPorts[other][0] = sum;
                }
            }
        }
        steer(array.rows, rays.alongRows(), ofPorts);
        steer(array.columns, rays.alongColumns(), ofPorts);
        return ofPorts;
    }

    /** 7.3-1, whose weights step in phase as the rays do. */
    private void steer(Line line, float[] cosines, Lanes[][] coefficients) {
        if (line.perPort() == 1) {
            return;
        }
        Lanes step = workspace.lanes(count).setPhasors(cosines, (float) line.spacing(), (float)
                (-line.spacing() * line.steering()));
        float weight = (float) (1 / Math.sqrt(line.perPort()));
        Lanes sum = workspace.lanes(count).fill(weight, 0);
        for (int m = 1; m < line.perPort(); m++) {
            sum.timesPlus(step, weight, 0);
        }
        for (Lanes[] row : coefficients) {
            for (int p = 0; p < row.length; p++) {
                row[p] = workspace.lanes(count).setProduct(row[p], sum);
            }
        }
    }

    /** For each polarisation, the sum over the positions of weight times phase. */
    private Lanes[] weightedSums(Weights weights) {
        PortSteps rowSteps = PortSteps.of(array.rows, rays.alongRows(), workspace);
        PortSteps columnSteps = PortSteps.of(array.columns, rays.alongColumns(), workspace);
        int lastRow = array.rows.ports() - 1;
        Lanes ofRow = workspace.lanes(count);
        Lanes[] sums = new Lanes[array.polarisation.count()];
        for (int p = 0; p < sums.length; p++) {
            sums[p] = sumRow(weights, lastRow, p, columnSteps, workspace.lanes(count));
            for (int row = lastRow - 1; row >= 0; row--) {
                sums[p].timesPlus(rowSteps.after(row), sumRow(weights, row, p, columnSteps, ofRow));
            }
        }
        return sums;
    }

    /** From the last column down, and two at a time where their steps are the same. */
    private Lanes sumRow(Weights weights, int row, int p, PortSteps steps, Lanes sum) {
        int stride = array.polarisation.count();
        int first = row * array.columns.ports() * stride + p;
        int column = array.columns.ports() - 1;
        sum.fill(weights.real(first + stride * column), weights.imaginary(first + stride * column));
        while (--column >= 0) {
            int n = first + stride * column;
            Lanes step = steps.after(column);
            if (column > 0 && steps.repeatsAfter(column)) {
                sum.timesPlusTwice(
                        step,
                        weights.real(n),
                        weights.imaginary(n),
                        weights.real(n - stride),
                        weights.imaginary(n - stride));
                column--;
            } else {
                sum.timesPlus(step, weights.real(n), weights.imaginary(n));
            }
        }
        return sum;
    }
}
