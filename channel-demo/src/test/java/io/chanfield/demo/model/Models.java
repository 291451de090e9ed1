package io.chanfield.demo.model;

import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the tests of the model share. */
final class Models {
    static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");

    private Models() {}

    static ModelBuilder at(Scenario scenario, double ghz) {
        return ChannelModel.builder(scenario, 1e9 * ghz, SOS);
    }

    static SiteModel origin(ChannelModel model, String id) {
        return model.site(new Site(id, 0, 0, model.scenario().siteHeight()));
    }

    /** Independent links of one geometry: site and terminal move together, a kilometre at a time. */
    static List<Link> independent(ModelBuilder builder, double distance, double height, int count) {
        ChannelModel model = builder.build();
        return IntStream.range(0, count)
                .mapToObj(i -> model.site(new Site(
                                "site " + i, 1000.0 * i, 0, model.scenario().siteHeight()))
                        .link(1000.0 * i + distance, 0, height))
                .toList();
    }

    static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
