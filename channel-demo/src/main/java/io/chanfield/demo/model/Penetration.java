package io.chanfield.demo.model;

/**
 * What a link loses to a building, a vehicle or blockers, beyond its path loss. A pair has the sum of its two ends' losses and
 * indoor distances, and the higher floor.
 *
 * @param lossDb in dB: the outer wall and the rooms (7.4-2), the terminal's car (7.4-4), or the vehicles that block an
 *     NLOSv link; and what {@link Blockage} takes from all paths together
 * @param floor the floor of an O2I terminal, from 1; otherwise 0
 * @param indoorDistance the distance that the path runs indoors, in metres
 */
public record Penetration(double lossDb, int floor, double indoorDistance) {
    static final Penetration NONE = new Penetration(0, 0, 0);

    /** With that of a pair's other end. */
    Penetration plus(Penetration other) {
        return new Penetration(
                lossDb + other.lossDb, Math.max(floor, other.floor), indoorDistance + other.indoorDistance);
    }

    Penetration withLoss(double db) {
        return new Penetration(db, floor, indoorDistance);
    }
}
