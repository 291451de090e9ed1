/**
 * Numbers, times of day and dates as people write them, turned into seconds.
 */
package io.chanfield.demo.track.time;
