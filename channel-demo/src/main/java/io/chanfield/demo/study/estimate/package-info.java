/**
 * Fits the model's large scale to a drive test. {@link io.chanfield.demo.study.estimate.DriveTest} thins the rows, {@code StateFit}
 * finds the loss and the shadowing by maximum likelihood, and {@link io.chanfield.demo.study.estimate.Estimation} ties the steps together.
 */
package io.chanfield.demo.study.estimate;
