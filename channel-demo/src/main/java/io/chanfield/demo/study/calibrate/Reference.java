package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Scenario;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** 3GPP's calibration results, from this package's resources. */
final class Reference {
    private Reference() {}

    /** A CDF, as its values at some percentiles. */
    record Cdf(String metric, Scenario scenario, double frequencyGhz, List<Double> percents, List<Double> values) {
        double at(double percent) {
            return values.get(percents.indexOf(percent));
        }

        double[] xs() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }

        double[] shares() {
            return percents.stream().mapToDouble(percent -> percent / 100).toArray();
        }
    }

    static List<Cdf> cdfs(String resource) throws IOException {
        return rows(resource, "metric", csv -> {
            List<Column> percentiles = csv.columns().stream()
                    .filter(column -> column.name().matches("p\\d+"))
                    .toList();
            return new Cdf(
                    csv.text(column(csv, "metric")),
                    Scenario.valueOf(csv.text(column(csv, "scenario")).toUpperCase(Locale.ROOT)),
                    csv.number(column(csv, "fcghz")),
                    percentiles.stream()
                            .map(column -> Double.valueOf(column.name().substring(1)))
                            .toList(),
                    percentiles.stream().map(csv::number).toList());
        });
    }

    /** One column of the spatial-consistency curves. */
    static double[] consistency(String name) throws IOException {
        return rows("spatial-consistency.csv", name, csv -> csv.number(column(csv, name))).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static <T> List<T> rows(String resource, String heading, Function<CsvReader, T> parser) throws IOException {
        try (InputStream in = Reference.class.getResourceAsStream(resource)) {
            CsvLayout layout = new CsvLayout(heading, CsvLayout.has(List.of(heading)), List.of());
            CsvReader csv = new CsvReader(resource, in, layout, note -> {});
            List<T> rows = new ArrayList<>();
            while (csv.next()) {
                rows.add(parser.apply(csv));
            }
            return rows;
        }
    }

    private static Column column(CsvReader csv, String name) {
        return csv.column(List.of(name)).orElseThrow();
    }
}
