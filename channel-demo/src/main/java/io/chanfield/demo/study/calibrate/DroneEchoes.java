package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Capability;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.propagation.Geometry;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.demo.track.Point;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One drop of Release 19's large-scale calibration for sensing a drone (Table 7.9.6.1-1). An echo has two legs, each between
 * the drone and a site or a terminal, so its gain tests the aerial path loss and shadowing of both kinds of link.
 */
final class DroneEchoes {
    static final double AIM_DB = 0.5;

    private static final double DRONE_HEIGHT = 200;
    private static final double CROSS_SECTION_DBSM = -12.81;
    private static final int TERMINALS = 30;
    private static final int STRONGEST = 4;

    /** Who sends and who receives. */
    enum Mode {
        SAME_SITE("site-same-site", "a site and itself"),
        TWO_SITES("site-site", "two sites"),
        SITE_AND_TERMINAL("site-UT", "a site and a terminal"),
        TWO_TERMINALS("UT-UT", "two terminals");

        private final String setup;
        private final String label;

        Mode(String setup, String label) {
            this.setup = setup;
            this.label = label;
        }

        /** One curve for each carrier. */
        List<CompanyResults.Cdf> companies() throws IOException {
            return CompanyResults.drones(setup);
        }
    }

    private final double frequencyGhz;

    /** Of the leg from each site, and from each terminal on the ground, between isotropic antennas. */
    private final double[] siteGainsDb;

    private final double[] terminalGainsDb;

    DroneEchoes(SpatialConsistencyProvider provider, double frequencyGhz, int number) {
        CalibrationDrop drop = new CalibrationDrop(Scenario.UMA, frequencyGhz, number);
        ChannelModel model = drop.model(provider).indoorShare(0).aerial(true).build();
        Deployment cells = Deployment.of(Scenario.UMA);
        Positions drone = cells.layout(0).drop(1, 0, DRONE_HEIGHT, -1L - number);
        Point aloft = new Point("", 0, drone.x(0), drone.y(0), drone.z(0));
        this.frequencyGhz = frequencyGhz;
        siteGainsDb = drop.sites().stream()
                .mapToDouble(site -> model.site(site).links(drone).get(0).gainDb())
                .toArray();
        Positions terminals = cells.terminals(0, TERMINALS, number);
        terminalGainsDb =
                model.vehicles().links(terminals, Point.positions(Collections.nCopies(TERMINALS, aloft))).stream()
                        .mapToDouble(Link::gainDb)
                        .toArray();
    }

    /** The strongest echoes of each drop. */
    static DropValues gainsDb(List<DroneEchoes> drops, Mode mode) {
        return new DropValues(drops.stream().map(drop -> drop.strongestDb(mode)).toList());
    }

    /** By the radar equation: both legs, and the drone's cross-section over the aperture of an isotropic antenna. */
    private double[] strongestDb(Mode mode) {
        DoubleStream legs = switch (mode) {
            case SAME_SITE -> Arrays.stream(siteGainsDb).map(gain -> 2 * gain);
            case TWO_SITES -> sumsOfTwo(siteGainsDb);
            case SITE_AND_TERMINAL ->
                Arrays.stream(siteGainsDb)
                        .flatMap(site -> Arrays.stream(terminalGainsDb).map(terminal -> site + terminal));
            case TWO_TERMINALS -> sumsOfTwo(terminalGainsDb);
        };
        double wavelength = Geometry.EXACT_SPEED_OF_LIGHT / (1e9 * frequencyGhz);
        double targetDb = CROSS_SECTION_DBSM - 10 * Math.log10(wavelength * wavelength / (4 * Math.PI));
        double[] rising = legs.map(gain -> gain + targetDb).sorted().toArray();
        return Arrays.copyOfRange(rising, rising.length - STRONGEST, rising.length);
    }

    private static DoubleStream sumsOfTwo(double[] gains) {
        return IntStream.range(0, gains.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(gains, 0, i).map(other -> gains[i] + other));
    }

    static Consumer<Page> section(WorkPlan plan) throws IOException {
        String heading = "Echoes from a drone (7.9.6.1)";
        if (!plan.provider().capabilities().containsAll(Set.of(Capability.SPATIAL, Capability.PRODUCT_LINKS))) {
            return page -> page.heading(heading).paragraph("This provider lacks 3-D fields or the product law.");
        }
        int count = plan.size(4000, 50);
        Map<Double, Supplier<List<DroneEchoes>>> drops = new HashMap<>();
        Map<Mode, List<CompanyResults.Cdf>> curves = new EnumMap<>(Mode.class);
        for (Mode mode : Mode.values()) {
            curves.put(mode, mode.companies());
            curves.get(mode)
                    .forEach(curve -> drops.computeIfAbsent(
                            curve.frequencyGhz(),
                            ghz -> plan.agenda().each(count, number -> new DroneEchoes(plan.provider(), ghz, number))));
        }
        return page -> {
            Table table = new Table(
                    "Echoes from a drone",
                    "between",
                    "GHz",
                    "3GPP 5/50/95 % (dB)",
                    "drawn 5/50/95 % (dB)",
                    "companies' medians",
                    "median off by (dB)",
                    "aim of " + AIM_DB + " dB");
            List<Chart> charts = new ArrayList<>();
            curves.forEach((mode, ofMode) -> {
                Chart chart = Chart.of("Echo between " + mode.label, "coupling gain (dB)", "probability");
                for (CompanyResults.Cdf companies : ofMode) {
                    DropValues ours =
                            gainsDb(drops.get(companies.frequencyGhz()).get(), mode);
                    Estimate off = ours.percentile(50).minus(companies.at(50));
                    String ghz = Decimals.rough(companies.frequencyGhz());
                    table.row(
                            mode.label,
                            ghz,
                            DropValues.summary(companies::at, db -> Table.fixed(db, 1)),
                            ours.summary(db -> Table.fixed(db, 1)),
                            companies.medians().orElseThrow().text(),
                            off.text(2),
                            off.against(AIM_DB));
                    chart.add(Series.cdf(ghz + " GHz", ours.all()), companies.series("3GPP, " + ghz + " GHz"));
                }
                charts.add(chart);
            });
            page.heading(heading)
                    .paragraph("UMa with the aerial model; 19 sites, and in the middle cell " + TERMINALS
                            + " outdoor terminals and a drone at 200 m, with isotropic antennas. Each of " + count
                            + " drops gives its four strongest echoes, for a cross-section of " + CROSS_SECTION_DBSM
                            + " dBsm. 3GPP's figures are the medians over the companies in R1-2509126. Those echoes are nearly"
                            + " all in line of sight, so they hardly test NLOS.")
                    .charts(charts)
                    .headline(table);
        };
    }
}
