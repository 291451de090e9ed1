package io.chanfield.api.check;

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
 * assertEquals(List.of(), ConformanceKit.run(provider).stream().filter(CheckResult::failed).toList());
 * }</pre>
 *
 * <p>The seeds are fixed, so a provider always gets the same results. A tolerance is 4.5 standard errors, plus 0.03 for the
 * error of a method in a correlation (0.06 under one decorrelation distance). The kit builds some ten thousand fields. It
 * is the one part of the library that starts threads: four, which it waits for.
 */
public final class ConformanceKit {
    private static final List<Capability> BY_DIMENSIONS =
            List.of(Capability.LINEAR, Capability.PLANAR, Capability.SPATIAL);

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
        Findings all = new Findings("", Require.present("results", results));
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
            if (offered.contains(law == JointLaw.SUM ? Capability.SUM_LINKS : Capability.PRODUCT_LINKS)) {
                findings.section("directed", links::directed);
                findings.section("reciprocal", links::reciprocal);
            } else if (law == JointLaw.PRODUCT) {
                notOffered(findings, () -> provider.link(links.spec(Probes.ACF, 1)));
            } else {
                findings.unmeasured(CheckResult.Outcome.NOT_OFFERED, "not among the capabilities");
            }
        }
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
            findings.optionalSection("Gaussian", statistics::gaussian);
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
