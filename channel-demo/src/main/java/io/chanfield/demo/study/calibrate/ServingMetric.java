package io.chanfield.demo.study.calibrate;

import io.chanfield.demo.model.Edition;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What 3GPP's calibration asks of a terminal's serving link. */
enum ServingMetric {
    GAIN("coupling_gain_dB", "coupling gain"),
    SIR("sir_dB", "SIR"),
    SINR("sinr_dB", "SINR"),
    LARGER("sv1_dB", "larger singular value"),
    SMALLER("sv2_dB", "smaller singular value"),
    RATIO("sv_ratio_dB", "ratio of the singular values"),
    DS("DS_ns", "DS"),
    ASD("ASD_deg", "ASD"),
    ASA("ASA_deg", "ASA"),
    ZSD("ZSD_deg", "ZSD"),
    ZSA("ZSA_deg", "ZSA");

    private final String metric;
    final String label;

    ServingMetric(String metric, String label) {
        this.metric = metric;
        this.label = label;
    }

    static ServingMetric of(CompanyResults.Cdf cdf) {
        return Stream.of(values())
                .filter(each -> each.metric.equals(cdf.metric()))
                .findFirst()
                .orElseThrow();
    }

    /** Lists some drops, and returns the way to the values in them of each reference's quantity. They share a scenario and a carrier. */
    static Function<CompanyResults.Cdf, DropValues> plan(
            WorkPlan plan, CalibrationSetup config, Edition edition, List<CompanyResults.Cdf> references, int drops) {
        CompanyResults.Cdf any = references.get(0);
        Supplier<List<Map<ServingMetric, double[]>>> results = plan.agenda().each(drops, number -> {
            List<ServedTerminal> terminals = ServedTerminal.sample(
                    new CalibrationDrop(any.scenario(), any.frequencyGhz(), number), config, edition, plan.provider());
            return references.stream()
                    .map(ServingMetric::of)
                    .collect(Collectors.toMap(
                            quantity -> quantity,
                            quantity ->
                                    terminals.stream().mapToDouble(quantity::at).toArray()));
        });
        return cdf -> new DropValues(
                results.get().stream().map(drop -> drop.get(of(cdf))).toList());
    }

    String withUnit() {
        return label + " (" + metric.substring(metric.lastIndexOf('_') + 1).replace("deg", "degrees") + ")";
    }

    /** The SINR is that of Table 7.8-5: 35 dBm over 100 MHz, with a noise figure of 9 dB. */
    private double at(ServedTerminal terminal) {
        return switch (this) {
            case GAIN -> terminal.reception().couplingGainDb();
            case SIR -> terminal.reception().sirDb();
            case SINR -> terminal.reception().sinrDb(35, 100e6, 9);
            case LARGER -> terminal.eigenvaluesDb()[0];
            case SMALLER -> terminal.eigenvaluesDb()[1];
            case RATIO -> LARGER.at(terminal) - SMALLER.at(terminal);
            case DS, ASD, ASA, ZSD, ZSA -> Spread.valueOf(name()).realised(terminal.link());
        };
    }
}
