package io.chanfield.bench;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.math.Vector;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Aperture;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.FrequencyResponse;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.SatelliteModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import io.chanfield.demo.orbit.Constellation;
import io.chanfield.demo.orbit.Ground;
import io.chanfield.demo.orbit.Satellite;
import io.chanfield.demo.orbit.Sky;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.study.measure.Scatter;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The links of satellites in NTN-Urban beside those of a site in UMa, both at 2 GHz and in NLOS, and the search of the sky. */
public class SatelliteBenchmark {
    private static final int LINKS = 512;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private static ModelBuilder model(Scenario scenario) {
        return ChannelModel.builder(scenario, 2e9, SpatialConsistency.provider("sos"))
                .state(StateChoice.NLOS);
    }

    @State(Scope.Thread)
    public static class Drops {
        @Param({"LSP", "CLUSTERS", "RAYS"})
        public Detail detail = Detail.LSP;

        private final Positions terminals = ModelBenchmark.atStreetLevel(Scatter.inBox("terminals", LINKS, 200, 0));
        private final Positions upwards =
                Vector.positions(LINKS, i -> Vector.towards(10 + i % 70, i).times(1e6));
        private final Supplier<SatelliteModel> sky = new Once<>(
                () -> model(Scenario.NTN_URBAN).detail(detail).build().satellites());
        private final Supplier<SiteModel> site =
                new Once<>(() -> model(Scenario.UMA).detail(detail).build().site(new Site("mast", 100, 100, 25)));
    }

    /** A walker under a satellite that crosses the sky at 7.5 km/s, in slots of 0.5 ms. */
    @State(Scope.Thread)
    public static class Pass {
        private final LinkChannel channel = LinkChannel.of(
                model(Scenario.NTN_URBAN)
                        .procedure(Procedure.ANCHORED)
                        .detail(Detail.RAYS)
                        .build()
                        .satellites(),
                AntennaArray.panel(1, 1, Polarisation.RIGHT_HAND, Aperture.of(2, 2e9))
                        .pointedAt(0, 0, -1),
                AntennaArray.panel(1, 1, Polarisation.VERTICAL, Element.ISOTROPIC));
        private int slot;
    }

    @State(Scope.Thread)
    public static class Shell {
        private final List<Satellite> satellites =
                Constellation.walker(53, 6000, 100, 17, 550e3, START).satellites();
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> satelliteLink(Drops drops) {
        return drops.sky.get().links(drops.terminals, drops.upwards, Collections.nCopies(LINKS, Known.NOTHING));
    }

    @Benchmark
    @OperationsPerInvocation(LINKS)
    public List<Link> satelliteSiteLink(Drops drops) {
        return drops.site.get().links(drops.terminals);
    }

    @Benchmark
    public FrequencyResponse satelliteSlot(Pass pass) {
        double seconds = 0.5e-3 * (pass.slot++ % 400_000);
        return pass.channel
                .lookAt(1.5 * seconds, 0, 1.5, 7500 * (seconds - 100), 3e5, 5.5e5, Known.NOTHING)
                .response(98e6, 273);
    }

    /** For one satellite and time, over an hour in steps of a second. */
    @Benchmark
    @OperationsPerInvocation(6000 * 3600)
    public int satelliteSearch(Shell shell) {
        Sky sky = Sky.over(Ground.at(48, 11), shell.satellites, 10);
        return IntStream.range(0, 3600)
                .map(second -> sky.visible(START.plusSeconds(second), 0, 0, 1.5).size())
                .sum();
    }
}
