package io.chanfield.demo;

import io.chanfield.api.Acf;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Coupling;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.mimo.Polarisation;
import io.chanfield.demo.mimo.PolarisationModel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.mimo.Velocity;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.ModelBuilder;
import io.chanfield.demo.model.Procedure;
import io.chanfield.demo.model.Ray;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.StateChoice;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Prints a value of every stream that users depend on, to the bit. PinnedValuesIT runs it in several JVMs. */
public final class PinnedValues {
    private static final Acf ACF = Acf.exponential(10);
    private static final Acf SAMPLED = Acf.sampled(new double[] {0, 3, 7, 30}, new double[] {1, 0.7, 0.3, 0});
    private static final FieldSpec PLANAR =
            FieldSpec.planar(ACF, 42).derive("site").derive(3);
    private static final double[] LINE =
            IntStream.range(0, 130).mapToDouble(i -> 500_000 + 0.3 * i).toArray();
    private static final Positions HERE = Positions.of(LINE, LINE, LINE);
    private static final Positions THERE = Positions.of(new double[LINE.length], LINE);

    private PinnedValues() {}

    @SuppressWarnings("deprecation") // Continuous keeps its values.
    public static void main(String[] args) {
        SpatialConsistencyProvider sos = SpatialConsistency.provider("sos");
        SpatialConsistencyProvider filter = SpatialConsistency.provider("filter");
        print("sos linear", sos.source(FieldSpec.linear(Acf.combined(5), -1)).normal(120, 35, 1.5));
        print("sos planar uniform", sos.source(PLANAR).uniform(120, 35, 1.5));
        print(
                "sos spatial batch",
                sos.source(FieldSpec.spatial(Acf.gaussian(7), 42)).normal(HERE)[77]);
        print("sos bank", sos.bank(PLANAR, 600).normal(120, 35, 1.5)[599]);
        print(
                "sos fitted",
                SpatialConsistency.provider("sos:sinusoids=9")
                        .source(PLANAR.withAcf(SAMPLED))
                        .normal(120, 35, 1.5));
        LinkSpec link = LinkSpec.spatial(ACF, ACF, 42);
        print("sos product link", sos.link(link).normal(HERE, THERE)[77]);
        print("sos reciprocal bank", sos.bank(link.reciprocal(), 3).normal(HERE, THERE)[2][77]);
        print("sos sum link", sos.link(link.withLaw(JointLaw.SUM)).normal(0, 0, 25, 120, 35, 1.5));
        print("filter batch", filter.source(PLANAR).normal(HERE)[77]);
        print("filter bank", filter.bank(PLANAR.withAcf(SAMPLED), 2).normal(-120, 35, 1.5)[1]);
        print(
                "filter link",
                filter.link(LinkSpec.planar(ACF, ACF, 42).withLaw(JointLaw.SUM).reciprocal())
                        .normal(0, 0, 0, 4, 3, 0));
        for (Procedure procedure : List.of(Procedure.DROP, Procedure.CONTINUOUS, Procedure.B)) {
            ChannelModel model = ChannelModel.builder(Scenario.UMA, 28e9, sos)
                    .detail(Detail.RAYS)
                    .procedure(procedure)
                    .indoorShare(0.5)
                    .build();
            print(
                    "UMa " + procedure,
                    sum(model.site(new Site("west", 60, 180, 25)).link(120, 35, 1.5)));
        }
        ChannelModel road = ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, sos)
                .detail(Detail.RAYS)
                .build();
        print("V2V", sum(road.vehicles().link(0, 0, 1.6, 120, 35, 1.6)));
        printChannels(sos);
        PinnedSlots.print();
        PinnedGains.main(args);
        PinnedSatellites.main(args);
    }

    /** Those of pinned-channels.txt. */
    private static void printChannels(SpatialConsistencyProvider sos) {
        AntennaArray panel = AntennaArray.panel(4, 16, Polarisation.SLANTED, Element.SECTOR)
                .ports(2, 1, 9, 0)
                .oriented(30, 12, 0);
        AntennaArray phone = AntennaArray.panel(1, 2, Polarisation.CROSSED, Element.ISOTROPIC)
                .polarisationModel(PolarisationModel.MODEL_1);
        SiteModel west = ChannelModel.builder(Scenario.UMI, 3.5e9, sos)
                .detail(Detail.RAYS)
                .procedure(Procedure.ANCHORED)
                .softLos(true)
                .build()
                .site(new Site("west", 60, 180, 10));
        print("UMi ANCHORED, soft", sum(west.link(120, 135, 2.2)));
        Taps taps = Taps.of(west, 120, 135, 2.2, panel, phone).after(0.002, Velocity.ZERO, new Velocity(8, 3, 0));
        print("taps", sum(taps.toArray()));
        print("response", sum(taps.response(100e6, 129).toArray()));
        print(
                "V2V ANCHORED",
                sum(ChannelModel.builder(Scenario.V2V_URBAN, 5.9e9, sos)
                        .detail(Detail.RAYS)
                        .procedure(Procedure.ANCHORED)
                        .build()
                        .vehicles()
                        .link(0, 0, 1.6, 120, 35, 3)));
        printAdditions(sos);
    }

    private static void printAdditions(SpatialConsistencyProvider sos) {
        print(
                "sos tapered",
                SpatialConsistency.provider("sos:fit=tapered")
                        .source(FieldSpec.spatial(ACF, 42))
                        .normal(120, 35, 1.5));
        Site mast = new Site("west", 60, 180, 25);
        ModelBuilder suburb =
                ChannelModel.builder(Scenario.SMA, 7e9, sos).detail(Detail.RAYS).indoorShare(1);
        print("SMa", sum(suburb.build().site(mast).link(120, 35, 1.5)));
        SiteModel site = ChannelModel.builder(Scenario.UMA, 60e9, sos)
                .detail(Detail.RAYS)
                .state(StateChoice.NLOS)
                .blockage(Blockage.LANDSCAPE)
                .override("blockers", 20)
                .absoluteDelays(true)
                .oxygen(true)
                .build()
                .site(mast);
        Link link = site.link(120, 35, 1.5, Known.NOTHING.at(12.5).oriented(70, 20, 0));
        print("blockage, absolute delays and oxygen", sum(link));
        AntennaArray crossed = AntennaArray.panel(2, 1, Polarisation.CROSSED, Element.SECTOR);
        print("coupling", Coupling.of(link, crossed).gainDb(crossed));
        Follower follower = site.follower();
        follower.moveTo(120, 35, 1.5);
        print("procedure A", sum(follower.moveTo(123, 39, 1.5)));
    }

    private static double sum(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).reduce(0, Double::sum);
    }

    /** Of something from every step. */
    private static double sum(Link link) {
        Cluster cluster = link.clusters().get(1);
        Ray ray = cluster.rays().get(12);
        return DoubleStream.of(
                                link.gainDb(),
                                link.softLos(),
                                link.largeScale().zsaDeg(),
                                cluster.power(),
                                1e9 * ray.delaySeconds())
                        .reduce(0, Double::sum)
                + ray.angles().aoaDeg()
                + ray.angles().zodDeg()
                + ray.xprDb()
                + ray.phaseThetaPhiRad();
    }

    private static void print(String name, double value) {
        System.out.println(name + ": " + Double.toHexString(value));
    }
}
