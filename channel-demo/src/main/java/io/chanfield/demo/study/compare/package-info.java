/** {@code chanfield compare}: the accuracy and the cost of providers on one workload. */
package io.chanfield.demo.study.compare;
