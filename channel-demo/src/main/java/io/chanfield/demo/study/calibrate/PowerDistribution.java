package io.chanfield.demo.study.calibrate;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.GoodnessOfFit;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.StateChoice;
import java.util.stream.DoubleStream;

/** The distribution of the summed rays' power, at points 3 m apart along tracks, against Rayleigh's or Rice's. */
final class PowerDistribution {
    private static final int TRACKS = 20;
    private static final int POINTS = 150;
    private static final double K_DB = 6;

    /** The chance that a right distribution is rejected. */
    static final double LEAST_PROBABILITY = 1e-4;

    /** Over the large-scale gain. */
    final double[] powers;

    private final double kFactor;

    private PowerDistribution(double kFactor, double[] powers) {
        this.kFactor = kFactor;
        this.powers = powers;
    }

    /** In LOS the K-factor is held at 6 dB, so that all points have one distribution. */
    static PowerDistribution of(TrackKind kind, SpatialConsistencyProvider provider) {
        ModelBuilder builder = kind.builder(provider, Procedure.ANCHORED);
        boolean los = kind.state() == StateChoice.LOS;
        ChannelModel model = (los ? builder.override("mu_K", K_DB).override("sigma_K", 0) : builder).build();
        DoubleStream.Builder powers = DoubleStream.builder();
        for (int track = 0; track < TRACKS; track++) {
            kind.track(model, track).follow(POINTS, 3, (sample, i) -> {
                FrequencyResponse channel = sample.channel();
                double amplitude = Math.hypot(channel.real(0, 0, 0), channel.imaginary(0, 0, 0));
                powers.add(amplitude * amplitude / Math.pow(10, sample.link().gainDb() / 10));
            });
        }
        return new PowerDistribution(
                los ? Math.pow(10, K_DB / 10) : 0, powers.build().toArray());
    }

    GoodnessOfFit fit() {
        return GoodnessOfFit.against(this::theory, powers);
    }

    /** The CDF of Rician power with mean 1: gamma distributions of whole shape, mixed by Poisson weights of mean K. */
    double theory(double power) {
        double x = (kFactor + 1) * power;
        double weight = Math.exp(-kFactor);
        double term = Math.exp(-x);
        double gamma = 1;
        double sum = 0;
        for (int n = 1; n < 60; n++) {
            gamma -= term;
            sum += weight * gamma;
            weight *= kFactor / n;
            term *= x / n;
        }
        return sum;
    }
}
