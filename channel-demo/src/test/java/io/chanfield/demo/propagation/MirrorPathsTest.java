package io.chanfield.demo.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.chanfield.demo.math.Vector;
import io.chanfield.demo.propagation.MirrorPaths.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/**
 * One reflection in the wall 0.6 x + 0.8 y = 70, from (0, 0, 10) to (60, 10, 1.5). The stepped values are those of a separate
 * implementation of 7.6-9 to 7.6-14 with its matrices. The exact ones come from the mirror image.
 */
class MirrorPathsTest {
    private static final Vector TRANSMITTER = new Vector(0, 0, 10);
    private static final Vector RECEIVER = new Vector(60, 10, 1.5);
    private static final Vector NORMAL = new Vector(0.6, 0.8, 0);

    @Test
    void tenStepsGiveTheValuesOfTheStandardsEquations() {
        assertNear(new Path(105.1297, 29.5007, 76.7595, 94.6376, 85.3624, -1), exact(TRANSMITTER, RECEIVER), 1e-4);
        assertNear(
                new Path(111.762, 25.529, 80.731, 94.360, 85.640, -1),
                stepped(Vector.ZERO, new Vector(6, -8, 0), 10),
                6e-4);
    }

    /** The printed order of factors would give an AOA of 82.580. */
    @Test
    void aMovingTransmitterTakesTheTransposedMatrix() {
        assertNear(
                new Path(110.914, 28.087, 78.173, 94.394, 85.606, -1),
                stepped(new Vector(3, -4, 0), new Vector(6, -8, 0), 10),
                6e-4);
    }

    @Test
    void shortStepsConvergeOnTheMirrorImageForAnyMovesOfBothEnds() {
        Vector transmitter = new Vector(-7, 12, 5);
        Vector receiver = new Vector(-20, -9, 3);
        assertNear(
                exact(TRANSMITTER.plus(transmitter), RECEIVER.plus(receiver)),
                stepped(transmitter, receiver, 2000),
                2e-3);
    }

    /** With X = +1 and no wall at all, the path is the straight line. Here it passes straight under the transmitter. */
    @Test
    void aPathGoesOverAPoleAndComesDownOnTheOtherSide() {
        List<Path> paths = List.of(new Path(5, 0, 180, 143.13010235, 36.86989765, 1));
        for (int i = 0; i < 6000; i++) {
            paths = MirrorPaths.step(paths, Vector.ZERO, new Vector(-0.001, 0, 0));
        }
        assertNear(new Path(5, 180, 0, 143.13, 36.87, 1), paths.get(0), 0.02);
    }

    private static Path stepped(Vector transmitterMove, Vector receiverMove, int steps) {
        List<Path> paths = List.of(exact(TRANSMITTER, RECEIVER));
        for (int i = 0; i < steps; i++) {
            paths = MirrorPaths.step(paths, transmitterMove.times(1.0 / steps), receiverMove.times(1.0 / steps));
        }
        return paths.get(0);
    }

    private static Path exact(Vector transmitter, Vector receiver) {
        Vector out = image(receiver).minus(transmitter);
        Vector back = image(transmitter).minus(receiver);
        return new Path(out.length(), out.azimuthDeg(), back.azimuthDeg(), out.zenithDeg(), back.zenithDeg(), -1);
    }

    private static Vector image(Vector point) {
        return point.plus(NORMAL.times(2 * (70 - NORMAL.dot(point))));
    }

    private static void assertNear(Path expected, Path actual, double tolerance) {
        for (ToDoubleFunction<Path> part :
                List.<ToDoubleFunction<Path>>of(Path::length, Path::aodDeg, Path::aoaDeg, Path::zodDeg, Path::zoaDeg)) {
            assertEquals(
                    0,
                    Math.IEEEremainder(part.applyAsDouble(expected) - part.applyAsDouble(actual), 360),
                    tolerance,
                    actual::toString);
        }
    }
}
