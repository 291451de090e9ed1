/** Frequency tables: the shipped ones, those fitted on first use, and their file format. */
package io.chanfield.sos.table;
