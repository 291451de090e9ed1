/**
 * What the sum-of-sinusoids module offers beyond the SPI: fields over a user's own sinusoids, and the error of the
 * provider's tables. The method is that of Jaeckel, Raschkowski, Burkhardt and Thiele (2018), arXiv 1808.04659.
 */
package io.chanfield.sos;
