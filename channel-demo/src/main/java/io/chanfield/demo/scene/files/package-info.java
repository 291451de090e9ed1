/** Reads buildings from GeoJSON, OSM XML and SUMO's polygons, and the sizes of vehicles from SUMO's types. */
package io.chanfield.demo.scene.files;
