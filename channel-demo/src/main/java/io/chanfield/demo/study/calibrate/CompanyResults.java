package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** 3GPP's calibration results, from this package's resources. */
final class CompanyResults {
    private CompanyResults() {}

    /** From the lowest company to the highest. */
    record Range(double low, double high) {
        String text() {
            return Decimals.exact(low) + " to " + Decimals.exact(high);
        }

        /** Where an estimate lies, unless that is within two standard errors of an end. */
        String place(Estimate ours) {
            double margin = Math.min(ours.value() - low, high - ours.value());
            return (margin >= 0 ? "inside" : ours.value() < low ? "BELOW" : "ABOVE")
                    + (Math.abs(margin) < 2 * ours.error() ? ", within noise" : "");
        }
    }

    /** A CDF, as its values at some percentiles, and the range of the companies' medians where that is known. */
    record Cdf(
            String setup,
            String metric,
            Scenario scenario,
            double frequencyGhz,
            List<Double> percents,
            List<Double> values,
            Optional<Range> medians) {
        double at(double percent) {
            return values.get(percents.indexOf(percent));
        }

        /** Dashed, or as markers if it has few points. */
        Series series(String label) {
            double[] xs = values.stream().mapToDouble(Double::doubleValue).toArray();
            double[] shares =
                    percents.stream().mapToDouble(percent -> percent / 100).toArray();
            return xs.length > 5 ? Series.dashed(label, xs, shares) : Series.markers(label, xs, shares);
        }
    }

    /** The companies' means from 2016 and 2017, for one set-up. */
    static List<Cdf> original(String setup) throws IOException {
        return cdfs("cdfs.csv", setup);
    }

    /** The medians over the companies from the rerun for Release 19, for one set-up. */
    static List<Cdf> release19(String setup) throws IOException {
        return cdfs("release-19.csv", setup);
    }

    /** The same from Release 19's calibration for sensing a drone. */
    static List<Cdf> drones(String setup) throws IOException {
        return cdfs("drones.csv", setup);
    }

    /** Of one spatial-consistency curve, by the distance in metres. */
    static SortedMap<Integer, Range> ranges(String metric) throws IOException {
        record Row(String metric, int metres, Range range) {}
        SortedMap<Integer, Range> ranges = new TreeMap<>();
        rows(
                        "companies-range.csv",
                        "metric",
                        csv -> new Row(
                                csv.text(column(csv, "metric")),
                                (int) csv.number(column(csv, "distance")),
                                new Range(csv.number(column(csv, "lowest")), csv.number(column(csv, "highest")))))
                .stream()
                .filter(row -> row.metric.equals(metric))
                .forEach(row -> ranges.put(row.metres, row.range));
        return ranges;
    }

    private static List<Cdf> cdfs(String resource, String setup) throws IOException {
        return rows(resource, "metric", CompanyResults::cdf).stream()
                .filter(cdf -> cdf.setup.equals(setup))
                .toList();
    }

    private static Cdf cdf(CsvReader csv) {
        List<Column> percentiles = csv.columns().stream()
                .filter(column -> column.name().matches("p\\d+"))
                .toList();
        return new Cdf(
                csv.text(column(csv, "setup")),
                csv.text(column(csv, "metric")),
                Scenario.valueOf(csv.text(column(csv, "scenario")).toUpperCase(Locale.ROOT)),
                csv.number(column(csv, "fcghz")),
                percentiles.stream()
                        .map(column -> Double.valueOf(column.name().substring(1)))
                        .toList(),
                percentiles.stream().map(csv::number).toList(),
                csv.column(List.of("lowestmedian"))
                        .filter(column -> !csv.text(column).isEmpty())
                        .map(lowest -> new Range(csv.number(lowest), csv.number(column(csv, "highestmedian")))));
    }

    /** One column of the spatial-consistency curves. */
    static double[] consistency(String metric) throws IOException {
        String name = metric.replace("_", "");
        return rows("spatial-consistency.csv", name, csv -> csv.number(column(csv, name))).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    static <T> List<T> rows(String resource, String heading, Function<CsvReader, T> parser) throws IOException {
        try (InputStream in = CompanyResults.class.getResourceAsStream(resource)) {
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
