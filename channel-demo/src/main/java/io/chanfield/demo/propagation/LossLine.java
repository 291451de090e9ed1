package io.chanfield.demo.propagation;

import io.chanfield.demo.math.Logs;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Optional;
import java.util.OptionalDouble;

/** A path loss that is a straight line over the logarithm of the 3-D distance, as one is fitted to measurements. */
public record LossLine(double interceptDb, double slopeDb) {
    /** Present if the user has given it for this state. */
    static Optional<LossLine> of(ParameterTable table, String state) {
        OptionalDouble intercept = table.find(state, "PL_intercept");
        OptionalDouble slope = table.find(state, "PL_slope");
        if (intercept.isPresent() != slope.isPresent()) {
            throw new IllegalArgumentException("a path loss of your own needs both PL_intercept and PL_slope, but "
                    + state + " has only one of them");
        }
        return intercept.isPresent()
                ? Optional.of(new LossLine(intercept.getAsDouble(), slope.getAsDouble()))
                : Optional.empty();
    }

    /** Within a metre it is the intercept. */
    public double lossDb(double metres) {
        return interceptDb + slopeDb * Logs.lg(Math.max(metres, 1));
    }
}
