package io.chanfield.demo.report;

import io.chanfield.api.Positions;
import java.util.stream.IntStream;

/** The pixel centres of a square map, in metres, row by row from the south-west corner. */
public record Grid(double west, double south, double side, int pixels) {

    /** Moves the square as far as it takes to stay within the coordinates that a field accepts. */
    public static Grid about(double x, double y, double side, int pixels) {
        double limit = Positions.MAX_COORDINATE;
        return new Grid(
                Math.max(-limit, Math.min(x - side / 2, limit - side)),
                Math.max(-limit, Math.min(y - side / 2, limit - side)),
                side,
                pixels);
    }

    public int size() {
        return pixels * pixels;
    }

    public double x(int pixel) {
        return west + (pixel % pixels + 0.5) * side / pixels;
    }

    public double y(int pixel) {
        int row = pixel / pixels;
        return south + (row + 0.5) * side / pixels;
    }

    public Positions positions() {
        return Positions.of(
                IntStream.range(0, size()).mapToDouble(this::x).toArray(),
                IntStream.range(0, size()).mapToDouble(this::y).toArray());
    }
}
