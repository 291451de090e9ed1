package io.chanfield.demo.mimo;

import io.chanfield.api.Positions;
import io.chanfield.demo.math.Vector;
import io.chanfield.internal.Require;

/** How far both ends of a link have moved. */
record Moves(Vector site, Vector terminal) {
    static final Moves NONE = new Moves(Vector.ZERO, Vector.ZERO);

    /** Moves in metres, some time later. */
    Moves after(double seconds, Velocity siteVelocity, Velocity terminalVelocity) {
        Require.finite("seconds", seconds);
        Moves later = plus(new Moves(
                Require.present("siteVelocity", siteVelocity).over(seconds),
                Require.present("terminalVelocity", terminalVelocity).over(seconds)));
        Require.between(
                "the distance moved, in metres",
                Math.max(later.site.length(), later.terminal.length()),
                0,
                Positions.MAX_COORDINATE);
        return later;
    }

    boolean isNone() {
        return !movesSite() && terminal.dot(terminal) == 0;
    }

    boolean movesSite() {
        return site.dot(site) > 0;
    }

    Moves plus(Moves other) {
        return new Moves(site.plus(other.site), terminal.plus(other.terminal));
    }

    Moves times(double factor) {
        return new Moves(site.times(factor), terminal.times(factor));
    }

    /** To the nearest multiple of a step, along each axis. */
    Moves rounded(double step) {
        return new Moves(rounded(site, step), rounded(terminal, step));
    }

    /** Adding 0 turns -0 into 0, which records tell apart. */
    private static Vector rounded(Vector v, double step) {
        return new Vector(Math.rint(v.x() / step), Math.rint(v.y() / step), Math.rint(v.z() / step))
                .times(step)
                .plus(Vector.ZERO);
    }
}
