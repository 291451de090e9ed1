package io.chanfield.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What stands between the cells of a row. */
enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    /** Any run of blanks. */
    SPACES(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** Splits a row into trimmed cells, with the quoting of RFC 4180. Returns nothing while a quote is still open. */
    Optional<List<String>> split(String line) {
        String row = this == SPACES ? trim(line) : line;
        return row.indexOf('"') < 0 ? Optional.of(splitPlain(row)) : splitQuoted(row);
    }

    private List<String> splitPlain(String row) {
        List<String> cells = new ArrayList<>(10);
        for (int from = 0, to; from <= row.length(); from = to + 1) {
            to = endOfCell(row, from);
            if (this != SPACES || to > from || row.isEmpty()) {
                cells.add(trim(row, from, to));
            }
        }
        return cells;
    }

    private int endOfCell(String row, int from) {
        if (this != SPACES) {
            int end = row.indexOf(symbol, from);
            return end < 0 ? row.length() : end;
        }
        int end = from;
        while (end < row.length() && !isBlank(row.charAt(end))) {
            end++;
        }
        return end;
    }

    private Optional<List<String>> splitQuoted(String row) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < row.length(); i++) {
            char c = row.charAt(i);
            if (quoted && row.startsWith("\"\"", i)) {
                cell.append(row.charAt(i++));
            } else if (c == '"' && (quoted || trim(cell.toString()).isEmpty())) {
                quoted = !quoted;
            } else if (quoted || !separates(c)) {
                cell.append(c);
            } else if (this != SPACES || !isBlank(row.charAt(i - 1))) {
                cells.add(trim(cell.toString()));
                cell.setLength(0);
            }
        }
        cells.add(trim(cell.toString()));
        return quoted ? Optional.empty() : Optional.of(cells);
    }

    /** Like {@link String#strip}, which leaves no-break spaces. */
    static String trim(String text) {
        return trim(text, 0, text.length());
    }

    private static String trim(String text, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private boolean separates(char c) {
        return this == SPACES ? isBlank(c) : c == symbol;
    }

    private static boolean isBlank(char c) {
        return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }
}
