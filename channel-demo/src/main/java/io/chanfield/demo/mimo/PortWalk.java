package io.chanfield.demo.mimo;

import io.chanfield.demo.antenna.sum.ClusterTaps;
import io.chanfield.demo.antenna.sum.Coefficients;
import io.chanfield.demo.antenna.sum.Cosines;
import io.chanfield.demo.antenna.sum.Lanes;
import io.chanfield.demo.antenna.sum.Line;
import io.chanfield.demo.antenna.sum.PortSteps;
import io.chanfield.demo.antenna.sum.Workspace;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks rays from the first pair of ports to all others, along the rows and columns of both arrays, and sums them into taps
 * at each. The lanes are the rays, because a loop over a few dozen ports would hardly start before it ends.
 */
final class PortWalk {
    /**
     * A line with several ports.
     *
     * @param stride how much a step along it adds to the number of the pair
     * @param reached the rays' coefficients at the port that the walk is at
     */
    private record Axis(PortSteps steps, int stride, Lanes reached) {}

    private final List<Axis> axes = new ArrayList<>();
    private final ClusterTaps clusters;
    private final Coefficients taps;
    private final Workspace workspace;

    PortWalk(ClusterTaps clusters, Coefficients taps, Workspace workspace) {
        this.clusters = clusters;
        this.taps = taps;
        this.workspace = workspace;
    }

    /** The stride is what the next of the array's ports adds to the number of the pair. */
    void add(AntennaArray array, Cosines rays, int stride) {
        if (array.weights.isEmpty()) {
            int perColumn = stride * array.polarisation.count();
            add(array.rows, rays.alongRows(), perColumn * array.columns.ports());
            add(array.columns, rays.alongColumns(), perColumn);
        }
    }

    /** Takes the coefficients at the first position of both arrays, for one pair of polarisations. */
    void from(Lanes rays, int pair) {
        walk(0, rays, pair);
    }

    private void add(Line line, float[] cosines, int stride) {
        if (line.ports() > 1) {
            axes.add(new Axis(PortSteps.of(line, cosines, workspace), stride, workspace.lanes(cosines.length)));
        }
    }

    private void walk(int level, Lanes rays, int pair) {
        if (level == axes.size()) {
            clusters.sum(rays, taps, pair);
            return;
        }
        Axis axis = axes.get(level);
        walk(level + 1, rays, pair);
        for (int port = 1; port < axis.steps.line().ports(); port++) {
            axis.reached.setProduct(port == 1 ? rays : axis.reached, axis.steps.after(port - 1));
            walk(level + 1, axis.reached, pair + port * axis.stride);
        }
    }
}
