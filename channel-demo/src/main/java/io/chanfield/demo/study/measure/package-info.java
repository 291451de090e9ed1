/** What the studies share: estimates with their errors, time and memory where JMH is not at hand, and an order of work. */
package io.chanfield.demo.study.measure;
