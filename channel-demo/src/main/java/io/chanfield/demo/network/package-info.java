/**
 * Many sites together: sectors, hexagonal layouts, wrap-around, and each terminal's serving cell and SINR.
 *
 * <p>Start at {@link io.chanfield.demo.network.Network}. Axes and angles are those of {@link io.chanfield.demo.model}, and
 * all types are immutable.
 */
package io.chanfield.demo.network;
