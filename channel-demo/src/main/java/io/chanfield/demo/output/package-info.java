/** Writes results: CSV rows, NumPy arrays, and folders whose files appear only when all are complete. */
package io.chanfield.demo.output;
