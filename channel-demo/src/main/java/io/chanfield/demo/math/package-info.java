/** Vectors, rotations, logarithms and phasors, with the same bits on every JVM. */
package io.chanfield.demo.math;
