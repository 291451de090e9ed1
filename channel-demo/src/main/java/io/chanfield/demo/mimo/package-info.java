/**
 * Antennas and channel coefficients: clauses 7.1 and 7.3, and 7.5 steps 11 and 12, of 3GPP TR 38.901.
 *
 * <p>Describe each end by an {@link io.chanfield.demo.mimo.AntennaArray}, and turn a link's rays into
 * {@link io.chanfield.demo.mimo.Taps}. The site transmits, and between vehicles the first one. The other direction is the
 * transpose, not the conjugate. Axes and angles are those of {@link io.chanfield.demo.model}, and light travels at
 * 299,792,458 m/s. All types are immutable, and give the same bits on every JVM.
 */
package io.chanfield.demo.mimo;
