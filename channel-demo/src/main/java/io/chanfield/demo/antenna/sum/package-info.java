/**
 * The arithmetic behind {@code mimo}, on bare arrays of numbers: an array's lines and weights, the vectorised loops over rays,
 * and the sum of taps into a frequency response.
 */
package io.chanfield.demo.antenna.sum;
