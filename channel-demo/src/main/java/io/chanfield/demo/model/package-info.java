/**
 * The random variables of 3GPP TR 38.901 (7.5 steps 2 to 10), TR 37.885 and TR 38.811, drawn through any provider.
 *
 * <p>Start at {@link io.chanfield.demo.model.ChannelModel}. Departure is at the site and arrival at the terminal. Lengths
 * are in metres, with z the height above the ground. Angles are in degrees: azimuth from +x towards +y, in [-180, 180),
 * and zenith from straight up, in [0, 180]. Antennas and channel coefficients (steps 11 and 12) are in
 * {@link io.chanfield.demo.mimo}.
 *
 * <p>The public types are the API. The others are the steps, which {@code LinkGenerator} runs in this order:
 *
 * <ol>
 *   <li>{@code SurroundingsStep} completes what is known of a link. Under soft LOS, {@code Blend} repeats the rest for each state.
 *   <li>The link's regime chooses a {@code Zone}, whose {@code CellConditions} or {@code RoadConditions} draw the state (step 2).
 *   <li>{@code LayerSteps} takes the links of one state and floor through path loss and {@code LargeScaleStep} (steps 3 and 4).
 *   <li>A {@code ClusterMethod} draws their clusters (steps 5 to 7), and {@code RayStep} their rays (steps 7 to 10).
 *   <li>{@code Additions} applies blockage, oxygen and the time of flight (7.6).
 * </ol>
 *
 * <p>{@code Gains} takes the same steps, and stops within step 4. {@code Follower} and {@code OwnLink} take them with a memory.
 *
 * <p>Clause, table and equation numbers in this package are those of TR 38.901 unless TR 37.885 is named.
 */
package io.chanfield.demo.model;
