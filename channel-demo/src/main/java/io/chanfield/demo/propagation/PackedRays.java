package io.chanfield.demo.propagation;

/** A list of rays that can give one quantity of all of them without making an object of each. */
public interface PackedRays {
    /** The components of the model's ray, in its units. */
    enum Quantity {
        DELAY,
        POWER,
        AOD,
        AOA,
        ZOD,
        ZOA,
        XPR,
        THETA_THETA,
        THETA_PHI,
        PHI_THETA,
        PHI_PHI
    }

    void copy(Quantity quantity, double[] to, int at);
}
