/**
 * Random fields that vary smoothly with position.
 *
 * <p>A {@link io.chanfield.api.FieldSpec} names a field. A {@link io.chanfield.api.SpatialConsistencyProvider}, found
 * through {@link io.chanfield.api.SpatialConsistency}, turns it into a {@link io.chanfield.api.CorrelatedRandomSource}.
 *
 * <p><b>The promise.</b> A value is a pure function of provider, options, spec and position. Its bits do not depend on
 * call order, batch size, other positions, threads, the JVM or the CPU. Equal specs give the same field, and specs that
 * differ in anything give independent fields.
 *
 * <p>Lengths are in metres. A bad argument, {@code null} included, throws {@link java.lang.IllegalArgumentException}
 * with its name and value, before anything is written to an output array.
 */
package io.chanfield.api;
