/**
 * What each column of a table is taken for. {@code Columns} has what the user says, {@code Headings} suggests the rest, and
 * {@code ColumnRoles} tries each guess against the first rows.
 */
package io.chanfield.demo.track.columns;
