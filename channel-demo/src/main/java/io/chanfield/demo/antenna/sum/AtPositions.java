package io.chanfield.demo.antenna.sum;

/** A ray's response at each position of an array, but for its polarisation, as real and imaginary parts in turn. */
@SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
public record AtPositions(float[] values, float[] timesJ) {
    public AtPositions(int positions) {
        this(Mixer.newVector(2 * positions), Mixer.newVector(2 * positions));
    }
}
