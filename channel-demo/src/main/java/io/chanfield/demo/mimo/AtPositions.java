package io.chanfield.demo.mimo;

/** A ray's response at each position of an array, but for its polarisation, as real and imaginary parts in turn. */
@SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
record AtPositions(float[] values, float[] timesJ) {
    AtPositions(int positions) {
        this(Mixer.newVector(2 * positions), Mixer.newVector(2 * positions));
    }
}
