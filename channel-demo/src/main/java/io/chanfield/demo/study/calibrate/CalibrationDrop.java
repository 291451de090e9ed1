package io.chanfield.demo.study.calibrate;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.HexagonalLayout;
import io.chanfield.demo.network.Network;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.track.Point;
import java.util.List;
import java.util.stream.IntStream;

/** One drop of Table 7.8-1: 19 wrapped sites of three sectors. */
record CalibrationDrop(Scenario scenario, double frequencyGhz, int number) {
    /** Table 7.8-1, tilted to 102 degrees. */
    static final AntennaArray COLUMN =
            AntennaArray.panel(10, 1, Polarisation.VERTICAL, Element.SECTOR).ports(10, 1, 12, 0);

    /** The cells of a scenario's usual size. Indoors, that is our choice. */
    static Positions terminals(Scenario scenario, int rings, int count, long seed) {
        return layout(scenario, rings).drop(count, minDistance(scenario), scenario.terminalHeight(), seed);
    }

    /** With a seed of its own, and 80 % of the terminals indoors. */
    ModelBuilder model(SpatialConsistencyProvider provider) {
        return ChannelModel.builder(scenario, 1e9 * frequencyGhz, provider)
                .seed(number)
                .indoorShare(0.8)
                .detail(Detail.LSP);
    }

    Network network(ChannelModel model, AntennaArray port) {
        return Network.of(model, Sector.around(layout(scenario, 2).sites(scenario.siteHeight()), 3), port)
                .wrappedAround();
    }

    /**
     * On the floors that the model gives them, or all on the ground. A terminal is left out if the outdoor part of its path to
     * the nearest site is under the least distance.
     */
    List<Point> terminals(ChannelModel model, int count, boolean onFloors) {
        Positions ground = terminals(scenario, 2, count, number);
        double[] heights = model.usualHeights(ground);
        List<Site> sites = layout(scenario, 2).sites(scenario.siteHeight());
        List<Link> toAnySite = model.site(sites.get(0)).links(ground);
        return IntStream.range(0, count)
                .filter(i -> sites.stream()
                        .allMatch(site -> Math.hypot(ground.x(i) - site.x(), ground.y(i) - site.y())
                                >= minDistance(scenario)
                                        + toAnySite.get(i).penetration().indoorDistance()))
                .mapToObj(i -> new Point("", 0, ground.x(i), ground.y(i), onFloors ? heights[i] : ground.z(i)))
                .toList();
    }

    private static double minDistance(Scenario scenario) {
        return switch (scenario) {
            case UMA, RMA, SMA -> 35;
            case UMI, V2V_URBAN, V2V_HIGHWAY -> 10;
            default -> 1;
        };
    }

    private static HexagonalLayout layout(Scenario scenario, int rings) {
        return HexagonalLayout.of(
                rings,
                switch (scenario) {
                    case RMA -> 1732;
                    case SMA -> 1299;
                    case UMA, V2V_URBAN, V2V_HIGHWAY -> 500;
                    case UMI -> 200;
                    default -> 50;
                });
    }
}
