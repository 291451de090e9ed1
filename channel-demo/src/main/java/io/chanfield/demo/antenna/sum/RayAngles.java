package io.chanfield.demo.antenna.sum;

import io.chanfield.demo.propagation.Directions;
import java.util.Arrays;

/** The angles of a link's rays at one end, in degrees. The first ray may be the direct one. Nobody changes the arrays. */
@SuppressWarnings("ArrayRecordComponent") // Loops need the bare arrays, and nothing calls equals.
public record RayAngles(double[] zenithDeg, double[] azimuthDeg) {
    public int size() {
        return zenithDeg.length;
    }

    public Directions directions() {
        return new Directions(zenithDeg, azimuthDeg);
    }

    public Directions first() {
        return new Directions(new double[] {zenithDeg[0]}, new double[] {azimuthDeg[0]});
    }

    public boolean hasTheFirstOf(RayAngles other) {
        return Arrays.equals(zenithDeg, 0, 1, other.zenithDeg, 0, 1)
                && Arrays.equals(azimuthDeg, 0, 1, other.azimuthDeg, 0, 1);
    }

    public boolean equalsAfterTheFirst(RayAngles other) {
        return Arrays.equals(zenithDeg, 1, size(), other.zenithDeg, 1, other.size())
                && Arrays.equals(azimuthDeg, 1, size(), other.azimuthDeg, 1, other.size());
    }
}
