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

    /** With a seed of its own, and 80 % of the terminals indoors. */
    ModelBuilder model(SpatialConsistencyProvider provider) {
        return ChannelModel.builder(scenario, 1e9 * frequencyGhz, provider)
                .seed(number)
                .indoorShare(0.8)
                .detail(Detail.LSP);
    }

    Network network(ChannelModel model, AntennaArray port) {
        return Network.of(model, Sector.around(sites(), 3), port).wrappedAround();
    }

    /**
     * On the floors that the model gives them, or all on the ground. A terminal is left out if the outdoor part of its path to
     * the nearest site is under the least distance.
     */
    List<Point> terminals(ChannelModel model, int count, boolean onFloors) {
        Deployment deployment = Deployment.of(scenario);
        Positions ground = deployment.terminals(2, count, number);
        double[] heights = model.usualHeights(ground);
        List<Site> sites = sites();
        List<Link> toAnySite = model.site(sites.get(0)).links(ground);
        return IntStream.range(0, count)
                .filter(i -> sites.stream()
                        .allMatch(site -> Math.hypot(ground.x(i) - site.x(), ground.y(i) - site.y())
                                >= deployment.leastDistance()
                                        + toAnySite.get(i).penetration().indoorDistance()))
                .mapToObj(i -> new Point("", 0, ground.x(i), ground.y(i), onFloors ? heights[i] : ground.z(i)))
                .toList();
    }

    List<Site> sites() {
        return Deployment.of(scenario).layout(2).sites(scenario.siteHeight());
    }
}
