package io.chanfield.demo.track.formats;

import io.chanfield.demo.track.Unit;
import io.chanfield.internal.io.Column;
import io.chanfield.internal.io.DecimalMark;
import io.chanfield.internal.io.Table;
import io.chanfield.internal.io.TextLines;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What ns-3's {@code MobilityHelper::EnableAscii} writes, as a table with a row for each change of course. Scenarios that are flat
 * leave z at 0, which is read as no height. A line may have a million characters.
 */
final class Ns3Trace implements Table {
    private static final String NUMBER = "([-+]?[\\d.]{1,40}(?:e[-+]?\\d{1,2})?)";
    private static final Pattern LINE = Pattern.compile("now=" + NUMBER + "([a-z]{1,3})\\h+node=(\\d{1,10})\\h+pos="
            + NUMBER + ":" + NUMBER + ":" + NUMBER + "(?:\\h+vel=\\S*)?");
    private static final List<Column> COLUMNS = List.of(
            Column.of(0, "id"), Column.of(1, "time_s"), Column.of(2, "x_m"), Column.of(3, "y_m"), Column.of(4, "z_m"));

    private final String name;
    private final TextLines lines;
    private long line;
    private List<String> cells = List.of();

    Ns3Trace(String name, Reader text) {
        this.name = name;
        lines = new TextLines(name, text);
    }

    static boolean starts(String text) {
        return text.startsWith("now=");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    /** A node that is placed and then given a velocity has the same row twice, of which one is kept. */
    @Override
    public boolean next() throws IOException {
        for (TextLines.Line next = lines.next(); next != null; next = lines.next()) {
            line = next.number();
            List<String> before = cells;
            cells = next.text().isBlank() ? before : cellsOf(next.text().strip());
            if (!cells.equals(before)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public List<String> cells() {
        return cells;
    }

    private List<String> cellsOf(String text) {
        Matcher parts = LINE.matcher(text);
        Optional<Unit> unit = parts.matches() && DecimalMark.isNumber(parts.group(1))
                ? Unit.Quantity.TIME.parse(parts.group(2))
                : Optional.empty();
        if (unit.isEmpty()) {
            throw refusal("expected a line such as 'now=+2s node=0 pos=12:20:1.5', but found '" + Column.shortened(text)
                    + "'");
        }
        String seconds = new BigDecimal(parts.group(1))
                .multiply(unit.get().times())
                .stripTrailingZeros()
                .toPlainString();
        return List.of(
                parts.group(3),
                seconds,
                parts.group(4),
                parts.group(5),
                DecimalMark.valueOf(parts.group(6)) == 0 ? "" : parts.group(6));
    }
}
