package io.chanfield.demo.network;

import io.chanfield.api.Positions;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Coupling;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.mimo.Taps;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.internal.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sectors with their sites' fields, which tells each terminal its serving cell. Safe to share between threads.
 *
 * <pre>{@code
 * HexagonalLayout layout = HexagonalLayout.of(2, 500);
 * AntennaArray port = AntennaArray.panel(10, 1, Polarisation.VERTICAL, Element.SECTOR).ports(10, 1, 12, 0);
 * Network network = Network.of(model, Sector.around(layout.sites(25), 3), port).wrappedAround();
 * List<Reception> all = network.receive(layout.drop(570, 35, 1.5, 1));
 * }</pre>
 *
 * <p>A sector's gain is that of the link plus {@link AntennaArray#gainDbi(Link) that of its port}: over the rays if the model
 * has them, and otherwise on the direct path. A terminal's antenna is taken as isotropic and matched in polarisation,
 * unless the network is {@link #towards} an array.
 */
public final class Network {
    /** Terminals at a time, which bounds the rays in memory. */
    private static final int BATCH = 1024;

    private final List<Sector> sectors;
    private final Map<Site, SiteModel> sites;
    private final AntennaArray port;
    private final Optional<AntennaArray> terminal;
    private final WrapAround wrapAround;

    private Network(
            List<Sector> sectors,
            Map<Site, SiteModel> sites,
            AntennaArray port,
            Optional<AntennaArray> terminal,
            WrapAround wrapAround) {
        this.sectors = sectors;
        this.sites = sites;
        this.port = port;
        this.terminal = terminal;
        this.wrapAround = wrapAround;
    }

    /**
     * Builds the fields of each site, once for all its sectors.
     *
     * @param model of a scenario with sites
     * @param sectors at least one
     * @param port the antenna of a sector that faces +x, which each sector turns to its bearing
     * @return the network
     * @throws IllegalArgumentException if sites at different places have one id
     */
    public static Network of(ChannelModel model, List<Sector> sectors, AntennaArray port) {
        Require.present("model", model);
        Require.between(
                "the number of sectors", Require.present("sectors", sectors).size(), 1, Integer.MAX_VALUE);
        Map<Site, SiteModel> sites = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        for (Sector sector : sectors) {
            if (!sites.containsKey(sector.site()) && !ids.add(sector.site().id())) {
                throw new IllegalArgumentException(
                        "the site '" + sector.site().id() + "' is at two places, which would share their fields");
            }
            sites.computeIfAbsent(sector.site(), model::site);
        }
        return new Network(
                List.copyOf(sectors), sites, Require.present("port", port), Optional.empty(), WrapAround.NONE);
    }

    /**
     * Returns the same network with {@link WrapAround}.
     *
     * @return a network in which each terminal sees the nearest copy of each site
     * @throws IllegalArgumentException unless it has 7 or 19 hexagonal sites
     */
    public Network wrappedAround() {
        return new Network(sectors, sites, port, terminal, WrapAround.of(List.copyOf(sites.keySet())));
    }

    /**
     * Returns the same network for terminals that have an array. A sector's gain is then that of {@link Coupling}, which needs
     * a model with rays.
     *
     * @param terminalArray that of every terminal
     * @return the new network
     */
    public Network towards(AntennaArray terminalArray) {
        return new Network(
                sectors, sites, port, Optional.of(Require.present("terminalArray", terminalArray)), wrapAround);
    }

    /** {@return the sectors, in the order by which a {@link Reception} counts them} */
    public List<Sector> sectors() {
        return sectors;
    }

    /**
     * Returns what some terminals receive.
     *
     * @param terminals with z the antenna's height above the ground
     * @return a reception for each, in order
     */
    public List<Reception> receive(Positions terminals) {
        return receive(terminals, (site, number) -> Known.NOTHING);
    }

    /**
     * Returns what some terminals receive, of whose links the simulator knows something.
     *
     * @param terminals with z the antenna's height above the ground
     * @param known takes a site, or its nearest copy, and a terminal's place in the batch
     * @return a reception for each, in order
     */
    public List<Reception> receive(Positions terminals, BiFunction<Site, Integer, Known> known) {
        Require.present("known", known);
        List<Reception> all = new ArrayList<>();
        for (int from = 0; from < Require.present("terminals", terminals).size(); from += BATCH) {
            int[] some = IntStream.range(from, Math.min(from + BATCH, terminals.size()))
                    .toArray();
            double[][] gainsDb = new double[some.length][sectors.size()];
            for (Site site : sites.keySet()) {
                List<Link> links = links(site, terminals, some, known);
                List<ToDoubleFunction<AntennaArray>> gains =
                        links.stream().map(this::gainDb).toList();
                IntStream.range(0, sectors.size())
                        .filter(s -> sectors.get(s).site().equals(site))
                        .forEach(s -> {
                            AntennaArray turned = port.turned(sectors.get(s).bearingDeg());
                            for (int i = 0; i < some.length; i++) {
                                gainsDb[i][s] = gains.get(i).applyAsDouble(turned);
                            }
                        });
            }
            Stream.of(gainsDb).map(Reception::of).forEach(all::add);
        }
        return List.copyOf(all);
    }

    /**
     * Returns the links from one site, or from its nearest copies, to some terminals.
     *
     * @param site one of the network's
     * @param terminals with z the antenna's height above the ground
     * @return a link for each, in order
     */
    public List<Link> links(Site site, Positions terminals) {
        return links(site, terminals, (copy, number) -> Known.NOTHING);
    }

    /**
     * Returns the links from one site, or from its nearest copies, to some terminals of whose links the simulator knows
     * something.
     *
     * @param site one of the network's
     * @param terminals with z the antenna's height above the ground
     * @param known gives that for the site's nearest copy and a terminal's number
     * @return a link for each terminal, in order
     */
    public List<Link> links(Site site, Positions terminals, BiFunction<Site, Integer, Known> known) {
        if (!sites.containsKey(site)) {
            throw new IllegalArgumentException(site + " is not one of the network's sites");
        }
        return links(
                site,
                terminals,
                IntStream.range(0, Require.present("terminals", terminals).size())
                        .toArray(),
                Require.present("known", known));
    }

    /**
     * Returns a sector as a terminal sees it: with wrap-around, at the nearest copy of its site.
     *
     * @param sector its place in {@link #sectors}, as from {@link Reception#serving}
     * @param x the terminal's, in metres
     * @param y the terminal's, in metres
     * @return a sector with the same bearing, whose site has the same id and height
     * @since 0.3.0
     */
    public Sector nearest(int sector, double x, double y) {
        Sector own = sector(sector);
        return new Sector(wrapAround.nearestCopy(own.site(), x, y), own.bearingDeg());
    }

    /**
     * Returns the taps from a sector to a terminal: from the {@link #nearest} copy of its site, and with the array turned to its
     * bearing. The network's model must have {@link io.chanfield.demo.model.Detail#RAYS}.
     *
     * @param sector its place in {@link #sectors}, as from {@link Reception#serving}
     * @param x the terminal's, in metres
     * @param y the terminal's, in metres
     * @param z the height of the terminal's array, in metres
     * @param siteArray the antennas of a sector that faces +x
     * @param terminalArray the terminal's
     * @return the taps
     * @since 0.3.0
     */
    public Taps taps(int sector, double x, double y, double z, AntennaArray siteArray, AntennaArray terminalArray) {
        return taps(sector, x, y, z, Known.NOTHING, siteArray, terminalArray);
    }

    /**
     * Returns a channel from a sector to one terminal, for asking in every slot. Wherever it is moved, it gives what
     * {@link #taps(int, double, double, double, AntennaArray, AntennaArray) taps} gives there. The network's model must have
     * {@link io.chanfield.demo.model.Detail#RAYS}.
     *
     * @param sector its place in {@link #sectors}
     * @param siteArray the antennas of a sector that faces +x. The channel turns them to its bearing, and any later ones too
     * @param terminalArray the terminal's
     * @return the channel
     * @since 0.3.0
     */
    public LinkChannel channel(int sector, AntennaArray siteArray, AntennaArray terminalArray) {
        Sector own = sector(sector);
        return LinkChannel.of(
                sites.get(own.site()),
                own.bearingDeg(),
                (x, y) -> nearest(sector, x, y).site(),
                siteArray,
                terminalArray);
    }

    /**
     * Returns the taps from a sector to a terminal, of whose link the simulator knows something.
     *
     * @param sector its place in {@link #sectors}, as from {@link Reception#serving}
     * @param x the terminal's, in metres
     * @param y the terminal's, in metres
     * @param z the height of the terminal's array, in metres
     * @param known of the link from the {@link #nearest} copy of the site
     * @param siteArray the antennas of a sector that faces +x, which is turned to its bearing
     * @param terminalArray the terminal's
     * @return the taps
     * @since 0.3.0
     */
    public Taps taps(
            int sector, double x, double y, double z, Known known, AntennaArray siteArray, AntennaArray terminalArray) {
        Sector seen = nearest(sector, x, y);
        Site copy = seen.site();
        Ends ends = new Ends(Ends.repeat(copy.x(), copy.y(), copy.z(), 1), Ends.repeat(x, y, z, 1));
        SiteModel fields = sites.get(sector(sector).site());
        return Taps.of(
                fields.links(ends.departure(), ends.arrival(), List.of(Require.present("known", known)))
                        .get(0),
                ends.distance(0),
                fields.frequencyHz(),
                Require.present("siteArray", siteArray).turned(seen.bearingDeg()),
                terminalArray);
    }

    /**
     * Returns the gain by which a network chooses among its sectors, for a simulator that makes its own {@link Reception}.
     *
     * @param link from the sector's site to a terminal with an isotropic antenna
     * @param port the sector's antenna, turned to its bearing
     * @return the link's gain plus {@link AntennaArray#gainDbi(Link) that of the port}, in dB
     * @since 0.3.0
     */
    public static double gainDb(Link link, AntennaArray port) {
        return Require.present("link", link).gainDb()
                + Require.present("port", port).gainDbi(link);
    }

    private Sector sector(int place) {
        return sectors.get(Require.between("sector", place, 0, sectors.size() - 1));
    }

    /** Of one link, by the antenna of a sector. */
    private ToDoubleFunction<AntennaArray> gainDb(Link link) {
        return terminal.isPresent() ? Coupling.of(link, terminal.get())::gainDb : turned -> gainDb(link, turned);
    }

    private List<Link> links(Site site, Positions terminals, int[] some, BiFunction<Site, Integer, Known> known) {
        double[][] axes = new double[3][some.length];
        List<Known> told = new ArrayList<>();
        for (int i = 0; i < some.length; i++) {
            Site copy = wrapAround.nearestCopy(site, terminals.x(some[i]), terminals.y(some[i]));
            axes[0][i] = copy.x();
            axes[1][i] = copy.y();
            axes[2][i] = copy.z();
            told.add(known.apply(copy, some[i]));
        }
        return sites.get(site).links(Positions.of(axes[0], axes[1], axes[2]), Ends.select(terminals, some), told);
    }
}
