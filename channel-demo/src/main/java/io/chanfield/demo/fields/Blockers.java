package io.chanfield.demo.fields;

import io.chanfield.api.Positions;
import io.chanfield.api.StandardNormal;
import io.chanfield.demo.propagation.Blocker;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The blockers of model A around terminals, other than their users' bodies. Their azimuths are uniform, and correlated by
 * exp(-Δx/d) exp(-Δt/τ) (7.6-28).
 *
 * <p>That is a product of two exponentials, which no single field has. So a blocker has many planar fields, and as many
 * weights that are fields over time. The weights are scaled to unit length, which makes the weighted sum exactly normal, and
 * its correlation the product of the two. Φ of it is the azimuth. Both steps lower a correlation a little, and the fields'
 * distances are longer by as much as makes it 1/e at d and at τ.
 */
public final class Blockers {
    private static final int TERMS = 32;
    private static final int WIDTH = TERMS;
    private static final int HEIGHT = TERMS + 1;

    /** Φ turns the correlation 2 sin(πR/6) of normal values into R. */
    private static final double OF_NORMALS = 2 * StrictMath.sin(Math.PI / 6 / Math.E);

    /** Scaling n values to unit length takes the share (1 - ρ²) / 2n off their correlation ρ. */
    private static final double OF_WEIGHTS = OF_NORMALS / (1 - (1 - OF_NORMALS * OF_NORMALS) / (2 * TERMS));

    /** Time runs along a circle of this many metres, because the seconds since 1970 would leave the plane on a line. */
    private static final double RADIUS = 0.4 * Positions.MAX_COORDINATE;

    private final int count;
    private final double speed;
    private final DoubleUnaryOperator width;
    private final DoubleUnaryOperator height;
    private final FieldTree.Bank places;
    private final FieldTree.Bank times;

    /** The state is a column of the table. */
    public Blockers(ParameterTable table, String state, FieldTree fields) {
        count = (int) table.get("blockers");
        speed = table.get("blocker_speed");
        width = size(table, "width");
        height = size(table, "height");
        double distance = table.get(state, "dcor_blocker");
        int groups = Math.max(1, count);
        places = fields.named("place")
                .bank(-distance / StrictMath.log(OF_NORMALS), new FieldTree.Layout(groups, TERMS + 2, 0));
        times = fields.named("time")
                .bank(-distance / StrictMath.log(OF_WEIGHTS), new FieldTree.Layout(groups, TERMS, 0));
    }

    /** Those of each link's terminal, at a time in seconds for each. */
    public List<List<Blocker>> at(Ends ends, double[] seconds) {
        Positions clock = Positions.of(
                Arrays.stream(seconds)
                        .map(t -> RADIUS * StrictMath.sin(speed * t / RADIUS))
                        .toArray(),
                Arrays.stream(seconds)
                        .map(t -> RADIUS * StrictMath.cos(speed * t / RADIUS))
                        .toArray());
        Draws values = places.at(ends);
        Draws weights = times.at(new Ends(clock, clock));
        return IntStream.range(0, ends.size())
                .mapToObj(link -> IntStream.range(0, count)
                        .mapToObj(blocker -> blocker(values, weights, link, blocker))
                        .toList())
                .toList();
    }

    private Blocker blocker(Draws values, Draws weights, int link, int blocker) {
        double sum = 0;
        double squares = Double.MIN_NORMAL;
        for (int term = 0; term < TERMS; term++) {
            double weight = weights.shared(link, blocker, term);
            sum += weight * values.shared(link, blocker, term);
            squares += weight * weight;
        }
        return new Blocker(
                360 * StandardNormal.toUniform(sum / Math.sqrt(squares)),
                width.applyAsDouble(values.shared(link, blocker, WIDTH)),
                90,
                height.applyAsDouble(values.shared(link, blocker, HEIGHT)));
    }

    /** Table 7.6.4.1-2: a uniform size from a normal value. */
    private static DoubleUnaryOperator size(ParameterTable table, String name) {
        double least = table.get("blocker_min_" + name);
        double most = Require.between("blocker_max_" + name, table.get("blocker_max_" + name), least, 60);
        return normal -> least + (most - least) * StandardNormal.toUniform(normal);
    }
}
