package io.chanfield.internal.io;

import io.chanfield.internal.Message;
import io.chanfield.internal.io.TextLines.Line;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Streams the rows of a CSV file with named columns, as people and spreadsheets save it: any common encoding, separator
 * and decimal mark, with titles, comments and empty rows.
 */
public final class CsvReader implements Table {
    /** How far down the header may be. */
    private static final int HEADER_SEARCH_LINES = 100;

    /** Such as #N/A and #DIV/0!, or the #### of a narrow column: a cell that went wrong, not a comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+)[,;\t|]");

    private final String name;
    private final TextLines lines;
    private final Header header;
    private final DecimalMark decimalMark;
    private final String rowHolds;
    private final List<String> preamble;
    private final Deque<Line> readAhead;
    private boolean startsWithText;
    private long lineNumber;
    private List<String> cells = List.of();

    /**
     * Reads as far as the header. The caller closes the stream.
     *
     * @param name of the file, for messages
     * @param layout the columns that the file must have
     * @param notes receives what a user should know about how the file was read
     */
    public CsvReader(String name, InputStream in, CsvLayout layout, Consumer<Message> notes) throws IOException {
        this(name, TextDecoder.open(name, in, Optional.empty(), notes), layout, notes);
    }

    /** The same, for text that is decoded already. */
    public CsvReader(String name, Reader text, CsvLayout layout, Consumer<Message> notes) throws IOException {
        this.name = name;
        lines = new TextLines(name, text);
        List<Line> first = new ArrayList<>();
        for (Line line; first.size() < HEADER_SEARCH_LINES && (line = lines.next()) != null; ) {
            first.add(line);
        }
        header = Header.of(first, layout).orElseThrow(() -> noHeader(name, first, layout));
        decimalMark = new DecimalMark(header.separator() == Separator.COMMA);
        rowHolds = layout.rowHolds();
        preamble = first.subList(0, header.end()).stream().map(Line::text).toList();
        readAhead = new ArrayDeque<>(first.subList(header.end(), first.size()));
        lineNumber = header.end();
        if (header.implied() && layout.numeric().isEmpty()) {
            notes.accept(Message.info(name + " has no header; its columns are taken as "
                    + String.join(", ", layout.unnamed().subList(0, columns().size()))));
        }
    }

    /** The lines above the data, as they stand. */
    public List<String> preamble() {
        return preamble;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return header.columns();
    }

    /** If it is the first, a row that starts with # may be data. */
    @Override
    public void holdsText(Column column) {
        startsWithText |= column.index() == 0;
    }

    @Override
    public boolean next() throws IOException {
        for (Line line = nextLine(); line != null; line = nextLine()) {
            lineNumber = line.number();
            if (isComment(line.text())) {
                continue;
            }
            cells = splitRow(line.text());
            int filled = cells.size();
            while (filled > 0 && cells.get(filled - 1).isEmpty()) {
                filled--;
            }
            if (filled > header.width()
                    || (filled > 0 && cells.size() < columns().size())) {
                throw wrongWidth();
            }
            if (filled > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long line() {
        return lineNumber;
    }

    @Override
    public List<String> cells() {
        return cells;
    }

    @Override
    public double number(Column column, String text) {
        try {
            return decimalMark.parse(text);
        } catch (NumberFormatException e) {
            throw refusal(column, e.getMessage());
        }
    }

    private IllegalArgumentException wrongWidth() {
        int width = columns().size();
        return refusal("expected " + width + " cells, one for each column, but found " + cells.size()
                + (cells.size() > width
                        ? "; write one row for each " + rowHolds
                                + ", and put a cell that holds the separator in double quotes"
                        : ""));
    }

    private Line nextLine() throws IOException {
        return readAhead.isEmpty() ? lines.next() : readAhead.remove();
    }

    private boolean isComment(String text) {
        String trimmed = Separator.trim(text);
        if (!trimmed.startsWith("#") || SPREADSHEET_ERROR.matcher(trimmed).lookingAt()) {
            return false;
        }
        List<String> parts = header.separator().split(text).orElse(List.of());
        if (startsWithText && parts.size() == columns().size() && parts.stream().anyMatch(DecimalMark::isNumber)) {
            throw refusal("this may be a comment or a row whose first cell starts with #;"
                    + " delete the line, or put that cell in double quotes");
        }
        return true;
    }

    /** A quoted cell may go on over several lines. */
    private List<String> splitRow(String firstLine) throws IOException {
        String row = firstLine;
        Optional<List<String>> split = header.separator().split(row);
        for (int more = 0; split.isEmpty(); more++) {
            Line line = nextLine();
            if (line == null || more == 100 || row.length() > TextLines.MAX_LENGTH) {
                throw refusal("a double quote opens a cell that is never closed");
            }
            row += "\n" + line.text();
            split = header.separator().split(row);
        }
        return split.get();
    }

    private static IllegalArgumentException noHeader(String name, List<Line> first, CsvLayout layout) {
        String found = first.stream()
                .map(line -> Separator.trim(line.text()))
                .filter(text -> !text.isEmpty() && !text.startsWith("#"))
                .findFirst()
                .map(text -> text.startsWith("<")
                        ? "this is XML; convert it to CSV"
                        : "the file begins '" + text.substring(0, Math.min(text.length(), 80)) + "'")
                .orElse("the file is empty");
        return new IllegalArgumentException(name + ": expected a header with " + layout.expected() + ", but "
                + Header.ofAnyTable(first).orElse(found));
    }
}
