package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Draws the large-scale parameters of one column of Table 7.5-6, before their caps, and compares them with it.
 *
 * <p>The expected values come from the CSV file that the model itself reads. So this shows that the draws follow that file, with the right
 * mixing and distances. It cannot show that the file has the standard's numbers; the comparisons with 3GPP's curves are for that.
 *
 * <p>Terminals stand on a circle about the site, so that all have one geometry: far apart for independent samples, and
 * beside each of those, one more at each parameter's correlation distance.
 */
record TableCheck(Edition edition, Scenario scenario, LinkState state) {
    static final double FREQUENCY_GHZ = 6.5;

    /** Of about 2,000 comparisons, a right model has one this many standard errors off in one run in 1,000. */
    static final double STANDARD_ERRORS = 5;

    /** How far a provider's ACF may be from the exponential. */
    private static final double ACF_ALLOWANCE = 0.01;

    private static final double RADIUS = 1000;
    private static final int ANCHORS = 8;
    private static final int SEEDS = 500;
    private static final int SAMPLES = ANCHORS * SEEDS;

    enum Kind {
        MEAN,
        DEVIATION,
        CROSS_CORRELATION,
        /** At the parameter's tabulated distance. */
        AUTOCORRELATION
    }

    /** The distance is that of an autocorrelation, and otherwise NaN. */
    record Finding(Kind kind, String parameter, double distance, double expected, double drawn, double tolerance) {
        boolean agrees() {
            return Math.abs(drawn - expected) <= tolerance;
        }
    }

    /** Every column that links can have. V2V is the same in all editions. */
    static List<TableCheck> all() {
        return Stream.of(Edition.values())
                .flatMap(edition -> Deployment.scenarios()
                        .flatMap(scenario ->
                                Stream.of(LinkState.values()).map(state -> new TableCheck(edition, scenario, state))))
                .filter(check -> !check.joinsVehicles() || check.edition() == Edition.V19_2)
                .filter(check -> check.table().states().contains(check.state().label()))
                .filter(check -> check.scenario() != Scenario.INF_HH || check.state() == LinkState.LOS)
                .toList();
    }

    boolean joinsVehicles() {
        return Deployment.of(scenario).pairs();
    }

    List<Finding> run(SpatialConsistencyProvider provider) {
        List<String> names = Stream.of("SF", "K", "DS", "ASD", "ASA", "ZSD", "ZSA")
                .filter(name -> !name.equals("K") || state.hasDirectRay())
                .toList();
        ParameterTable table = table();
        MixingTheory theory = new MixingTheory(table, state.label(), names, joinsVehicles());
        List<List<Link>> drawn = draw(provider, names.size(), theory);
        double error = STANDARD_ERRORS / Math.sqrt(drawn.get(0).size());
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String key = key(name);
            double[] values = values(drawn.get(0), name);
            double deviation =
                    table.find(state.label(), "sigma_" + key).orElseGet(() -> table.get("NLOS", "sigma_" + key));
            OptionalDouble mean = name.equals("SF") ? OptionalDouble.of(0) : table.find(state.label(), "mu_" + key);
            mean.ifPresent(
                    mu -> findings.add(new Finding(Kind.MEAN, key, Double.NaN, mu, mean(values), error * deviation)));
            findings.add(new Finding(
                    Kind.DEVIATION,
                    key,
                    Double.NaN,
                    deviation,
                    Math.sqrt(covariance(values, values)),
                    error * deviation / Math.sqrt(2)));
            double distance = theory.tabulatedDistance(i);
            double rho = theory.autocorrelation(i, distance);
            findings.add(new Finding(
                    Kind.AUTOCORRELATION,
                    name,
                    distance,
                    rho,
                    correlation(values, values(drawn.get(i + 1), name)),
                    ACF_ALLOWANCE + error * (1 - rho * rho)));
            for (int j = 0; j < i; j++) {
                double cross = theory.crossCorrelation(j, i);
                findings.add(new Finding(
                        Kind.CROSS_CORRELATION,
                        names.get(j) + " and " + name,
                        Double.NaN,
                        cross,
                        correlation(values(drawn.get(0), names.get(j)), values),
                        error * (1 - cross * cross)));
            }
        }
        return findings;
    }

    private ParameterTable table() {
        return ParameterTable.standard(edition.label(), scenario.label(), FREQUENCY_GHZ);
    }

    /** The links at the anchors, and then those beside them for each parameter. */
    private List<List<Link>> draw(SpatialConsistencyProvider provider, int parameters, MixingTheory theory) {
        List<Point> ring = new ArrayList<>();
        for (int lag = 0; lag <= parameters; lag++) {
            double turn = lag == 0 ? 0 : 2 * Math.asin(theory.tabulatedDistance(lag - 1) / 2 / RADIUS);
            for (int anchor = 0; anchor < ANCHORS; anchor++) {
                double angle = turn + 2 * Math.PI * anchor / ANCHORS;
                ring.add(new Point(
                        "", 0, RADIUS * Math.cos(angle), RADIUS * Math.sin(angle), scenario.terminalHeight()));
            }
        }
        Positions terminals = Point.positions(ring);
        Positions centre =
                Point.positions(Collections.nCopies(ring.size(), new Point("", 0, 0, 0, scenario.siteHeight())));
        // No switch forces NLOSv, but at this distance nearly every link has it. The few others are left out.
        ModelBuilder builder = ChannelModel.builder(scenario, FREQUENCY_GHZ * 1e9, provider)
                .edition(edition)
                .detail(Detail.LSP)
                .state(
                        state == LinkState.LOS
                                ? StateChoice.LOS
                                : state == LinkState.NLOSV ? StateChoice.AUTO : StateChoice.NLOS)
                .indoorShare(state == LinkState.O2I ? 1 : 0)
                .override("max_azimuth_spread", 1e6)
                .override("max_zenith_spread", 1e6);
        ChannelModel cells = builder.build();
        List<List<Link>> drawn = Stream.<List<Link>>generate(() -> new ArrayList<>(SAMPLES))
                .limit(parameters + 1L)
                .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Link> links = joinsVehicles()
                    ? builder.seed(seed).build().vehicles().links(centre, terminals)
                    : cells.site(new Site("site " + seed, 0, 0, scenario.siteHeight()))
                            .links(terminals);
            for (int anchor = 0; anchor < ANCHORS; anchor++) {
                List<Link> group = Stream.iterate(anchor, i -> i < links.size(), i -> i + ANCHORS)
                        .map(links::get)
                        .toList();
                if (group.stream().allMatch(link -> link.state() == state)) {
                    for (int lag = 0; lag <= parameters; lag++) {
                        drawn.get(lag).add(group.get(lag));
                    }
                }
            }
        }
        return drawn;
    }

    private static double[] values(List<Link> links, String name) {
        return links.stream()
                .map(Link::largeScale)
                .mapToDouble(large -> value(large, name))
                .toArray();
    }

    /** How the tables name a parameter. */
    static String key(String name) {
        return name.equals("SF") || name.equals("K") ? name : "lg" + name;
    }

    static double value(LargeScale large, String name) {
        return switch (name) {
            case "SF" -> large.sfDb();
            case "K" -> large.kDb().orElseThrow();
            case "DS" -> Math.log10(large.dsSeconds());
            case "ASD" -> Math.log10(large.asdDeg());
            case "ASA" -> Math.log10(large.asaDeg());
            case "ZSD" -> Math.log10(large.zsdDeg());
            default -> Math.log10(large.zsaDeg());
        };
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double covariance(double[] a, double[] b) {
        double[] products = new double[a.length];
        Arrays.setAll(products, i -> a[i] * b[i]);
        return mean(products) - mean(a) * mean(b);
    }

    private static double correlation(double[] a, double[] b) {
        return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
    }
}
