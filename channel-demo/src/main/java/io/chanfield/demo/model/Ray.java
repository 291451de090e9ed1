package io.chanfield.demo.model;

/**
 * One of the 20 rays of a cluster (7.5 steps 7 to 10).
 *
 * @param index from 1 to 20
 * @param delaySeconds the cluster's delay plus that of the ray's sub-cluster (Table 7.5-5), in seconds
 * @param power a twentieth of the cluster's {@link Cluster#power()}
 * @param angles the directions, after the random coupling
 * @param xprDb the cross-polarisation ratio, in dB
 * @param phaseThetaThetaRad an initial phase, in radians between -π and π
 * @param phaseThetaPhiRad likewise
 * @param phasePhiThetaRad likewise
 * @param phasePhiPhiRad likewise
 */
public record Ray(
        int index,
        double delaySeconds,
        double power,
        Angles angles,
        double xprDb,
        double phaseThetaThetaRad,
        double phaseThetaPhiRad,
        double phasePhiThetaRad,
        double phasePhiPhiRad) {}
