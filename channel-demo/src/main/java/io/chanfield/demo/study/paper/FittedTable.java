package io.chanfield.demo.study.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table from the {@code fit} tool, with its scores in dB. */
final class FittedTable {
    private static final Pattern WIDE_SCORE = Pattern.compile("(\\S+) dB on 0 to 10 d");

    enum Method {
        MONTE_CARLO("Monte Carlo"),
        PAPER("the paper's method"),
        EXACT("Chanfield's exact fit"),
        TAPERED("Chanfield's tapered fit");

        final String label;

        Method(String label) {
            this.label = label;
        }
    }

    /** The exact and tapered fits have no use for the seed. */
    record Request(FitTarget target, int sinusoids, Method method, int seed, Effort effort) {
        /**
         * About the time that it takes on one core of an AMD EPYC, of which only the ratios matter. The paper's method
         * needs more sweeps for larger tables. The others take fewer steps, each over all pairs of sinusoids.
         */
        double seconds() {
            double steps = Math.max(150, Math.min(150_000.0 / sinusoids, 600));
            double step = sinusoids * (2e-6 + 1.2e-8 * sinusoids);
            double start = sinusoids
                    * Math.min(1, 0.3 + sinusoids / 1200.0)
                    * switch (target) {
                        case COMBINED -> 1.8e-3;
                        case PLANAR -> 1e-3;
                        case SPATIAL -> 0.6e-3;
                    };
            return 0.1
                    + switch (method) {
                        case MONTE_CARLO -> 0;
                        case PAPER -> effort.starts() * start;
                        case EXACT -> steps * step;
                        case TAPERED -> (steps + 125) * step;
                    };
        }
    }

    final Request request;
    final Path file;
    final double aseDb;
    final double aseDbOn28Directions;

    /** Over all directions and the lags from 0 to 10 d. */
    final double aseDbTo10;

    /** [sinusoid][axis], in cycles per decorrelation distance. */
    private final List<double[]> frequencies;

    FittedTable(Request request, Path folder, DoubleConsumer progress) throws IOException {
        this.request = request;
        file = Files.createTempFile(folder, "table", ".csv");
        List<String> words = new ArrayList<>(List.of(
                "--acf=" + request.target().acf.kind(),
                "--dimensions=" + request.target().dimensions,
                "--sinusoids=" + request.sinusoids(),
                "--method=" + request.method().name().replace('_', '-').toLowerCase(Locale.ROOT),
                "--out=" + file));
        if (request.method() == Method.PAPER || request.method() == Method.MONTE_CARLO) {
            words.add("--seed=" + request.seed());
        }
        if (request.method() == Method.PAPER) {
            words.add("--starts=" + request.effort().starts());
        }
        String results = FitTool.run(words, progress);
        Matcher wide = WIDE_SCORE.matcher(results);
        if (!wide.find()) {
            throw new IOException(
                    "the fit tool gave no ASE on 0 to 10 d, so its jar is older than this one: " + results);
        }
        aseDbTo10 = Double.parseDouble(wide.group(1));
        List<String> lines = Files.readAllLines(file);
        aseDb = comment(lines, "# ase_db:");
        aseDbOn28Directions = comment(lines, "# ase_28_directions_db:");
        frequencies = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        progress.accept(1);
    }

    /** The table's ACF along a unit vector, at even steps in decorrelation distances, by Chebyshev's recurrence. */
    double[] correlationsAlong(double[] direction, double step, int lags) {
        int count = frequencies.size();
        double[] twiceCosine = new double[count];
        double[] before = new double[count];
        double[] now = new double[count];
        for (int n = 0; n < count; n++) {
            double[] f = frequencies.get(n);
            double along = 0;
            for (int axis = 0; axis < f.length; axis++) {
                along += f[axis] * direction[axis];
            }
            twiceCosine[n] = 2 * Math.cos(2 * Math.PI * along * step);
            now[n] = 1.0 / count;
            before[n] = now[n] * twiceCosine[n] / 2;
        }
        double[] correlations = new double[lags];
        for (int s = 0; s < lags; s++) {
            double sum = 0;
            for (double term : now) {
                sum += term;
            }
            // A loop of its own: the JIT compiler of JDK 17 can crash on vectorising a sum together with these stores.
            for (int n = 0; n < count; n++) {
                double next = twiceCosine[n] * now[n] - before[n];
                before[n] = now[n];
                now[n] = next;
            }
            correlations[s] = sum;
        }
        return correlations;
    }

    /** The table's ACF in the plane of two axes, at a lag in metres. */
    double correlation(int firstAxis, int secondAxis, double first, double second) {
        double scale = 2 * Math.PI / request.target().acf.decorrelationDistance();
        double sum = 0;
        for (double[] f : frequencies) {
            sum += Math.cos(scale * (f[firstAxis] * first + f[secondAxis] * second));
        }
        return sum / frequencies.size();
    }

    /** The paper's second score: the squared error over the disc of radius 5 d in the three coordinate planes, in dB. */
    double aseDbOnPlanes() {
        int steps = 25;
        double step = 5 * request.target().acf.decorrelationDistance() / steps;
        double sum = 0;
        int count = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int i = -steps; i <= steps; i++) {
                for (int j = -steps; j <= steps; j++) {
                    if (i * i + j * j < steps * steps) {
                        double target = request.target().acf.correlation(step * Math.hypot(i, j));
                        sum += Math.pow(correlation(axis, (axis + 1) % 3, step * i, step * j) - target, 2);
                        count++;
                    }
                }
            }
        }
        return 10 * Math.log10(sum / count);
    }

    private static double comment(List<String> lines, String key) {
        String line =
                lines.stream().filter(each -> each.startsWith(key)).findFirst().orElseThrow();
        return Double.parseDouble(line.substring(key.length()));
    }
}
