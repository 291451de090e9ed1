package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Edition;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.measure.Estimate;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CDFs of the set-ups with fast fading, against the companies' means. */
final class FullCalibration {
    private record Place(Scenario scenario, double frequencyGhz) {
        String label() {
            return scenario.label() + ", " + Decimals.rough(frequencyGhz) + " GHz";
        }
    }

    private record Case(
            CalibrationSetup config, Place place, CompanyResults.Cdf companies, Supplier<DropValues> ours) {}

    private FullCalibration() {}

    static Consumer<Page> antennas(WorkPlan plan) throws IOException {
        return section(
                plan,
                "Full calibration",
                "7.8.2",
                "V16.1 in the same layout, against R1-165975. The terminal has two crossed isotropic elements, lies flat and has"
                        + " a random bearing. A sector's gain is the power of its port 0, summed over all rays and averaged over"
                        + " those elements, and the sector with the most serves. Config 1 has two panels of 4 x 4 slanted pairs,"
                        + " tilted to 102 degrees, and config 2 has 2 x 2 vertical elements. The singular values are the"
                        + " eigenvalues of H times its conjugate transpose, over one resource block, without path loss. Of each"
                        + " drop " + ServedTerminal.SAMPLE
                        + " terminals are computed, at even steps of their large-scale gain.",
                CalibrationSetup.FULL_1,
                CalibrationSetup.FULL_2);
    }

    static Consumer<Page> consistency(WorkPlan plan) throws IOException {
        return section(
                plan,
                "Spatial consistency, metrics 1 and 2",
                "7.8.3",
                "V16.1 with the antennas of config 1, against R1-1700990. All terminals are indoors on the first floor (Config1), or"
                        + " outdoors at the start of their tracks (Config2). The SINR is for 35 dBm over 100 MHz. That of Config2 is"
                        + " left out, since the companies' medians are 17 dB apart and some have no interference in them.",
                CalibrationSetup.INDOORS,
                CalibrationSetup.OUTDOORS);
    }

    static Consumer<Page> blockage(WorkPlan plan) throws IOException {
        return section(
                plan,
                "Blockage model A",
                "7.8.3",
                "Config 1 with the user's body in landscape and four other blockers, against R1-1700990. Blockage acts on every"
                        + " link before the sector is chosen, and the ASA has the blocked powers.",
                CalibrationSetup.BLOCKED);
    }

    private static Consumer<Page> section(
            WorkPlan plan, String title, String clause, String method, CalibrationSetup... configs) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (CalibrationSetup config : configs) {
            Map<Place, List<CompanyResults.Cdf>> byPlace = CompanyResults.original(config.setup).stream()
                    .collect(Collectors.groupingBy(
                            cdf -> new Place(cdf.scenario(), cdf.frequencyGhz()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            for (Place place : plan.cases(List.copyOf(byPlace.keySet()), 1)) {
                List<CompanyResults.Cdf> references = byPlace.get(place);
                Function<CompanyResults.Cdf, DropValues> ours =
                        ServingMetric.plan(plan, config, Edition.V16_1, references, plan.size(drops(config, place), 2));
                references.forEach(
                        companies -> cases.add(new Case(config, place, companies, () -> ours.apply(companies))));
            }
        }
        return page -> page.heading(title + " (" + clause + ")")
                .paragraph(method)
                .charts(charts(cases))
                .headline(table(title, cases));
    }

    /** The most go where a verdict rests on tenths of a dB. */
    private static int drops(CalibrationSetup config, Place place) {
        return hasAim(config, place) ? 100 : 40;
    }

    /** UMa's path loss has changed since the curves were made. */
    private static boolean hasAim(CalibrationSetup config, Place place) {
        return (config == CalibrationSetup.FULL_1 || config == CalibrationSetup.FULL_2)
                && place.scenario == Scenario.UMI;
    }

    private static List<Chart> charts(List<Case> cases) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        for (Case each : cases) {
            ServingMetric quantity = ServingMetric.of(each.companies);
            Stream<Series> range = each.companies.medians().stream()
                    .map(medians -> Series.span("the companies' medians", medians.low(), medians.high(), 0.5));
            charts.computeIfAbsent(
                            "CDF of the " + quantity.label + ", " + each.config.label,
                            title -> Chart.of(title, quantity.withUnit(), "probability"))
                    .add(
                            Series.cdf(each.place.label(), each.ours.get().all()),
                            Stream.concat(Stream.of(each.companies.series("3GPP, " + each.place.label())), range)
                                    .toArray(Series[]::new));
        }
        return List.copyOf(charts.values());
    }

    private static Table table(String title, List<Case> cases) {
        Table table = new Table(
                title,
                "set-up",
                "scenario",
                "GHz",
                "quantity",
                "drops",
                "3GPP 5/50/95 %",
                "drawn 5/50/95 %",
                "median off by",
                "standard error",
                "judged by",
                "verdict");
        for (Case each : cases) {
            DropValues ours = each.ours.get();
            Estimate median = ours.percentile(50);
            Estimate off = median.minus(each.companies.at(50));
            ServingMetric quantity = ServingMetric.of(each.companies);
            double aim = quantity == ServingMetric.GAIN || quantity == ServingMetric.SIR ? 1 : 1.5;
            boolean aimed = hasAim(each.config, each.place);
            Optional<CompanyResults.Range> range = each.companies.medians();
            table.row(
                    each.config.label,
                    each.place.scenario.label(),
                    Decimals.rough(each.place.frequencyGhz),
                    quantity.withUnit(),
                    Integer.toString(ours.values().size()),
                    DropValues.summary(each.companies::at, value -> Table.fixed(value, 1)),
                    ours.summary(value -> Table.fixed(value, 1)),
                    Table.fixed(off.value(), 1),
                    Table.fixed(off.error(), 1),
                    aimed
                            ? "aim of " + Decimals.rough(aim) + " dB"
                            : range.map(medians -> "companies: " + medians.text())
                                    .orElse(""),
                    aimed
                            ? off.against(aim)
                            : range.map(medians -> medians.place(median)).orElse(""));
        }
        return table;
    }
}
