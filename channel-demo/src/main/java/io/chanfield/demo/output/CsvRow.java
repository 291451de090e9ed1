package io.chanfield.demo.output;

import io.chanfield.internal.io.Decimals;

/** Appends the cells of CSV rows to a text, the same in every locale. NaN stands for an empty cell. */
public final class CsvRow implements Cells {
    private final StringBuilder text;

    public CsvRow(StringBuilder text) {
        this.text = text;
    }

    /** Keeps a user's text as text: quoted where CSV needs it, and behind an apostrophe if it starts like a formula. */
    public CsvRow text(String cell) {
        String safe = !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
        boolean plain = true;
        for (int i = 0; i < safe.length(); i++) {
            plain &= "\",;#\t\r\n".indexOf(safe.charAt(i)) < 0;
        }
        return ready(plain ? safe : '"' + safe.replace("\"", "\"\"") + '"');
    }

    /** Cells that are CSV already. */
    public CsvRow ready(String cells) {
        text.append(cells);
        return next();
    }

    @Override
    public CsvRow whole(long value) {
        text.append(value);
        return next();
    }

    @Override
    public CsvRow exact(double value) {
        if (!Double.isNaN(value)) {
            Decimals.exact(text, value);
        }
        return next();
    }

    @Override
    public CsvRow fixed(double value, int places) {
        if (Double.isFinite(value)) {
            Decimals.fixed(text, value, places);
        }
        return next();
    }

    @Override
    public CsvRow scientific(double value) {
        if (!Double.isNaN(value)) {
            Decimals.scientific(text, value);
        }
        return next();
    }

    @Override
    public void end() {
        text.setCharAt(text.length() - 1, '\n');
    }

    private CsvRow next() {
        text.append(',');
        return this;
    }
}
