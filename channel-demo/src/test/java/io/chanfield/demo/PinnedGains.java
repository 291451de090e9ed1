package io.chanfield.demo;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.VehicleModel;
import java.util.Arrays;

/** Prints the lines of pinned-gains.txt, as a part of {@link PinnedValues}. */
final class PinnedGains {
    private static final SpatialConsistencyProvider SOS = SpatialConsistency.provider("sos:sinusoids=128");
    private static final Positions HERE =
            Positions.of(new double[] {14, 62, -340}, new double[] {-9, 41, 155}, new double[] {1.5, 2, 40});
    private static final Positions THERE =
            Positions.of(new double[] {0, 5, 9}, new double[] {0, 7, 3}, new double[] {1.5, 1.5, 1.5});

    private PinnedGains() {}

    public static void main(String[] args) {
        for (boolean soft : new boolean[] {false, true}) {
            ChannelModel city = ChannelModel.builder(Scenario.UMI, 3.5e9, SOS)
                    .softLos(soft)
                    .aerial(true)
                    .build();
            VehicleModel road = ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, SOS)
                    .softLos(soft)
                    .build()
                    .vehicles();
            String kind = soft ? ", soft LOS" : "";
            print(
                    "a site's faded gains" + kind,
                    city.site(new Site("mast", 0, 0, 10)).fadedGainDb(HERE, 20e6));
            print("cars' faded gains" + kind, road.fadedGainDb(HERE, THERE, 125e3));
        }
    }

    private static void print(String name, double[] values) {
        System.out.println(name + ": "
                + Arrays.stream(values).mapToObj(Double::toHexString).toList());
    }
}
