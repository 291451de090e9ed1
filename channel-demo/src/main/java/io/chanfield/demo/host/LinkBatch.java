package io.chanfield.demo.host;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.links.LinkSet;
import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.model.Angles;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Cluster;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.parallel.Once;
import io.chanfield.internal.Require;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Some links of a {@link HostModel}, as plain arrays. Each result is computed when it is asked for, on the caller's thread and only as
 * far as it needs. For several threads, give each a {@link #part}. Safe to share between threads.
 *
 * @since 0.4.0
 */
public final class LinkBatch {
    private static final int CLUSTER_COLUMNS = 10;

    /** A satellite's link, with the place of its terminal among those that were asked for. */
    record Seen(int position, Look look, double dopplerHz) {}

    final Function<Detail, LinkSet> sets;
    final ChannelModel model;
    final Ends ends;
    final List<Known> known;
    final List<Seen> seen;
    private final Supplier<List<Link>> largeScale;

    LinkBatch(Function<Detail, LinkSet> sets, ChannelModel model, Ends ends, List<Known> known, List<Seen> seen) {
        this.sets = sets;
        this.model = model;
        this.ends = ends;
        this.known = known;
        this.seen = seen;
        largeScale = new Once<>(() -> links(Detail.LSP));
    }

    /** {@return the number of links} */
    public int size() {
        return ends.size();
    }

    /**
     * Returns some of the links, which keep their values.
     *
     * @param from the first, from 0
     * @param to the one after the last
     * @return those links
     */
    public LinkBatch part(int from, int to) {
        Require.between("from", from, 0, Require.between("to", to, 0, size()));
        return new LinkBatch(
                sets,
                model,
                ends.select(IntStream.range(from, to).toArray()),
                known.subList(from, to),
                seen.isEmpty() ? seen : seen.subList(from, to));
    }

    /**
     * Returns a column of links.csv, between isotropic antennas. A truth is 1 or 0, and an empty cell NaN.
     *
     * @param name such as {@code gain_db} or {@code ds_s}. Satellites also have {@code azimuth_deg}, and {@code position} for the terminal's place from 0
     * @return a value for each link
     */
    public double[] column(String name) {
        double[] values = new double[size()];
        if (name.equals("gain_db")) {
            sets.apply(Detail.LSP).secrets().brief(ends, known, (link, i) -> values[i] = link.gainDb());
        } else {
            Arrays.setAll(values, cell(name));
        }
        return values;
    }

    /** {@return the state of each link, as its place among the constants of {@link LinkState}} */
    public int[] states() {
        List<LinkState> all = List.of(LinkState.values());
        return largeScale.get().stream()
                .mapToInt(link -> all.indexOf(link.state()))
                .toArray();
    }

    /** {@return the name of each link's satellite; none on the ground} */
    public String[] satellites() {
        return seen.stream().map(each -> each.look.satellite().name()).toArray(String[]::new);
    }

    /**
     * Returns the gains with the fading of a packet.
     *
     * @param bandwidthHz the band about the carrier, in Hz
     * @return in dB, for each link
     */
    public double[] fadedGainDb(double bandwidthHz) {
        return sets.apply(Detail.LSP).fadedGainDb(ends, bandwidthHz, known);
    }

    /** {@return ten numbers for each cluster, as in clusters.csv: its link from 0, its index, delay in seconds, power, AOD, AOA, ZOD and ZOA in degrees, power with the direct ray, and 1 if it is weak} */
    public double[] clusters() {
        List<Link> links = links(Detail.CLUSTERS);
        DoubleBuffer rows = DoubleBuffer.allocate(CLUSTER_COLUMNS
                * links.stream().mapToInt(link -> link.clusters().size()).sum());
        for (int i = 0; i < links.size(); i++) {
            for (Cluster cluster : links.get(i).clusters()) {
                Angles angles = cluster.angles();
                rows.put(i)
                        .put(cluster.index())
                        .put(cluster.delaySeconds())
                        .put(cluster.power())
                        .put(angles.aodDeg())
                        .put(angles.aoaDeg())
                        .put(angles.zodDeg())
                        .put(angles.zoaDeg())
                        .put(cluster.powerWithDirectRay())
                        .put(cluster.weak() ? 1 : 0);
            }
        }
        return rows.array();
    }

    /**
     * Returns the links' channels between two arrays. A satellite's array is pointed at the origin.
     *
     * @param siteArray at the site, the satellite or a pair's first end
     * @param terminalArray at the other end
     * @param terminalFollows whether that is pointed at its satellite
     * @param fast whether to go through held anchors, as {@code --fast} does. That suits links that follow each other along a track
     * @return the channels
     */
    public BatchChannel between(
            AntennaArray siteArray, AntennaArray terminalArray, boolean terminalFollows, boolean fast) {
        return new BatchChannel(
                this,
                new Mounts(
                        Require.present("siteArray", siteArray),
                        Require.present("terminalArray", terminalArray),
                        terminalFollows),
                fast);
    }

    List<Link> links(Detail detail) {
        return sets.apply(detail).links(ends, known);
    }

    private IntToDoubleFunction cell(String name) {
        return switch (name) {
            case "x_m" -> i -> ends.arrival().x(i);
            case "y_m" -> i -> ends.arrival().y(i);
            case "z_m" -> i -> ends.arrival().z(i);
            case "site_x_m" -> i -> ends.departure().x(i);
            case "site_y_m" -> i -> ends.departure().y(i);
            case "site_z_m" -> i -> ends.departure().z(i);
            case "distance_m" -> i -> ends.distance(i);
            case "los" -> i -> link(i).los() ? 1 : 0;
            case "soft_los" -> i -> link(i).softLos();
            case "in_range" -> i -> link(i).inRange() ? 1 : 0;
            case "path_loss_db" -> i -> link(i).pathLossDb();
            case "penetration_loss_db" -> i -> link(i).penetration().lossDb();
            case "floor" -> i -> link(i).penetration().floor();
            case "indoor_distance_m" -> i -> link(i).penetration().indoorDistance();
            case "sf_db" -> i -> link(i).largeScale().sfDb();
            case "k_db" -> i -> link(i).largeScale().kDb().orElse(Double.NaN);
            case "ds_s" -> i -> link(i).largeScale().dsSeconds();
            case "asd_deg" -> i -> link(i).largeScale().asdDeg();
            case "asa_deg" -> i -> link(i).largeScale().asaDeg();
            case "zsd_deg" -> i -> link(i).largeScale().zsdDeg();
            case "zsa_deg" -> i -> link(i).largeScale().zsaDeg();
            case "direct_aod_deg" -> i -> link(i).direct().aodDeg();
            case "direct_aoa_deg" -> i -> link(i).direct().aoaDeg();
            case "direct_zod_deg" -> i -> link(i).direct().zodDeg();
            case "direct_zoa_deg" -> i -> link(i).direct().zoaDeg();
            case "position" -> i -> satellite(i).position;
            case "elevation_deg" -> i -> satellite(i).look.elevationDeg();
            case "azimuth_deg" -> i -> satellite(i).look.azimuthDeg();
            case "doppler_hz" -> i -> satellite(i).dopplerHz;

            default -> throw new IllegalArgumentException("links have no column '" + name + "'");
        };
    }

    private Link link(int place) {
        return largeScale.get().get(place);
    }

    private Seen satellite(int place) {
        if (seen.isEmpty()) {
            throw new IllegalArgumentException(
                    "only the links of satellites have a position, an elevation, an azimuth and a Doppler shift");
        }
        return seen.get(place);
    }
}
