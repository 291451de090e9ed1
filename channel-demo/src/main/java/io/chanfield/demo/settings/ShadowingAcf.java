package io.chanfield.demo.settings;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.report.Table;
import io.chanfield.internal.cli.AcfArgument;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The step of {@code --shadowing-acf}: gives the model a user's curve, and measures how closely the provider's field follows it. */
final class ShadowingAcf {
    private static final int SEEDS = 8;
    private static final int PAIRS = 1500;
    private static final int MOST_LAGS = 12;

    /** About four standard errors of the measurement. */
    private static final double FAR = 0.05;

    private ShadowingAcf() {}

    static void apply(ChosenModel model, Flag flag) throws IOException {
        RunFlags flags = model.flags;
        Acf acf = flags.file(
                flag,
                file -> AcfArgument.read(file.toAbsolutePath().toString(), flags.messages)
                        .acf());
        model.set(flag, builder -> builder.shadowingAcf(acf));
        double[] all = Arrays.stream(acf.sampledDistances())
                .filter(lag -> lag > 0 && lag <= 5 * acf.decorrelationDistance())
                .toArray();
        double[] lags = all.length == 0
                ? new double[] {acf.decorrelationDistance()}
                : IntStream.range(0, MOST_LAGS)
                        .map(i -> i * i * all.length / (MOST_LAGS * MOST_LAGS))
                        .distinct()
                        .mapToDouble(i -> all[i])
                        .toArray();
        double[] drawn = flags.blaming(flag, () -> measured(model.provider, acf, lags));
        IntToDoubleFunction error = i -> Math.abs(drawn[i] - acf.correlation(lags[i]));
        int worst = IntStream.range(0, lags.length)
                .boxed()
                .max(Comparator.comparingDouble(error::applyAsDouble))
                .orElseThrow();
        String finding = "at " + Decimals.rough(lags[worst]) + " m, the field of " + model.provider.name()
                + " has a correlation of " + Table.fixed(drawn[worst], 2) + " where " + flag.name() + " has "
                + Table.fixed(acf.correlation(lags[worst]), 2);
        if (error.applyAsDouble(worst) > FAR) {
            flags.warn(
                    finding
                            + "; the curve may be finer than the provider resolves, or one that no field can have. Try another provider, or a smoother curve");
        } else {
            flags.inform(finding + ", which is its largest difference");
        }
    }

    /** By the mean squared difference, over pairs at random places and in random directions. */
    private static double[] measured(SpatialConsistencyProvider provider, Acf acf, double[] lags) {
        double[] squares = new double[lags.length];
        double side = 40 * acf.decorrelationDistance();
        for (int seed = 0; seed < SEEDS; seed++) {
            FieldSpec spec = FieldSpec.planar(acf, seed);
            RandomStream random = spec.random("places");
            CorrelatedRandomSource field = provider.source(spec);
            Positions from = Vector.positions(
                    PAIRS, i -> new Vector(side * random.nextUniform(), side * random.nextUniform(), 0));
            Positions ways = Vector.positions(PAIRS, i -> Vector.towards(90, 360 * random.nextUniform()));
            double[] here = field.normal(from);
            for (int k = 0; k < lags.length; k++) {
                double lag = lags[k];
                double[] there = field.normal(Vector.positions(
                        PAIRS, i -> Vector.at(from, i).plus(Vector.at(ways, i).times(lag))));
                for (int i = 0; i < PAIRS; i++) {
                    squares[k] += (here[i] - there[i]) * (here[i] - there[i]);
                }
            }
        }
        return Arrays.stream(squares).map(sum -> 1 - sum / (2 * SEEDS * PAIRS)).toArray();
    }
}
