package io.chanfield.api.check;

import io.chanfield.api.Acf;
import io.chanfield.api.JointLaw;
import io.chanfield.api.Positions;
import java.util.List;
import java.util.Optional;

/**
 * A subject seen as a field over one position. Of a bank it is the last variable. Of a link it is one end, while the other
 * stays at the origin.
 */
record Slice(Subject subject, boolean receiver) {
    static final List<String> AXES = List.of("x", "y", "z");

    /** A reciprocal link has none, because the ACF of one end depends on where the other is. */
    static List<Slice> of(Subject subject) {
        if (subject.law().isEmpty()) {
            return List.of(new Slice(subject, false));
        }
        return subject.reciprocal() ? List.of() : List.of(new Slice(subject, false), new Slice(subject, true));
    }

    String name() {
        return subject.name() + (subject.law().isEmpty() ? "" : receiver ? ", receiver" : ", transmitter");
    }

    int dimensions() {
        return subject.dimensions();
    }

    /** The part of the variance that changes with the position. The rest belongs to the end that stays. */
    double share() {
        return subject.law().equals(Optional.of(JointLaw.SUM)) ? 0.5 : 1;
    }

    double[] read(Acf acf, long seed, Positions points) {
        Positions origin =
                subject.law().isEmpty() ? points : Positions.of(new double[points.size()], new double[points.size()]);
        double[][] rows = receiver
                ? subject.build(Probes.ACF, acf, seed).normal().apply(origin, points)
                : subject.build(acf, Probes.ACF, seed).normal().apply(points, origin);
        return rows[rows.length - 1];
    }
}
