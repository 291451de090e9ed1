package io.chanfield.internal.io;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Rows with named columns, read one after another. A mistake throws {@link IllegalArgumentException} with the file, the
 * line and the column.
 */
public interface Table {
    /** Of the file, for messages. */
    String name();

    List<Column> columns();

    /** Moves to the next row of data, and returns false at the end. */
    boolean next() throws IOException;

    /** Where the current row starts, from 1. */
    long line();

    /** Those of the current row, with at least one for each column. Later rows leave the list as it is. */
    List<String> cells();

    /** The finite number that a column's cell, or a part of it, holds. */
    default double number(Column column, String text) {
        double value = DecimalMark.valueOf(text);
        if (!Double.isFinite(value)) {
            throw refusal(column, "expected a number, but found '" + text + "'");
        }
        return value;
    }

    /** Declares a column of free text. */
    default void holdsText(Column column) {}

    default String text(Column column) {
        return cells().get(column.index());
    }

    /** A finite number. */
    default double number(Column column) {
        return number(column, text(column));
    }

    /** The column, if the file has it and its cell in this row is not empty. */
    default Optional<Column> filled(Optional<Column> column) {
        return column.filter(present -> !text(present).isEmpty());
    }

    /** The column with one of these {@linkplain Column#name() names}. Two such columns are a mistake. */
    default Optional<Column> column(Collection<String> names) {
        List<Column> found =
                columns().stream().filter(c -> names.contains(c.name())).toList();
        if (found.size() > 1) {
            throw refusal("columns '" + found.get(0).heading() + "' and '"
                    + found.get(1).heading() + "' mean the same; rename or remove one");
        }
        return found.stream().findFirst();
    }

    /** The same, for a quantity. A heading may give no unit, or one of these spellings of the unit expected. */
    default Optional<Column> column(Collection<String> names, List<String> unit) {
        Optional<Column> found = column(names);
        if (found.isPresent()
                && found.get().hasUnit()
                && !unit.contains(found.get().unit())) {
            throw refusal(
                    found.get(),
                    "expected " + unit.get(0) + ", but the heading says "
                            + found.get().unit());
        }
        return found;
    }

    /** A mistake in the current line. */
    default IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(name() + ", line " + line() + ": " + cause);
    }

    /** A mistake in one cell of the current line. */
    default IllegalArgumentException refusal(Column column, String cause) {
        return new IllegalArgumentException(
                name() + ", line " + line() + ", column '" + column.heading() + "': " + cause);
    }
}
