/** The files of a run: the tables, the coefficients and the serving sectors. */
package io.chanfield.demo.run.results;
