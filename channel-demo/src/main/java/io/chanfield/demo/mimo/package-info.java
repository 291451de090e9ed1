/**
 * Antennas and channel coefficients: clauses 7.1 and 7.3, and 7.5 steps 11 and 12, of 3GPP TR 38.901.
 *
 * <p>Describe each end by an {@link io.chanfield.demo.mimo.AntennaArray} of some {@link io.chanfield.demo.mimo.Element}, which
 * may be an {@link io.chanfield.demo.mimo.Aperture}, or an {@link io.chanfield.demo.mimo.AntennaPattern} from a file.
 * A link's rays then give
 * {@link io.chanfield.demo.mimo.Taps} and their {@link io.chanfield.demo.mimo.FrequencyResponse}, or the mean power of
 * {@link io.chanfield.demo.mimo.Coupling}. A {@link io.chanfield.demo.mimo.LinkChannel} gives the same in every slot of a
 * simulation. These, with the enums and the velocity that they take, are the API.
 *
 * <p>The site transmits, and between vehicles the first one. The other direction is the transpose, not the conjugate. Axes and
 * angles are those of {@link io.chanfield.demo.model}, and light travels at 299,792,458 m/s. All types but the channel are
 * immutable, and all give the same bits on every JVM.
 *
 * <p>The other classes are the steps, which run in this order:
 *
 * <ol>
 *   <li>{@code Waves} turns a link's rays into plane waves, and gives their polarisation {@code Matrices}.
 *   <li>{@code ArrayResponse} takes them through each end's {@code PortPattern}, polarisation and positions.
 *   <li>{@code RaySum} adds the rays of each delay into a tap.
 * </ol>
 *
 * <p>A channel's {@code MovingRays} run the first two steps only once for each anchor, in {@code PortRays} and
 * {@code Beamforming}, and sum in each slot by a {@code PortWalk}. The loops are in the package {@code antenna.sum}, and the
 * readers of patterns in {@code antenna.files}.
 */
package io.chanfield.demo.mimo;
