/** Measures time and memory from inside a running command, where JMH is not at hand. */
package io.chanfield.demo.study.measure;
