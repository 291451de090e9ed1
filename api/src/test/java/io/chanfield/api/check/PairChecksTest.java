package io.chanfield.api.check;

import io.chanfield.api.FieldSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SourceBank;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairChecksTest {
    /** Each variable for which the function gives an earlier one has that correlation with it. */
    private static Verdicts verdicts(double correlation, IntUnaryOperator earlier) {
        Fake provider = new Fake(2, Waves::new) {
            @Override
            public SourceBank bank(FieldSpec spec, int variables) {
                SourceBank independent = super.bank(spec, variables);
                return new SourceBank() {
                    @Override
                    public int size() {
                        return variables;
                    }

                    @Override
                    public void normal(Positions positions, double[][] out) {
                        independent.normal(positions, out);
                        IntStream.range(0, variables)
                                .filter(v -> earlier.applyAsInt(v) >= 0)
                                .forEach(v -> Arrays.setAll(
                                        out[v],
                                        i -> correlation * out[earlier.applyAsInt(v)][i]
                                                + Math.sqrt(1 - correlation * correlation) * out[v][i]));
                    }
                };
            }
        };
        return Verdicts.of(new PairChecks(provider, 2)::run);
    }

    @Test
    void independentVariablesPass() {
        verdicts(0, v -> -1).assertAllPass();
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 0.3", "0, 15, -0.25"})
    void oneCorrelatedPairAmongTheFirstIsNamed(int first, int second, double correlation) {
        verdicts(correlation, v -> v == second ? first : -1)
                .assertFailsOnly("among the first", "variables " + first + " and " + second);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 137})
    void aCorrelationAtAnySpacingIsNamed(int apart) {
        verdicts(0.6, v -> v / apart % 2 == 1 ? v - apart : -1)
                .assertFailsOnly("apart", "variables " + apart + " apart");
    }
}
