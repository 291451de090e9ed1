package io.chanfield.demo.study.measure;

import io.chanfield.internal.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The times of one task in {@link #ROUNDS} rounds. Tasks that are compared take turns within each round, so that a busy
 * spell of the machine falls on all of them.
 */
public record Timing(List<Double> rounds) {
    /** Of nine values, the second and the eighth enclose the true median with a chance of 96 %. */
    public static final int ROUNDS = 9;

    /** A smaller lead than this can be reversed by how another JVM compiles the same code. */
    private static final double LEAST_LEAD = 1.2;

    public Timing {
        rounds = List.copyOf(rounds);
        Require.length("rounds", rounds.size(), ROUNDS, "round");
    }

    public double median() {
        return ranked(ROUNDS / 2);
    }

    /** The second shortest. */
    public double low() {
        return ranked(1);
    }

    /** The second longest. */
    public double high() {
        return ranked(ROUNDS - 2);
    }

    /** Whether this task was the faster in all rounds or all but one, and typically by a fifth or more. */
    public boolean beats(Timing other) {
        Timing lead = new Timing(IntStream.range(0, ROUNDS)
                .mapToObj(round -> other.rounds.get(round) / rounds.get(round))
                .toList());
        return lead.low() > 1 && lead.median() >= LEAST_LEAD;
    }

    private double ranked(int rank) {
        return rounds.stream().sorted().toList().get(rank);
    }
}
