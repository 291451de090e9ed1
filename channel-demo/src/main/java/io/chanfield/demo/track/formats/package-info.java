/**
 * Files of terminals and sites. {@code Track} reads one: {@code TrackFile} picks the reader of its format, {@code TrackIntake}
 * stores the rows, and {@code Plausibility} judges them.
 */
package io.chanfield.demo.track.formats;
