/**
 * The random variables of 3GPP TR 38.901 (7.5 steps 2 to 10) and TR 37.885, drawn through any provider.
 *
 * <p>Start at {@link io.chanfield.demo.model.ChannelModel}. Departure is at the site and arrival at the terminal. Lengths
 * are in metres, with z the height above the ground. Angles are in degrees: azimuth from +x towards +y, in [-180, 180),
 * and zenith from straight up, in [0, 180]. Antennas and channel coefficients (steps 11 and 12) are in
 * {@link io.chanfield.demo.mimo}.
 *
 * <p>Clause, table and equation numbers in this package are those of TR 38.901 unless TR 37.885 is named.
 */
package io.chanfield.demo.model;
