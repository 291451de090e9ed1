package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Capability;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Table;
import io.chanfield.demo.study.calibrate.TableCheck.Finding;
import io.chanfield.demo.study.calibrate.TableCheck.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lays out the findings of every {@link TableCheck}. */
final class TableSection {
    private TableSection() {}

    static Consumer<Page> section(WorkPlan plan) {
        boolean vehicles = plan.provider().capabilities().contains(Capability.PRODUCT_LINKS);
        List<TableCheck> checks = plan.cases(
                TableCheck.all().stream()
                        .filter(check -> vehicles || !check.joinsVehicles())
                        .toList(),
                2);
        Supplier<List<List<Finding>>> findings = plan.each(checks, check -> check.run(plan.provider()));
        return page -> addTo(page, checks, findings.get(), vehicles);
    }

    private static void addTo(Page page, List<TableCheck> checks, List<List<Finding>> findings, boolean vehicles) {
        Table details = new Table(
                "Drawn against Table 7.5-6",
                "version",
                "scenario",
                "state",
                "statistic",
                "of",
                "expected",
                "drawn",
                "tolerance",
                "agrees",
                "tabulated distance (m)",
                "after mixing (m)",
                "drawn distance (m)");
        List<Finding> all = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            TableCheck check = checks.get(i);
            for (Finding finding : findings.get(i)) {
                all.add(finding);
                details.row(
                        check.joinsVehicles() ? "TR 37.885" : check.edition().label(),
                        check.scenario().label(),
                        check.state().label(),
                        label(finding.kind()),
                        finding.parameter(),
                        Table.fixed(finding.expected(), 3),
                        Table.fixed(finding.drawn(), 3),
                        Table.fixed(finding.tolerance(), 3),
                        finding.agrees() ? "yes" : "NO",
                        Table.fixed(finding.distance(), 1),
                        Table.fixed(-finding.distance() / Math.log(finding.expected()), 1),
                        Table.fixed(-finding.distance() / Math.log(finding.drawn()), 1));
            }
        }
        Table summary = new Table(
                "Large-scale parameters", "statistic", "compared", "outside the tolerance", "largest difference");
        for (Kind kind : Kind.values()) {
            List<Finding> ofKind =
                    all.stream().filter(finding -> finding.kind() == kind).toList();
            summary.row(
                    label(kind),
                    Integer.toString(ofKind.size()),
                    Long.toString(
                            ofKind.stream().filter(finding -> !finding.agrees()).count()),
                    Table.fixed(
                            ofKind.stream()
                                    .mapToDouble(finding -> Math.abs(finding.drawn() - finding.expected()))
                                    .max()
                                    .orElse(0),
                            3));
        }
        page.figure(
                        all.stream().filter(Finding::agrees).count() + " of " + all.size(),
                        "drawn statistics agree with the model's own tables")
                .heading("Large-scale parameters (Table 7.5-6)")
                .paragraph(
                        "The expected values are those of the model's own file of parameters. So this shows that the draws follow the tables, and not that the tables were copied rightly from the standard.")
                .paragraph(checks.size() + " columns of the table, each a scenario, state and version, at "
                        + TableCheck.FREQUENCY_GHZ
                        + " GHz, 4,000 links each, before the"
                        + " caps on the angle spreads. The tolerance is 5 standard errors. Means that the standard gives as a"
                        + " formula are left out. Mixing blends the parameters' ACFs, so only SF keeps its tabulated distance; the"
                        + " distances shown are those of an exponential through the correlation at the tabulated one."
                        + (vehicles
                                ? " V2V is compared with its table made symmetric."
                                : " This provider has no product law for V2V."))
                .headline(summary)
                .folded(details);
    }

    private static String label(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
