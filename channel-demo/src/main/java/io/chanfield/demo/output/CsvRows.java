package io.chanfield.demo.output;

import io.chanfield.internal.io.Decimals;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Rows of CSV, cell by cell, in UTF-8 and the same in every locale. NaN stands for an empty cell. */
public final class CsvRows implements Cells {
    private byte[] bytes = new byte[512];
    private int size;

    /** Keeps a user's text as text: quoted where CSV needs it, and behind an apostrophe if it starts like a formula. */
    public CsvRows text(String cell) {
        if (isWord(cell)) {
            return ready(cell);
        }
        String safe = "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
        boolean plain = safe.chars().allMatch(c -> "\",;#\t\r\n".indexOf(c) < 0);
        return ready(plain ? safe : '"' + safe.replace("\"", "\"\"") + '"');
    }

    /** Cells that are CSV already. */
    public CsvRows ready(String cells) {
        byte[] text = cells.getBytes(StandardCharsets.UTF_8);
        System.arraycopy(text, 0, room(text.length), size, text.length);
        return next(size + text.length);
    }

    @Override
    public CsvRows whole(long value) {
        return next(Decimals.digits(room(Decimals.LONGEST), size, value, 0));
    }

    @Override
    public CsvRows exact(double value) {
        room(Decimals.LONGEST);
        return next(Double.isNaN(value) ? size : Decimals.exact(bytes, size, value));
    }

    @Override
    public CsvRows fixed(double value, int places) {
        room(Decimals.LONGEST);
        return next(Double.isFinite(value) ? Decimals.fixed(bytes, size, value, places) : size);
    }

    @Override
    public CsvRows scientific(double value) {
        room(Decimals.LONGEST);
        return next(Double.isNaN(value) ? size : Decimals.scientific(bytes, size, value));
    }

    @Override
    public void end() {
        bytes[size - 1] = '\n';
    }

    /** Returns the rows so far, and starts anew. */
    public byte[] take() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        return taken;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }

    /** A quick test that most ids pass. All that CSV or a spreadsheet would mistake comes before A, as the digits do. */
    private static boolean isWord(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c < '0' || (c > '9' && c < 'A')) {
                return false;
            }
        }
        return true;
    }

    /** For a cell of a length, and its comma. */
    private byte[] room(int length) {
        if (size + length >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + length));
        }
        return bytes;
    }

    private CsvRows next(int endOfCell) {
        bytes[endOfCell] = ',';
        size = endOfCell + 1;
        return this;
    }
}
