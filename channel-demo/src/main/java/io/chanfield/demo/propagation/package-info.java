/**
 * Each scenario's formulas, and the columns of Table 7.5-6 at a carrier frequency. Nothing here is random.
 *
 * <p>Clause, table and equation numbers are those of TR 38.901 unless TR 37.885 is named.
 */
package io.chanfield.demo.propagation;
