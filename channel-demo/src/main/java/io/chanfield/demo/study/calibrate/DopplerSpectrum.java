package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.report.Periodogram;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Doppler spectrum of the summed rays along one track, and the one that the rays' directions and powers predict. */
final class DopplerSpectrum {
    /** 256 wavelengths, or 22 m. */
    static final int SAMPLES = 2048;

    private static final double STEP_METRES = Periodogram.STEP_WAVELENGTHS * TrackKind.WAVELENGTH;

    /** The rays change over metres, so they need not be counted at every sample. */
    private static final int COUNT_EVERY = 16;

    /** Of the channel over its large-scale gain. */
    final Periodogram fading;

    /** Of the channel as it is. Shadow fading is a rough field, which widens the spectrum a little. */
    final Periodogram received;

    /** Each bin's share of the power. */
    final double[] predicted;

    private DopplerSpectrum(Periodogram fading, Periodogram received, double[] predicted) {
        this.fading = fading;
        this.received = received;
        this.predicted = predicted;
    }

    /** With each position's rays summed afresh, which serves every procedure. */
    static DopplerSpectrum along(TrackKind.Track track) {
        return along(track, (sample, i) -> sample.channel());
    }

    /** Through a {@link LinkChannel}, which is far quicker under the anchored procedure. */
    static DopplerSpectrum along(TrackKind kind, ChannelModel model, int number) {
        TrackKind.Track track = kind.track(model, number);
        LinkChannel channel = kind.channel(model, number);
        return along(track, (sample, i) -> track.move(channel, i * STEP_METRES).response(1, 1));
    }

    private static DopplerSpectrum along(
            TrackKind.Track track, BiFunction<TrackKind.Sample, Integer, FrequencyResponse> channelAt) {
        double[][] fading = new double[2][SAMPLES];
        double[][] received = new double[2][SAMPLES];
        double[] predicted = new double[Periodogram.LENGTH];
        track.follow(SAMPLES, STEP_METRES, (sample, i) -> {
            FrequencyResponse channel = channelAt.apply(sample, i);
            double amplitude = Math.pow(10, sample.link().gainDb() / 20);
            received[0][i] = channel.real(0, 0, 0);
            received[1][i] = channel.imaginary(0, 0, 0);
            fading[0][i] = received[0][i] / amplitude;
            fading[1][i] = received[1][i] / amplitude;
            // The windows of the periodogram hardly see the two ends of the track.
            if (i % COUNT_EVERY == 0 && Math.min(i, SAMPLES - i) > Periodogram.LENGTH / 4) {
                count(track, sample.link(), predicted);
            }
        });
        double total = Arrays.stream(predicted).sum();
        return new DopplerSpectrum(
                new Periodogram().add(fading[0], fading[1]),
                new Periodogram().add(received[0], received[1]),
                Arrays.stream(predicted).map(power -> power / total).toArray());
    }

    /** Of the tracks' measured or predicted spectra. */
    static double[] mean(List<DopplerSpectrum> tracks, Function<DopplerSpectrum, double[]> spectrum) {
        List<double[]> spectra = tracks.stream().map(spectrum).toList();
        return IntStream.range(0, Periodogram.LENGTH)
                .mapToDouble(bin -> spectra.stream()
                        .mapToDouble(each -> each[bin])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** How far the power must be shifted on average to turn one spectrum into the other, over the largest shift. */
    double misfit() {
        double[] measured = fading.shares();
        double surplus = 0;
        double sum = 0;
        for (int bin = 0; bin < measured.length; bin++) {
            surplus += measured[bin] - predicted[bin];
            sum += Math.abs(surplus);
        }
        return sum / (Periodogram.LENGTH * Periodogram.STEP_WAVELENGTHS);
    }

    private static void count(TrackKind.Track track, Link link, double[] bins) {
        double direct = link.largeScale().directShare();
        bins[bin(track.shift(link.direct()))] += direct;
        for (Cluster cluster : link.clusters()) {
            cluster.rays().forEach(ray -> bins[bin(track.shift(ray.angles()))] += (1 - direct) * ray.power());
        }
    }

    private static int bin(double shift) {
        return Periodogram.LENGTH / 2 + (int) Math.round(shift * Periodogram.LENGTH * Periodogram.STEP_WAVELENGTHS);
    }
}
