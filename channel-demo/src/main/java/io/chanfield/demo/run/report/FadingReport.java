package io.chanfield.demo.run.report;

import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.math.Logs;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Periodogram;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.run.CoefficientSettings;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.RunModels;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The report's pictures of the coefficients, for a stretch of one track. A run may sample too coarsely to show fading, so
 * the stretch is computed anew from the same model.
 */
final class FadingReport {
    /** 512 wavelengths. */
    private static final int SAMPLES = 4096;

    /** Samples that are computed at a time, and those that make a column of the delay profile. */
    private static final int BATCH = 64;

    private static final int COLUMN = 8;
    private static final int DELAY_BINS = 160;
    private static final double PROFILE_RANGE_DB = 40;

    /** A tap of one sample. */
    private record Echo(int sample, float delayNs, float power) {}

    private final CoefficientSettings coefficients;
    private final double wavelength;
    private final double step;
    private final Stretch stretch;
    private final String travelLabel;

    /** The label says what the distance along the track is. */
    FadingReport(CoefficientSettings coefficients, String travelLabel) {
        this.travelLabel = travelLabel;
        this.coefficients = coefficients.single();
        wavelength = coefficients.wavelength();
        step = Periodogram.STEP_WAVELENGTHS * wavelength;
        stretch = new Stretch(step, SAMPLES);
    }

    void add(FirstMover.Waypoint waypoint) {
        stretch.add(waypoint);
    }

    void addTo(Page page, RunModels models) {
        LinkSupplier supplier = models.withRays();
        Function<List<Pair>, List<Link>> model = (coefficients.fast() ? models.full() : supplier).alongTrack();
        List<Pair> samples = stretch.samples();
        page.heading("The channel along a track");
        if (samples.size() < COLUMN) {
            page.paragraph("No terminal moves by a wavelength without a gap, so there is no fading to show.");
            return;
        }
        double[] real = new double[samples.size()];
        double[] imaginary = new double[samples.size()];
        double[] gainDb = new double[samples.size()];
        List<Echo> echoes = new ArrayList<>();
        Set<LinkState> states = new HashSet<>();
        Mounts mounts = coefficients.mounts();
        LinkChannel held = supplier.fields(samples.get(0)).channel(mounts.site(), mounts.terminal());
        BiFunction<Pair, Link, Taps> step11 = coefficients.fast()
                ? (pair, link) -> supplier.move(held, pair, mounts).taps()
                : coefficients.step11(supplier);
        for (int from = 0; from < samples.size(); from += BATCH) {
            int i = from;
            for (Link link : model.apply(samples.subList(from, Math.min(from + BATCH, samples.size())))) {
                Taps taps = step11.apply(samples.get(i), link);
                for (int tap = 0; tap < taps.count(); tap++) {
                    double a = taps.real(0, 0, tap);
                    double b = taps.imaginary(0, 0, tap);
                    real[i] += a;
                    imaginary[i] += b;
                    echoes.add(new Echo(i, (float) (1e9 * taps.delaySeconds(tap)), (float) (a * a + b * b)));
                }
                gainDb[i++] = link.gainDb();
                states.add(link.state());
            }
        }
        List<Chart> charts =
                new ArrayList<>(List.of(power(real, imaginary, gainDb), profile(echoes, samples.size() / COLUMN)));
        page.paragraph(description(samples)
                + (states.size() > 1
                        ? " The link changes its state here. Without --soft-los that is a jump, which spreads the Doppler spectrum."
                        : ""));
        if (samples.size() >= Periodogram.LENGTH) {
            charts.add(Periodogram.chart("Doppler spectrum")
                    .add(Periodogram.series(
                            "summed rays",
                            new Periodogram().add(real, imaginary).shares()))
                    .against(Series.dashed(
                            "speed over wavelength",
                            new double[] {-1, -1, Double.NaN, 1, 1},
                            new double[] {-80, 0, Double.NaN, -80, 0})));
        } else {
            page.paragraph(
                    "A Doppler spectrum needs a stretch of " + Decimals.rough(Periodogram.LENGTH * step) + " m.");
        }
        page.charts(charts);
    }

    private String description(List<Pair> samples) {
        Pair first = samples.get(0);
        double metres = (samples.size() - 1) * step;
        double speed = metres
                / (samples.get(samples.size() - 1).terminal().time()
                        - first.terminal().time());
        return "From the first " + (coefficients.site().ports().isPresent() ? "port" : "element") + " of '"
                + first.site().id() + "' to the first of '"
                + first.terminal().id() + "', at the carrier, over the first " + Decimals.rough(metres)
                + " m of travel"
                + (first.look().isPresent()
                        ? ". Shifts count from that of the direct path, so the spectrum is off centre."
                        : samples.get(1).site().isAt(first.site()) ? "." : ", which adds up that of both ends.")
                + (speed > 0 && Double.isFinite(speed)
                        ? " At their mean speed of " + Decimals.rough(speed) + " m/s, the largest Doppler shift is "
                                + Decimals.rough(speed / wavelength) + " Hz."
                        : "")
                + " These charts sample the straight lines between the run's positions at an eighth of a wavelength."
                + (stretch.longestStep() > wavelength / 2
                        ? " The run's own positions are up to " + Decimals.rough(stretch.longestStep())
                                + " m apart here, which is over half a wavelength, so its files do not resolve this fading; a shorter --interval would."
                        : "");
    }

    private Chart power(double[] real, double[] imaginary, double[] gainDb) {
        double[] metres =
                IntStream.range(0, real.length).mapToDouble(i -> i * step).toArray();
        double[] levels = IntStream.range(0, real.length)
                .mapToDouble(i -> 10 * Logs.lg(real[i] * real[i] + imaginary[i] * imaginary[i]))
                .toArray();
        return Chart.of("Received power", travelLabel, "over the transmitted power (dB)")
                .add(Series.trace("summed rays", metres, levels))
                .add(Series.line("mean between isotropic antennas", metres, gainDb));
    }

    /** Its delays reach as far as the taps within 30 dB of the strongest, and a column has the mean of its samples. */
    private Chart profile(List<Echo> echoes, int columns) {
        double strongest = echoes.stream().mapToDouble(Echo::power).max().orElseThrow();
        double reachNs = Math.max(
                10,
                1.05
                        * echoes.stream()
                                .filter(echo -> echo.power >= 1e-3 * strongest)
                                .mapToDouble(Echo::delayNs)
                                .max()
                                .orElseThrow());
        double[] powers = new double[DELAY_BINS * columns];
        for (Echo echo : echoes) {
            if (echo.delayNs < reachNs && echo.sample / COLUMN < columns) {
                int bin = (int) (echo.delayNs / reachNs * DELAY_BINS);
                powers[bin * columns + echo.sample / COLUMN] += echo.power / COLUMN;
            }
        }
        double peakDb = 10 * Logs.lg(Math.max(1e-40, Arrays.stream(powers).max().orElseThrow()));
        double[] levels = Arrays.stream(powers)
                .map(power -> Math.max(10 * Logs.lg(power), peakDb - PROFILE_RANGE_DB))
                .toArray();
        return Chart.image(
                "Delay profile",
                travelLabel,
                columns * COLUMN * step,
                "delay (ns)",
                reachNs,
                columns,
                levels,
                "power (dB)");
    }
}
