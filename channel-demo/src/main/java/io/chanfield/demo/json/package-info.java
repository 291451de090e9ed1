/** Reads JSON as a stream, and GeoJSON feature by feature, for maps, tracks and sites. */
package io.chanfield.demo.json;
