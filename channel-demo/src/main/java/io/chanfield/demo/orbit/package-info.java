/**
 * Where a satellite is, as a terminal sees it. A {@link io.chanfield.demo.orbit.Constellation} has satellites, a
 * {@link io.chanfield.demo.orbit.Ground} ties the model's metres to the Earth, and a {@link io.chanfield.demo.orbit.Sky} finds the
 * visible ones. Each {@link io.chanfield.demo.orbit.Look} has the vector that {@link io.chanfield.demo.model.SatelliteModel} takes.
 *
 * <p>Times are UTC, which also stands for UT1. There is no refraction and no light time.
 *
 * @since 0.4.0
 */
package io.chanfield.demo.orbit;
