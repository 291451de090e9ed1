package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Vector;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The clusters of Procedure A, as 7.6-9 to 7.6-14 move them. Each is a mirror image of the link's other end.
 *
 * <p>The standard's matrix R of 7.6-10b takes the arrival's unit vectors r, θ and φ to those of the departure times -1, 1
 * and -X, so no matrix is formed here. The transmitter's move is taken through the transpose of R. The order of factors that
 * is printed in 7.6-10c does not follow a mirror.
 */
public final class MirrorPaths {
    /** In metres. A terminal can be driven right through an image, where the angles would change without bound. */
    public static final double SHORTEST = 0.01;

    /** One cluster: the length c T of its path in metres, its angles in degrees, and X, which is -1 for an odd number of walls. */
    public record Path(double length, double aodDeg, double aoaDeg, double zodDeg, double zoaDeg, double sign) {}

    private MirrorPaths() {}

    /** One step, by the moves of the two ends in metres. Every right-hand side takes the values from before it. */
    public static List<Path> step(List<Path> paths, Vector departureMove, Vector arrivalMove) {
        Move out = new Move(directions(paths, Path::zodDeg, Path::aodDeg), departureMove);
        Move in = new Move(directions(paths, Path::zoaDeg, Path::aoaDeg), arrivalMove);
        return IntStream.range(0, paths.size())
                .mapToObj(n -> {
                    Path path = paths.get(n);
                    double degrees = Math.toDegrees(1 / Math.max(path.length, SHORTEST));
                    double down = degrees * (in.theta[n] - out.theta[n]);
                    double zod = path.zodDeg + down;
                    double zoa = path.zoaDeg - down;
                    return new Path(
                            Math.max(path.length - in.along[n] - out.along[n], SHORTEST),
                            azimuth(path.aodDeg, degrees * (-path.sign * in.phi[n] - out.phi[n]), path.zodDeg, zod),
                            azimuth(path.aoaDeg, degrees * (-path.sign * out.phi[n] - in.phi[n]), path.zoaDeg, zoa),
                            Math.abs(Math.IEEEremainder(zod, 360)),
                            Math.abs(Math.IEEEremainder(zoa, 360)),
                            path.sign);
                })
                .toList();
    }

    /** 7.6-11 and 7.6-13. At a pole the azimuth stays, and a path that passes over one comes down on the other side. */
    private static double azimuth(double before, double sidewaysDeg, double zenithBefore, double zenithAfter) {
        double sine = StrictMath.sin(Math.toRadians(zenithBefore));
        double turn = sine > 1e-9 ? sidewaysDeg / sine : 0;
        return Math.IEEEremainder(before + turn + (zenithAfter < 0 || zenithAfter > 180 ? 180 : 0), 360);
    }

    private static Directions directions(
            List<Path> paths, ToDoubleFunction<Path> zenith, ToDoubleFunction<Path> azimuth) {
        return new Directions(
                paths.stream().mapToDouble(zenith).toArray(),
                paths.stream().mapToDouble(azimuth).toArray());
    }

    /** The parts of one end's move along each path's r, θ and φ there. */
    private static final class Move {
        final double[] along;
        final double[] theta;
        final double[] phi;

        Move(Directions paths, Vector move) {
            along = paths.projections(move);
            theta = paths.thetaProjections(move);
            phi = paths.phiProjections(move);
        }
    }
}
