package io.chanfield.internal.io;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a kind of CSV file must have.
 *
 * @param expected says in words what the header holds
 * @param isHeader tells the header from the lines above it
 * @param unnamed the headings to assume, in order, for a file of bare numbers; empty if a header is needed
 */
public record CsvLayout(String expected, Predicate<List<Column>> isHeader, List<String> unnamed) {

    /** Matches a header that has a column with one of these {@linkplain Column#name() names}. */
    public static Predicate<List<Column>> has(Collection<String> names) {
        return columns -> columns.stream().map(Column::name).anyMatch(names::contains);
    }
}
