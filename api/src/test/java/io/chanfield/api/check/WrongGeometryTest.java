package io.chanfield.api.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.chanfield.api.Acf;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.SourceBank;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields with the wrong distance or shape, or with copies of themselves. Each meets only the checks concerned. */
class WrongGeometryTest {
    @ParameterizedTest
    @CsvSource({"1, 0.85", "1, 1.15", "1, 0.8696", "2, 1.1765", "1, 0.6", "1, 2.2"})
    void aDistanceThatIsOffFailsAlongEveryAxis(int dimensions, double factor) {
        Verdicts verdicts = Verdicts.of(
                new DistanceChecks(withDistance(dimensions, d -> factor * d).field())::alongEachAxis);
        for (String axis : Slice.AXES.subList(0, dimensions)) {
            CheckResult failure = verdicts.assertFails("distance along " + axis, "distance of 10 m", "scaled");
            // The standard error is 0.0095 at 1, and grows as the 1.5th power or less.
            assertEquals(factor, failure.measured(), 4.5 * 0.0095 * Math.max(1, Math.pow(factor, 1.5)));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, z, 0.75", "3, z, 1.25", "2, x, 1.25", "2, y, 0.75"})
    void oneScaledAxisFailsAlone(int dimensions, String axis, double factor) {
        Fake provider = warped(dimensions, axis, spec -> metres -> factor * metres);
        Verdicts.of(new DistanceChecks(provider.field())::alongEachAxis)
                .assertFailsOnly("distance along " + axis, "along " + axis + ": is it scaled");
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 50, 100, 119, 777, 5000, 250_000})
    void aCappedDistanceFailsAboveTheCap(double cap) {
        Verdicts verdicts = Verdicts.of(
                new DistanceChecks(withDistance(1, d -> Math.min(d, cap)).field())::overTheRange);
        verdicts.assertFails("d = 1000000 m", "capped");
        verdicts.failures().forEach(failure -> assertTrue(number("d = (\\S+) m", failure.name()) > cap));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.1, 1, 5, 9})
    void aFlooredDistanceFailsBelowTheFloor(double floor) {
        Verdicts verdicts = Verdicts.of(
                new DistanceChecks(withDistance(1, d -> Math.max(d, floor)).field())::overTheRange);
        verdicts.assertFails("d = 0.001 m", "floored");
        verdicts.failures().forEach(failure -> assertTrue(number("d = (\\S+) m", failure.name()) < floor));
    }

    @Test
    void aDistanceMayBeRefused() {
        Fake provider = withDistance(1, d -> {
            if (d > 5000) {
                throw new UnsupportedOperationException("up to 5 km");
            }
            return d;
        });
        Verdicts verdicts = Verdicts.of(new DistanceChecks(provider.field())::overTheRange);
        assertEquals(List.of(), verdicts.failures());
        assertEquals(
                2,
                verdicts.all().stream()
                        .filter(result -> result.note().equals("up to 5 km") && !result.undecided())
                        .count());
    }

    @Test
    void aCapInTheBankOrTheLinkAloneIsFoundThere() {
        Fake capped = withDistance(2, d -> Math.min(d, 200));
        Fake provider = new Fake(2, Waves::new) {
            @Override
            public SourceBank bank(FieldSpec spec, int variables) {
                return capped.bank(spec, variables);
            }

            @Override
            public LinkSource link(LinkSpec spec) {
                return capped.link(spec);
            }
        };
        SharedState state = new SharedState(provider.getClass());
        for (String name : List.of("planar, bank", "sum links, directed")) {
            Subject subject = provider.subject(name);
            assertTrue(!subject.isComposed(state) && capped.subject(name).isComposed(state), name);
            for (Slice slice : Slice.of(subject)) {
                Verdicts.of(new DistanceChecks(slice)::overTheRange).assertFails("d = 1500 m", "capped");
            }
        }
    }

    /** One field in a hundred is ten times too large and the others are 0, so the variance is 1. */
    @Test
    void anEstimateThatStaysVagueDoesNotPass() {
        Fake provider = new Fake(1, spec -> {
            Waves waves = new Waves(spec);
            return spec.seed() % 100 == 0 ? (x, y, z) -> 10 * waves.normal(x, y, z) : (x, y, z) -> 0;
        });
        CheckResult result = Verdicts.of(new DistanceChecks(provider.field())::alongEachAxis)
                .all()
                .get(0);
        assertTrue(result.undecided() && result.note().contains("standard error"), result::toString);
    }

    @ParameterizedTest
    @EnumSource(value = Acf.Kind.class, names = "EXPONENTIAL", mode = EnumSource.Mode.EXCLUDE)
    void theExponentialInPlaceOfAnyOtherKindFails(Acf.Kind kind) {
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            Fake provider = new Fake(
                    dimensions,
                    spec -> new Waves(
                            spec.acf().kind() == kind
                                    ? spec.withAcf(Acf.exponential(spec.acf().decorrelationDistance()))
                                    : spec));
            CheckResult failure = Verdicts.of(new ShapeChecks(provider.field(), false)::run)
                    .assertFailsOnly("correlation at 0.5 d", "is the exponential served instead?");
            assertTrue(failure.name().toUpperCase(Locale.ROOT).contains(kind.name()), failure::toString);
        }
    }

    @Test
    void theGaussianInPlaceOfTheOthersFails() {
        Fake provider = new Fake(
                2, spec -> new Waves(spec.withAcf(Acf.gaussian(spec.acf().decorrelationDistance()))));
        Verdicts verdicts = Verdicts.of(new ShapeChecks(provider.field(), true)::run);
        verdicts.assertFails("combined: correlation at 1.5 d", "does not have the combined ACF");
        verdicts.assertFails("sampled: correlation at 2.0 d", "does not have the sampled ACF");
        assertEquals(2, verdicts.failures().size(), verdicts::toString);
    }

    /** Some that were chosen, and more that were not. */
    static DoubleStream periods() {
        var random = FieldSpec.linear(Probes.ACF, 0).random("periods");
        return DoubleStream.concat(
                DoubleStream.of(2, 7.3, 41.77, 64, 99, 100),
                DoubleStream.generate(() -> 2 + 98 * random.nextUniform()).limit(12));
    }

    @ParameterizedTest
    @MethodSource("periods")
    void aPeriodIsFoundAndNamed(double period) {
        int dimensions = 1 + (int) period % 3;
        String axis = Slice.AXES.get(dimensions - 1);
        Fake provider =
                warped(dimensions, axis, spec -> wrap(period * spec.acf().decorrelationDistance()));
        Verdicts verdicts = Verdicts.of(new RepeatChecks(provider.field())::periods);
        CheckResult failure = verdicts.assertFails("d = 10 m", "repeats along " + axis);
        assertEquals(period, number("about (\\S+) d", failure.note()), 0.3);
        assertTrue(verdicts.failures().stream().allMatch(each -> each.name().endsWith(axis)), verdicts::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {33, 512, 1000, 4096, 12_345.6, 100_000})
    void aPeriodInMetresIsFoundAlongAllAxes(double metres) {
        Verdicts verdicts = Verdicts.of(
                new RepeatChecks(warped(2, "xy", spec -> wrap(metres)).field())::periods);
        for (String axis : List.of("x", "y")) {
            CheckResult failure = verdicts.assertFails("along " + axis, "repeats along " + axis);
            assertEquals(metres, number("is (\\S+) m", failure.note()), 0.3 * (metres > 1000 ? 1000 : 10));
        }
    }

    @Test
    void aPeriodThatDiffersFromSeedToSeedIsFound() {
        Fake provider =
                warped(1, "x", spec -> wrap(100 + 900 * spec.random("period").nextUniform()));
        Verdicts.of(new RepeatChecks(provider.field())::periods).assertFails("along x", "repeats");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1; x; (-x)", "2; x; (-x, y)", "2; y; (x, -y)", "3; y; (x, -y, z)", "3; z; (x, y, -z)"})
    void theSizeOfOneCoordinateIsAMirror(int dimensions, String axis, String image) {
        Verdicts.of(new RepeatChecks(warped(dimensions, axis, spec -> Math::abs).field())::mirrors)
                .assertFailsOnly("image at " + image, "mirrored");
    }

    /** Such as cosines, or sines, without random phases. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1; -1; (-x)", "2; 1; (-x, -y)", "2; -1; (-x, -y)", "3; 1; (-x, -y, -z)"})
    void anEvenOrOddFieldIsAPointMirror(int dimensions, int sign, String image) {
        Fake provider = new Fake(dimensions, spec -> {
            Waves waves = new Waves(spec);
            return (x, y, z) -> (waves.normal(x, y, z) + sign * waves.normal(-x, -y, -z)) / Math.sqrt(2);
        });
        Verdicts.of(new RepeatChecks(provider.field())::mirrors).assertFailsOnly("image at " + image, "mirrored");
    }

    /** A sum of 32 sinusoids is almost periodic, and each of these has other frequencies. */
    @Test
    void anHonestSumOfSinusoidsDoesNotRepeat() {
        Stream.iterate(0, i -> i < 8, i -> i + 1)
                .map(i -> new RepeatChecks(new Fake(1, spec -> new Waves(spec.derive(i))).field()))
                .forEach(checks -> Verdicts.of(findings -> {
                            checks.periods(findings);
                            checks.mirrors(findings);
                        })
                        .assertAllPass());
    }

    private static Fake withDistance(int dimensions, DoubleUnaryOperator served) {
        return new Fake(dimensions, spec -> {
            double distance = served.applyAsDouble(spec.acf().decorrelationDistance());
            return new Waves(spec.withAcf(spec.acf().withDecorrelationDistance(distance)));
        });
    }

    private static Fake warped(int dimensions, String axes, Function<FieldSpec, DoubleUnaryOperator> warp) {
        return new Fake(dimensions, spec -> {
            CorrelatedRandomSource right = new Waves(spec);
            DoubleUnaryOperator[] along = Slice.AXES.stream()
                    .map(axis -> axes.contains(axis) ? warp.apply(spec) : DoubleUnaryOperator.identity())
                    .toArray(DoubleUnaryOperator[]::new);
            return (x, y, z) ->
                    right.normal(along[0].applyAsDouble(x), along[1].applyAsDouble(y), along[2].applyAsDouble(z));
        });
    }

    private static DoubleUnaryOperator wrap(double period) {
        return metres -> metres - period * Math.floor(metres / period);
    }

    private static double number(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertTrue(matcher.find(), text);
        return Double.parseDouble(matcher.group(1));
    }
}
