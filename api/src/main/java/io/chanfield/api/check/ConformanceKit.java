package io.chanfield.api.check;

import static io.chanfield.api.check.Subject.BY_DIMENSIONS;

import io.chanfield.api.Capability;
import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks that a provider keeps the promise of the API, for everything that it declares.
 *
 * <pre>{@code
 * List<CheckResult> results = ConformanceKit.run(provider);
 * assertEquals(List.of(), results.stream().filter(each -> each.failed() || each.undecided()).toList());
 * }</pre>
 *
 * <p>The seeds are fixed, so a provider always gets the same statistics. A tolerance is 4.5 standard errors, plus an
 * allowance for the error of a method: 0.03 in a correlation (0.06 under one decorrelation distance), and 4 % in a
 * distance. A check that could not be made or could not decide is {@linkplain CheckResult#undecided() undecided}, and has
 * not failed.
 *
 * <p>The kit is the one part of the library that starts threads, four at a time, and it waits for them. It also starts a
 * second JVM with the options and paths of this one, which rebuilds the provider from its {@linkplain
 * SpatialConsistencyProvider#selector() selector}. For that the provider must be declared as a service, or have a
 * constructor without arguments. A race between threads can be found but never ruled out.
 */
public final class ConformanceKit {
    private ConformanceKit() {}

    /**
     * Runs every check.
     *
     * @param provider with the options to check
     * @return the results, in order
     */
    public static List<CheckResult> run(SpatialConsistencyProvider provider) {
        List<CheckResult> results = new ArrayList<>();
        run(provider, results::add);
        return List.copyOf(results);
    }

    /**
     * Runs every check, and hands over each result as it comes.
     *
     * @param provider with the options to check
     * @param results called in the calling thread
     */
    public static void run(SpatialConsistencyProvider provider, Consumer<CheckResult> results) {
        Set<Capability> offered = Require.present("provider", provider).capabilities();
        Findings all = new Findings(Require.present("results", results));
        int most = BY_DIMENSIONS.stream()
                .filter(offered::contains)
                .mapToInt(kind -> BY_DIMENSIONS.indexOf(kind) + 1)
                .max()
                .orElse(0);
        all.under("capabilities").none("providers that offer no field", most == 0 ? 1 : 0);
        for (int dimensions = 1; dimensions <= 3; dimensions++) {
            Capability kind = BY_DIMENSIONS.get(dimensions - 1);
            Findings findings = all.under(kind.name().toLowerCase(Locale.ROOT));
            int asked = dimensions;
            if (offered.contains(kind)) {
                fields(provider, dimensions, dimensions == most, findings);
            } else {
                notOffered(findings, () -> provider.source(Probes.spec(asked, Probes.ACF, 1)));
            }
        }
        for (JointLaw law : JointLaw.values()) {
            Findings findings = all.under(law.name().toLowerCase(Locale.ROOT) + " links");
            LinkChecks links = new LinkChecks(provider, Math.max(2, most), law);
            if (offered.contains(Subject.capability(law))) {
                findings.section("directed", links::directed);
                findings.section("reciprocal", links::reciprocal);
            } else if (law == JointLaw.PRODUCT) {
                notOffered(findings, () -> provider.link(links.spec(Probes.ACF, 1)));
            } else {
                findings.unmeasured(CheckResult.Outcome.NOT_OFFERED, "not among the capabilities");
            }
        }
        SharedState state = new SharedState(provider.getClass());
        List<Subject> subjects = Subject.all(provider).stream()
                .filter(subject -> !subject.isComposed(state))
                .toList();
        for (Subject subject : subjects) {
            if (subject.isSource()) {
                threads(subject, all);
            } else if (subject.law().isEmpty()) {
                all.section(subject.name(), new PairChecks(provider, subject.dimensions())::run);
            }
            boolean highest = subject.isSource() && subject.dimensions() == most;
            Slice.of(subject).forEach(field -> geometry(field, highest, all.under(field.name())));
        }
        if (!new ProcessChecks(provider, subjects, JavaCommand.launcher()).run(all.under("second process"))) {
            // Banks and links are otherwise raced there alone, where more can be seen.
            subjects.stream().filter(subject -> !subject.isSource()).forEach(subject -> threads(subject, all));
        }
    }

    static void threads(Subject subject, Findings all) {
        all.section(subject.name() + ", determinism", new ThreadChecks(subject)::run);
    }

    private static void geometry(Slice field, boolean highest, Findings findings) {
        DistanceChecks distance = new DistanceChecks(field);
        RepeatChecks repeats = new RepeatChecks(field);
        findings.section("distance", distance::alongEachAxis);
        findings.section("distance", distance::overTheRange);
        new ShapeChecks(field, highest).run(findings);
        findings.section("periods", repeats::periods);
        findings.section("mirrors", repeats::mirrors);
    }

    /** What does not depend on the dimensions is checked in the highest alone. */
    private static void fields(
            SpatialConsistencyProvider provider, int dimensions, boolean highest, Findings findings) {
        PromiseChecks promise = new PromiseChecks(provider, dimensions);
        FieldChecks statistics = new FieldChecks(provider, dimensions);
        findings.section("determinism", promise::determinism);
        findings.section("bad arguments", promise::badArguments);
        findings.section("exponential", statistics::exponential);
        if (highest) {
            findings.section("UTM coordinates", statistics::farFromTheOrigin);
            findings.section("independence", statistics::independence);
            findings.section("bank", statistics::bank);
        }
    }

    private static void notOffered(Findings findings, Runnable request) {
        findings.unmeasured(CheckResult.Outcome.NOT_OFFERED, "not among the capabilities");
        findings.refused("requests", UnsupportedOperationException.class, request);
    }
}
