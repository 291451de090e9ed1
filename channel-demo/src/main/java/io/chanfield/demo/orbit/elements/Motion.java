package io.chanfield.demo.orbit.elements;

import io.chanfield.demo.math.Phasors;
import io.chanfield.demo.math.Vector;
import java.time.Instant;

/** A position in metres and a velocity in m/s, from the Earth's centre. */
public record Motion(Vector position, Vector velocity) {
    /** In rad/s. */
    public static final double EARTH_RATE = 7.292115146706979e-5;

    /** On an orbit with a node and an inclination, at an angle from that node. All angles are in radians. */
    public static Motion inOrbit(
            double node, double inclination, double fromNode, double radius, double outwardSpeed, double onwardSpeed) {
        Phasors angles = new Phasors(new double[] {node, inclination, fromNode}, 0.5 / Math.PI);
        Vector toNode = new Vector(angles.cos[0], angles.sin[0], 0);
        Vector beyond = new Vector(-angles.sin[0] * angles.cos[1], angles.cos[0] * angles.cos[1], angles.sin[1]);
        Vector outward = toNode.times(angles.cos[2]).plus(beyond.times(angles.sin[2]));
        Vector onward = beyond.times(angles.cos[2]).minus(toNode.times(angles.sin[2]));
        return new Motion(outward.times(radius), outward.times(outwardSpeed).plus(onward.times(onwardSpeed)));
    }

    /** As the turning Earth sees it, if the node was counted from Greenwich. */
    public Motion overTheGround() {
        return new Motion(position, velocity.plus(new Vector(position.y(), -position.x(), 0).times(EARTH_RATE)));
    }

    public static double secondsBetween(Instant from, Instant to) {
        return (double) (to.getEpochSecond() - from.getEpochSecond()) + 1e-9 * (to.getNano() - from.getNano());
    }
}
