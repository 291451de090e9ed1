/** Places on the Earth: the coordinate systems that files name, and the way from them to a run's metres. */
package io.chanfield.demo.geo;
