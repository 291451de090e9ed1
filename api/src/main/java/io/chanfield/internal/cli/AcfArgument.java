package io.chanfield.internal.cli;

import io.chanfield.api.Acf;
import io.chanfield.internal.Message;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The value of {@code --acf}.
 *
 * @param acf a named shape with a decorrelation distance of 1 m, or the samples of a file
 * @param inputs that file, if there is one
 */
public record AcfArgument(Acf acf, List<Path> inputs) {
    public static final Flag ACF =
            new Flag("--acf", "ACF", "exponential, gaussian, combined, or a CSV file of distance and correlation");

    private static final List<String> DISTANCE = List.of("distance", "dist", "lag", "d", "r");
    private static final List<String> CORRELATION = List.of("correlation", "corr", "autocorrelation", "acf", "rho");
    private static final CsvLayout LAYOUT = new CsvLayout(
            "the columns distance and correlation",
            CsvLayout.has(DISTANCE).and(CsvLayout.has(CORRELATION)),
            List.of("distance", "correlation"));

    public static AcfArgument read(String value, Consumer<Message> notes) throws IOException {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "exponential" -> new AcfArgument(Acf.exponential(1), List.of());
            case "gaussian" -> new AcfArgument(Acf.gaussian(1), List.of());
            case "combined" -> new AcfArgument(Acf.combined(1), List.of());
            default -> new AcfArgument(samples(Path.of(value), notes), List.of(Path.of(value)));
        };
    }

    private static Acf samples(Path file, Consumer<Message> notes) throws IOException {
        if (Files.notExists(file)) {
            throw new IllegalArgumentException(
                    ACF.name() + " must be " + ACF.help() + ", but is '" + file + "', and there is no such file");
        }
        DoubleStream.Builder distances = DoubleStream.builder();
        DoubleStream.Builder correlations = DoubleStream.builder();
        try (InputStream in = FileErrors.openInput(file)) {
            CsvReader csv = new CsvReader(file.toString(), in, LAYOUT, notes);
            Column distanceColumn = csv.column(DISTANCE, Column.METRES).orElseThrow();
            Column correlationColumn = csv.column(CORRELATION).orElseThrow();
            double previous = 0;
            for (int row = 0; csv.next(); row++) {
                double distance = csv.number(distanceColumn);
                double correlation = csv.number(correlationColumn);
                try {
                    Require.acfSample(row, previous, distance, correlation);
                } catch (IllegalArgumentException e) {
                    throw csv.refusal(e.getMessage());
                }
                distances.add(distance);
                correlations.add(correlation);
                previous = distance;
            }
        }
        try {
            return Acf.sampled(distances.build().toArray(), correlations.build().toArray());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }
}
