/** {@code chanfield calibrate}: the model, through its exported API, against 3GPP's tables and calibration curves. */
package io.chanfield.demo.study.calibrate;
