package org.example.bands;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turning bands. Each of 64 random lines is cut into equal cells, and a value ramps up or down across each cell. A point
 * takes the sum over its projections on the lines. Over seeds the ACF is exactly exponential, in 1, 2 or 3 dimensions.
 */
public final class BandsProvider implements SpatialConsistencyProvider {
    private static final int LINES = 64;

    /** A direction in cells per metre, a shift in cells, and the key of the cells' signs. */
    private record Line(double x, double y, double z, double shift, long key) {}

    @Override
    public String name() {
        return "bands";
    }

    @Override
    public CorrelatedRandomSource source(FieldSpec spec) {
        if (spec.acf().kind() != Acf.Kind.EXPONENTIAL) {
            throw new UnsupportedOperationException("provider bands has the exponential ACF only; sos has any");
        }
        RandomStream random = spec.random("lines"); // All randomness comes from the spec, and is drawn now.
        List<Line> lines =
                Stream.generate(() -> draw(spec, random)).limit(LINES).toList();
        return (x, y, z) -> {
            Positions.check(x, y, z);
            double sum = 0;
            for (Line line : lines) {
                double along = line.x() * x + line.y() * y + line.z() * z + line.shift();
                double cell = Math.floor(along);
                sum += (along - cell - 0.5) * (RandomStream.hash(line.key(), (long) cell) < 0 ? -1 : 1);
            }
            return Math.sqrt(12.0 / LINES) * sum;
        };
    }

    /** One cell length gives the spherical ACF. Lengths L with density L (1 + L) exp(-L) / 3 blend those into exp(-r). */
    private static Line draw(FieldSpec spec, RandomStream random) {
        double product =
                random.nextUniform() * random.nextUniform() * (random.nextInt(3) == 0 ? 1 : random.nextUniform());
        double cell = -StrictMath.log(product) * spec.acf().decorrelationDistance();
        double z = 2 * random.nextUniform() - 1;
        double azimuth = 2 * Math.PI * random.nextUniform();
        double horizontal = Math.sqrt(1 - z * z) / cell;
        return new Line(
                horizontal * StrictMath.cos(azimuth),
                spec.dimensions() > 1 ? horizontal * StrictMath.sin(azimuth) : 0,
                spec.dimensions() > 2 ? z / cell : 0,
                random.nextUniform(),
                random.nextLong());
    }
}
