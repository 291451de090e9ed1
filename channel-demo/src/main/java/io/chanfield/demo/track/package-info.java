/** Reads the positions of sites and terminals from CSV, GeoJSON, SUMO's floating-car XML and GPX, and brings them into metres. */
package io.chanfield.demo.track;
