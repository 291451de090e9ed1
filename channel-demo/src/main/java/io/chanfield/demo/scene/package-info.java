/**
 * What stands in the way of a link: the buildings of a map, and the vehicles on its streets.
 *
 * <p>Start at {@link io.chanfield.demo.scene.BuildingMap}, and give it to a model as its
 * {@link io.chanfield.demo.model.Surroundings}. Positions are in metres, with x to the east, y to the north and z above flat
 * ground. All types are immutable, and may be shared between threads.
 */
package io.chanfield.demo.scene;
