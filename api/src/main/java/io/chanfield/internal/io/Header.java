package io.chanfield.internal.io;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The header of a CSV file, below any titles and comments.
 *
 * @param end the number of lines above the data
 * @param width the number of its cells, of which empty ones at the end are no columns
 * @param implied whether the file has no header, so that its columns go by their order
 */
record Header(int end, Separator separator, List<Column> columns, int width, boolean implied) {
    private static final List<Separator> COMMAS_LATE =
            List.of(Separator.SEMICOLON, Separator.TAB, Separator.BAR, Separator.COMMA, Separator.SPACES);

    private Header(int end, Separator separator, List<Column> columns, boolean implied) {
        this(end, separator, columns, columns.size(), implied);
    }

    static Optional<Header> of(List<TextLines.Line> lines, CsvLayout layout) {
        if (!layout.numeric().isEmpty()) {
            return COMMAS_LATE.stream()
                    .flatMap(separator -> aboveNumbers(lines, separator, layout).stream())
                    .findFirst();
        }
        return find(lines, layout.isHeader()).or(() -> implied(lines, layout.unnamed()));
    }

    /** For a message about a file that lacks the columns wanted: those of the first line that heads a row as wide, with a digit. */
    static Optional<String> ofAnyTable(List<TextLines.Line> lines) {
        List<String> texts = lines.stream()
                .map(line -> Separator.trim(line.text()).replaceFirst("^#\\s*", ""))
                .filter(text -> !text.isEmpty() && !text.startsWith("<"))
                .toList();
        for (Separator separator : COMMAS_LATE) {
            for (int i = 1; i < texts.size(); i++) {
                List<Column> columns = columns(texts.get(i - 1), separator);
                List<String> row = separator.split(texts.get(i)).orElse(List.of());
                if (columns.size() > 1
                        && row.size() >= columns.size()
                        && texts.get(i).chars().anyMatch(Character::isDigit)
                        && (separator != Separator.SPACES || row.size() == columns.size())) {
                    return Optional.of(
                            columns.stream().map(Column::heading).anyMatch(DecimalMark::isNumber)
                                    ? "it has none, and its first row is " + Column.listed(columns, List.of())
                                    : "its columns and their first values are " + Column.listed(columns, row));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Finds the first row that has numbers in the given places and the width that most such rows have, for a preamble may
     * have numbers too. A line of that width above the data is their header. Without one, columns are named by their numbers.
     */
    private static Optional<Header> aboveNumbers(List<TextLines.Line> lines, Separator separator, CsvLayout layout) {
        List<Integer> places = layout.numeric();
        List<List<String>> rows = lines.stream()
                .map(line -> separator.split(line.text()).orElse(List.of()))
                .toList();
        Predicate<List<String>> hasNumbers = row -> places.stream()
                .allMatch(place -> place < row.size() && layout.holdsNumbers().test(row.get(place)));
        List<Integer> widths = rows.stream().filter(hasNumbers).map(List::size).toList();
        if (widths.isEmpty()) {
            return Optional.empty();
        }
        int width = widths.stream()
                .reduce((a, b) -> Collections.frequency(widths, a) > Collections.frequency(widths, b) ? a : b)
                .orElseThrow();
        int start = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() == width && hasNumbers.test(rows.get(i)))
                .findFirst()
                .orElseThrow();
        for (int above = start - 1; above >= 0 && rows.get(above).size() == width; above--) {
            List<String> row = rows.get(above);
            if (row.stream().noneMatch(DecimalMark::isNumber)
                    && places.stream().noneMatch(place -> row.get(place).isEmpty())) {
                return Optional.of(new Header(
                        above + 1,
                        separator,
                        IntStream.range(0, width)
                                .mapToObj(i -> Column.of(i, row.get(i)))
                                .toList(),
                        false));
            }
            start = above; // A row of data, with a gap or a mistake that the reader is to see.
        }
        return Optional.of(new Header(
                start,
                separator,
                IntStream.range(0, width)
                        .mapToObj(i -> Column.of(i, "" + (i + 1)))
                        .toList(),
                true));
    }

    /**
     * Finds the line that has the columns wanted. A title may name them too, so punctuation is tried before spaces,
     * and a header written as a comment, as NumPy does, comes last.
     */
    private static Optional<Header> find(List<TextLines.Line> lines, List<Predicate<List<Column>>> tests) {
        List<List<Separator>> rounds = List.of(
                List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB, Separator.BAR), List.of(Separator.SPACES));
        for (boolean commented : List.of(false, true)) {
            for (List<Separator> separators : rounds) {
                for (Predicate<List<Column>> wanted : tests) {
                    Optional<Header> found = separators.stream()
                            .flatMap(separator -> find(lines, commented, separator, wanted).stream())
                            .findFirst();
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Header> find(
            List<TextLines.Line> lines, boolean commented, Separator separator, Predicate<List<Column>> wanted) {
        for (int i = 0; i < lines.size(); i++) {
            String text = Separator.trim(lines.get(i).text());
            if (text.startsWith("#") == commented) {
                String header = commented ? text.substring(1) : lines.get(i).text();
                List<Column> columns = columns(header, separator);
                if (fitsSeparator(text, columns) && wanted.test(columns)) {
                    int width = separator.split(header).orElseThrow().size();
                    return Optional.of(new Header(i + 1, separator, columns, width, false));
                }
            }
        }
        return Optional.empty();
    }

    /** Names the columns of a file that begins with two or more numbers. "1,5;2" has a decimal comma, so commas come last. */
    private static Optional<Header> implied(List<TextLines.Line> lines, List<String> headings) {
        for (int i = 0; i < lines.size(); i++) {
            String text = Separator.trim(lines.get(i).text());
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            for (Separator separator : List.of(Separator.SEMICOLON, Separator.SPACES, Separator.COMMA)) {
                List<Column> cells = columns(text, separator);
                boolean numbers = cells.stream().map(Column::heading).allMatch(DecimalMark::isNumber);
                if (numbers && cells.size() >= 2 && cells.size() <= headings.size()) {
                    String names = String.join(",", headings.subList(0, cells.size()));
                    return Optional.of(new Header(i, separator, columns(names, Separator.COMMA), true));
                }
            }
            break;
        }
        return Optional.empty();
    }

    /** A line that did not split is a header only if it is a single word. */
    private static boolean fitsSeparator(String text, List<Column> columns) {
        return columns.size() > 1 || text.chars().noneMatch(Character::isWhitespace);
    }

    /** Empty cells after the last heading are no columns. */
    private static List<Column> columns(String text, Separator separator) {
        List<String> cells = separator.split(text).orElse(List.of());
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return IntStream.range(0, count)
                .mapToObj(i -> Column.of(i, cells.get(i)))
                .toList();
    }
}
