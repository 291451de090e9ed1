package io.chanfield.demo.study.compare;

import io.chanfield.api.Positions;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.LargeScale;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.report.Chart;
import io.chanfield.demo.report.Page;
import io.chanfield.demo.report.Series;
import io.chanfield.demo.study.measure.Agenda;
import io.chanfield.demo.study.measure.Scatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The CDFs of the large-scale parameters through each provider. */
final class ModelDistributions {
    private static final int SITES = 60;
    private static final double SIDE = 300;

    private record Parameter(Chart chart, ToDoubleFunction<LargeScale> value) {
        Parameter(String name, String unit, ToDoubleFunction<LargeScale> value) {
            this(Chart.of("CDF of " + name, name + " (" + unit + ")", "probability"), value);
        }
    }

    /** The parameters that a provider gave, or why it could not. */
    private record Drawn(String label, List<LargeScale> links, Optional<String> refusal) {}

    private final Supplier<List<Drawn>> all;

    ModelDistributions(List<Contender> contenders, Agenda agenda) {
        all = agenda.each(contenders.size(), i -> draw(contenders.get(i)));
    }

    void addTo(Page page) {
        page.heading("3GPP parameters")
                .paragraph("UMa at 3.5 GHz, V19.2, outdoors: 200 terminals in a 300 m square about a site, in " + SITES
                        + " drops.");
        List<Parameter> parameters = List.of(
                new Parameter("SF", "dB", LargeScale::sfDb),
                new Parameter("K", "dB", large -> large.kDb().orElse(Double.NaN)),
                new Parameter("DS", "log10 of seconds", large -> Math.log10(large.dsSeconds())),
                new Parameter("ASD", "degrees", LargeScale::asdDeg),
                new Parameter("ASA", "degrees", LargeScale::asaDeg),
                new Parameter("ZSD", "degrees", LargeScale::zsdDeg),
                new Parameter("ZSA", "degrees", LargeScale::zsaDeg));
        for (Drawn drawn : all.get()) {
            drawn.refusal.ifPresentOrElse(
                    reason -> page.paragraph(drawn.label + " cannot run the model: " + reason),
                    () -> parameters.forEach(each -> each.chart()
                            .add(Series.cdf(
                                    drawn.label,
                                    drawn.links.stream()
                                            .mapToDouble(each.value())
                                            .filter(Double::isFinite)
                                            .toArray()))));
        }
        page.charts(parameters.stream().map(Parameter::chart).toList());
    }

    private static Drawn draw(Contender contender) {
        Positions terminals = Scatter.inBox("terminals", 200, SIDE, 0);
        try {
            ChannelModel model = ChannelModel.builder(
                            Scenario.UMA, 3.5e9, contender.fresh().get())
                    .detail(Detail.LSP)
                    .build();
            List<LargeScale> links = IntStream.range(0, SITES)
                    .mapToObj(drop -> model.site(new Site("drop " + drop, SIDE / 2, SIDE / 2, 25))
                            .links(terminals))
                    .flatMap(List::stream)
                    .map(Link::largeScale)
                    .toList();
            return new Drawn(contender.label(), links, Optional.empty());
        } catch (UnsupportedOperationException e) {
            return new Drawn(contender.label(), List.of(), Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
