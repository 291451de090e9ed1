package io.chanfield.demo.report;

import io.chanfield.demo.output.CsvRows;
import io.chanfield.demo.output.TextColumns;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text, for a terminal, a page and a CSV file. */
public final class Table {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final String title;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String title, List<String> headings) {
        this.title = title;
        rows.add(List.copyOf(headings));
    }

    public Table(String title, String... headings) {
        this(title, List.of(headings));
    }

    /** A cell with a number of decimal places; empty for NaN. */
    public static String fixed(double value, int places) {
        if (!(Math.abs(value) < 1e12)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        StringBuilder text = new StringBuilder();
        Decimals.fixed(text, value, places);
        return text.toString();
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        if (cells.size() != rows.get(0).size()) {
            throw new IllegalStateException(cells + " does not fit under " + rows.get(0));
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    /** In columns, under the title. */
    public String text() {
        StringBuilder text = new StringBuilder(title).append(System.lineSeparator());
        TextColumns.aligned(rows, this::isNumeric)
                .forEach(line -> text.append("  ").append(line).append(System.lineSeparator()));
        return text.toString();
    }

    String title() {
        return title;
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scrolling\" tabindex=\"0\"><table>")
                .append(Html.element("caption", title));
        List<String> classes = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> isNumeric(column) ? " class=\"number\">" : ">")
                .toList();
        for (int r = 0; r < rows.size(); r++) {
            String tag = r == 0 ? "th" : "td";
            List<String> row = rows.get(r);
            html.append(IntStream.range(0, row.size())
                    .mapToObj(c -> "<" + tag + classes.get(c) + Html.escape(row.get(c)) + "</" + tag + ">")
                    .collect(Collectors.joining("", "\n<tr>", "</tr>")));
        }
        return html.append("\n</table></div>\n").toString();
    }

    String csv() {
        CsvRows csv = new CsvRows();
        for (List<String> row : rows) {
            for (String cell : row) {
                if (NUMBER.matcher(cell).matches()) {
                    csv.ready(cell);
                } else {
                    csv.text(cell);
                }
            }
            csv.end();
        }
        return csv.toString();
    }

    private boolean isNumeric(int column) {
        return rows.stream()
                .skip(1)
                .anyMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }
}
