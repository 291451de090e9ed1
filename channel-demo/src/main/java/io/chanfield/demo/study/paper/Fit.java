package io.chanfield.demo.study.paper;

import io.chanfield.api.Acf;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A table from the {@code fit} tool, which this module knows only by its name and its files. */
final class Fit {
    enum Method {
        MONTE_CARLO("Monte Carlo"),
        PAPER("the paper's method"),
        EXACT("Chanfield's exact fit");

        final String label;

        Method(String label) {
            this.label = label;
        }
    }

    /** The seed is ignored by the exact method. */
    record Request(Acf acf, int dimensions, int sinusoids, Method method, int seed) {}

    final Request request;
    final Path file;
    final double aseDb;
    final double aseDbOn28Directions;

    /** [sinusoid][axis], in cycles per decorrelation distance. */
    private final List<double[]> frequencies;

    Fit(Request request, Path folder) throws IOException {
        this.request = request;
        file = Files.createTempFile(folder, "table", ".csv");
        List<String> words = new ArrayList<>(List.of(
                "--acf=" + request.acf().kind(),
                "--dimensions=" + request.dimensions(),
                "--sinusoids=" + request.sinusoids(),
                "--method=" + request.method().name().replace('_', '-').toLowerCase(Locale.ROOT),
                "--out=" + file));
        if (request.method() != Method.EXACT) {
            words.add("--seed=" + request.seed());
        }
        ToolProvider tool = ToolProvider.findFirst("fit")
                .orElseThrow(
                        () -> new UnsupportedOperationException("this needs the sos provider's jar, for its fit tool"));
        StringWriter messages = new StringWriter();
        if (tool.run(new PrintWriter(messages), new PrintWriter(messages), words.toArray(String[]::new)) != 0) {
            throw new IOException(messages.toString());
        }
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
    }

    /** The table's ACF in the plane of two axes, at a lag in metres. */
    double correlation(int firstAxis, int secondAxis, double first, double second) {
        double scale = 2 * Math.PI / request.acf().decorrelationDistance();
        double sum = 0;
        for (double[] f : frequencies) {
            sum += Math.cos(scale * (f[firstAxis] * first + f[secondAxis] * second));
        }
        return sum / frequencies.size();
    }

    /** The paper's second score: the squared error over the disc of radius 5 d in the three coordinate planes, in dB. */
    double aseDbOnPlanes() {
        int steps = 25;
        double step = 5 * request.acf().decorrelationDistance() / steps;
        double sum = 0;
        int count = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int i = -steps; i <= steps; i++) {
                for (int j = -steps; j <= steps; j++) {
                    if (i * i + j * j < steps * steps) {
                        double target = request.acf().correlation(step * Math.hypot(i, j));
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
