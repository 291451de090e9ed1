package io.chanfield.internal.io;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a kind of CSV file must have.
 *
 * @param expected says in words what the header holds
 * @param isHeader ways to tell the header from the lines above it, of which the first that finds one counts
 * @param unnamed the headings to assume, in order, for a file of bare numbers; empty if a header is needed
 * @param numeric the places of columns that the user says hold numbers, from 0. If there are any, they tell where the
 *     data start, and the file needs no header
 * @param holdsNumbers tells the cells of those columns from headings
 * @param rowHolds says in a word what one row is of
 */
public record CsvLayout(
        String expected,
        List<Predicate<List<Column>>> isHeader,
        List<String> unnamed,
        List<Integer> numeric,
        Predicate<String> holdsNumbers,
        String rowHolds) {
    public CsvLayout(String expected, Predicate<List<Column>> isHeader, List<String> unnamed) {
        this(expected, List.of(isHeader), unnamed, List.of(), DecimalMark::isNumber, "entry");
    }

    /** Matches a header that has a column with one of these {@linkplain Column#name() names}. */
    public static Predicate<List<Column>> has(Collection<String> names) {
        return columns -> columns.stream().map(Column::name).anyMatch(names::contains);
    }
}
