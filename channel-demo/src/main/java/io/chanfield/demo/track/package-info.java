/** Positions in time, and what is done with them once they are read: spooling, resampling and turning. */
package io.chanfield.demo.track;
