package io.chanfield.demo.output;

/** Takes the numbers of a table's rows, cell by cell. The kind of a cell says how a text rounds it. NaN is an empty cell. */
public interface Cells {
    Cells whole(long value);

    /** With every digit that it takes to read the same double back. */
    Cells exact(double value);

    Cells fixed(double value, int places);

    /** With seven significant digits. */
    Cells scientific(double value);

    /** Ends the row. */
    void end();

    default Cells flag(boolean value) {
        return whole(value ? 1 : 0);
    }
}
