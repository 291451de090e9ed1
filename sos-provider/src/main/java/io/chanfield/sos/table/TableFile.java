package io.chanfield.sos.table;

import io.chanfield.api.Acf;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.CsvLayout;
import io.chanfield.internal.io.CsvReader;
import io.chanfield.internal.io.Decimals;
import io.chanfield.internal.io.FileErrors;
import io.chanfield.sos.fit.Score;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table as CSV, with what its comment lines say about the ACF. docs/files.md describes the format. */
public final class TableFile {
    private static final String FORMAT = "1";
    private static final List<String> AXES = List.of("fx", "fy", "fz");
    private static final CsvLayout LAYOUT =
            new CsvLayout("fx, fx,fy or fx,fy,fz", CsvLayout.has(List.of("fx")), List.of());
    private static final double MAX_FREQUENCY = 1000;

    /** A sampled ACF is recognised by its values at 0.25 d, 0.5 d, ..., 5 d. */
    private static final int PROFILE_LAGS = 20;

    private static final double PROFILE_STEP = 0.25;
    private static final double PROFILE_TOLERANCE = 0.01;

    private final SinusoidTable table;
    private final Optional<String> kind;
    private final double[] profile;

    private TableFile(SinusoidTable table, Optional<String> kind, double[] profile) {
        this.table = table;
        this.kind = kind;
        this.profile = profile;
    }

    public static String format(SinusoidTable table, Acf acf, String method, Score score) {
        StringBuilder text = new StringBuilder("# Chanfield frequency table in cycles per decorrelation distance\n");
        text.append("# format: ").append(FORMAT).append("\n# acf: ").append(kindOf(acf));
        if (acf.kind() == Acf.Kind.SAMPLED) {
            text.append("\n# profile:");
            Arrays.stream(profileOf(acf)).forEach(rho -> Decimals.fixed(text.append(' '), rho, 4));
        }
        text.append("\n# method: ").append(method).append("\n# sinusoids: ").append(table.size());
        Decimals.fixed(text.append("\n# ase_db: "), score.aseDb(), 2);
        Decimals.fixed(text.append("\n# ase_28_directions_db: "), score.aseDbOn28Directions(), 2);
        Decimals.fixed(text.append("\n# worst_bias: "), score.worstBias(), 4);
        text.append('\n').append(String.join(",", AXES.subList(0, table.dimensions())));
        for (int n = 0; n < table.size(); n++) {
            for (int axis = 0; axis < table.dimensions(); axis++) {
                text.append(axis == 0 ? '\n' : ',').append(Decimals.exact(table.frequency(axis, n)));
            }
        }
        return text.append('\n').toString();
    }

    /** Throws {@link IllegalArgumentException} for a file that is missing, unreadable or wrong. */
    public static TableFile read(Path file) {
        try (InputStream in = FileErrors.openInput(file)) {
            return read(file.toString(), in);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": " + FileErrors.describe(e), e);
        }
    }

    static TableFile read(String name, InputStream in) throws IOException {
        CsvReader csv = new CsvReader(name, in, LAYOUT, note -> {}); // The only note is on the code page of comments.
        String format = comment(csv, "format").orElse(FORMAT);
        if (!format.equals(FORMAT)) {
            throw new IllegalArgumentException(
                    name + " has format version " + format + ", and this release reads version " + FORMAT);
        }
        SinusoidTable table = new SinusoidTable(frequencies(csv));
        String size = Integer.toString(table.size());
        String declared = comment(csv, "sinusoids").orElse(size);
        if (!declared.equals(size)) {
            throw csv.refusal("the file ends after " + size + " sinusoids, but its comments declare " + declared);
        }
        try {
            double[] profile = comment(csv, "profile").stream()
                    .flatMap(Pattern.compile("\\s+")::splitAsStream)
                    .mapToDouble(Double::parseDouble)
                    .limit(PROFILE_LAGS)
                    .toArray();
            return new TableFile(table, comment(csv, "acf"), profile);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + ": the profile comment must hold numbers only", e);
        }
    }

    public SinusoidTable table() {
        return table;
    }

    /** Says what the file was fitted for, if that is not this ACF. A file without comments is taken on trust. */
    public Optional<String> mismatch(Acf acf) {
        if (kind.isPresent() && !kind.get().equalsIgnoreCase(kindOf(acf))) {
            return Optional.of("the " + kind.get() + " ACF");
        }
        double[] wanted = profileOf(acf);
        return IntStream.range(0, profile.length).anyMatch(i -> Math.abs(profile[i] - wanted[i]) > PROFILE_TOLERANCE)
                ? Optional.of("another sampled ACF")
                : Optional.empty();
    }

    static String kindOf(Acf acf) {
        return acf.kind().name().toLowerCase(Locale.ROOT);
    }

    private static double[] profileOf(Acf acf) {
        return IntStream.rangeClosed(1, PROFILE_LAGS)
                .mapToDouble(i -> acf.correlation(i * PROFILE_STEP * acf.decorrelationDistance()))
                .toArray();
    }

    /** A spreadsheet may have quoted the line and padded it with separators. */
    private static Optional<String> comment(CsvReader csv, String key) {
        Pattern line = Pattern.compile("(?i)[\\h\"]*#\\h*" + key + "\\h*:([^\",;|]*).*");
        return csv.preamble().stream()
                .map(line::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1).replaceAll("\\h+", " ").strip())
                .findFirst();
    }

    private static double[][] frequencies(CsvReader csv) throws IOException {
        List<Column> axes = new ArrayList<>();
        for (String axis : AXES) {
            csv.column(List.of(axis), List.of("cycles per decorrelation distance", "1/d", "cycles/d"))
                    .ifPresent(axes::add);
        }
        if (axes.size() == 2 && axes.get(1).name().equals("fz")) {
            throw csv.refusal("a table with fz needs fy too");
        }
        double[][] frequencies = new double[axes.size()][SinusoidTable.MAX_SINUSOIDS];
        int count = 0;
        for (; csv.next(); count++) {
            if (count == SinusoidTable.MAX_SINUSOIDS) {
                throw csv.refusal("a table may have up to " + SinusoidTable.MAX_SINUSOIDS + " sinusoids");
            }
            for (int axis = 0; axis < axes.size(); axis++) {
                frequencies[axis][count] = csv.number(axes.get(axis));
                if (Math.abs(frequencies[axis][count]) > MAX_FREQUENCY) {
                    throw csv.refusal(axes.get(axis), "expected at most 1000 cycles per decorrelation distance");
                }
            }
        }
        if (count < SinusoidTable.MIN_SINUSOIDS) {
            throw csv.refusal("a table needs " + SinusoidTable.MIN_SINUSOIDS + " sinusoids or more, but has " + count);
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            frequencies[axis] = Arrays.copyOf(frequencies[axis], count);
        }
        return frequencies;
    }
}
