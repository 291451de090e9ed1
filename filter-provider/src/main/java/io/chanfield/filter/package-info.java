/**
 * White noise on a grid, filtered in two dimensions and read by bilinear interpolation.
 *
 * <p>The noise is a hash of the node's address. Any tile of the map can therefore be filtered on demand, dropped, and
 * filtered again to the same bits: there is no area to declare, no seam and no periodic edge.
 */
package io.chanfield.filter;
