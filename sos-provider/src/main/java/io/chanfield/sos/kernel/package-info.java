/** Evaluates sums of sinusoids. Every hot loop is in {@code Loops}; the other classes feed it tiles of positions. */
package io.chanfield.sos.kernel;
