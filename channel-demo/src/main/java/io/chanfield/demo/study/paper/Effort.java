package io.chanfield.demo.study.paper;

import java.util.List;

/**
 * How much work goes into the page.
 *
 * @param combined the numbers of sinusoids for the combined ACF, rising
 * @param exponential the same for the exponential ACF
 * @param example the number of sinusoids in the maps, the generated values and the error against lag; one of both lists
 * @param starts of the paper's method
 * @param draws of Monte Carlo frequencies
 * @param directions over which the error at a lag is averaged
 * @param runs of each experiment on generated values
 * @param points in each such run
 * @param pixels along the side of a field's map
 */
record Effort(
        List<Integer> combined,
        List<Integer> exponential,
        int example,
        int starts,
        int draws,
        int directions,
        int runs,
        int points,
        int pixels) {
    static final Effort FULL = new Effort(
            List.of(50, 100, 200, 300, 500, 1000),
            List.of(100, 200, 300, 500, 1000, 2000),
            300,
            8,
            4,
            4000,
            10,
            6000,
            500);
    static final Effort QUICK = new Effort(List.of(16, 100), List.of(16, 100), 100, 1, 1, 400, 2, 1000, 100);
}
