/** A run of {@code chanfield channel}: pairs the ends, computes their links on every core, and writes them in order. */
package io.chanfield.demo.run;
