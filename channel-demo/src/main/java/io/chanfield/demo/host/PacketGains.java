package io.chanfield.demo.host;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.track.Ids;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The gain between any two nodes of a packet simulator, in one call on plain numbers, as ns-3 makes it through JNI. A node is a site or
 * a terminal, and two terminals are a pair. A node at z = 0 takes the scenario's usual height. An instance belongs to one thread at a time.
 *
 * @since 0.4.0
 */
public final class PacketGains {
    /** Stands for a node that is no site. */
    public static final int TERMINAL = -1;

    /** A word of a command line, in which quotes keep spaces. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++|(\\S)");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    private final HostModel host;
    private final ChosenModel chosen;
    private final Supplier<VehicleModel> pairs;
    private final List<String> ids = new ArrayList<>();
    private final Map<Integer, SiteModel> sites = new HashMap<>();
    private boolean hasRaised;

    private PacketGains(HostModel host) {
        this.host = host;
        chosen = host.chosen;
        pairs = new Once<>(host.model()::vehicles);
        if (chosen.scenario.hasSatellites()) {
            throw new IllegalArgumentException(
                    chosen.scenario.label() + " has satellites, which are no nodes of this model");
        }
        chosen.warnOfClusterFlags("on a packet's gain, which needs no clusters");
        host.flags.unusedIf(true, ModelFlags.DETAIL, "on a packet's gain");
    }

    /**
     * Builds the model.
     *
     * @param flags those of {@link Models} as one line, in which single or double quotes keep spaces
     * @return the gains
     * @throws IllegalArgumentException with the command's message, for a wrong flag or file
     */
    public static PacketGains of(String flags) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(Require.present("flags", flags)); word.find(); ) {
            if (word.group(1) != null) {
                throw new IllegalArgumentException("a quote is not closed in the flags: " + flags);
            }
            words.add(QUOTED.matcher(word.group()).replaceAll("$1$2"));
        }
        return new PacketGains(HostModel.of(words.toArray(String[]::new)));
    }

    /**
     * Adds a site.
     *
     * @param id which names its fields, as in a file of sites
     * @return the number by which to name it
     */
    public int addSite(String id) {
        String name = Ids.normalised(Require.present("id", id));
        if (ids.contains(name)) {
            throw new IllegalArgumentException("two sites have the id '" + id + "', and would share their shadowing");
        }
        ids.add(name);
        return ids.size() - 1;
    }

    /**
     * Returns the gain between two nodes, which is the same both ways.
     *
     * @param first the number of a site, or {@link #TERMINAL}
     * @param x1 its x, in metres
     * @param y1 its y
     * @param z1 its antenna's height
     * @param second likewise
     * @param x2 its x
     * @param y2 its y
     * @param z2 its antenna's height
     * @param bandwidthHz for the gain with fast fading, or 0 for the mean gain
     * @param seconds the time, with which blockers move
     * @return in dB
     */
    public double gainDb(
            int first,
            double x1,
            double y1,
            double z1,
            int second,
            double x2,
            double y2,
            double z2,
            double bandwidthHz,
            double seconds) {
        if (second > first) {
            return gainDb(second, x2, y2, z2, first, x1, y1, z1, bandwidthHz, seconds);
        }
        double h1 = z1 == 0 ? usualHeight(first) : z1;
        double h2 = z2 == 0 ? usualHeight(second) : z2;
        Known known = chosen.blockage == Blockage.NONE ? Known.NOTHING : Known.NOTHING.at(seconds);
        if (first == TERMINAL || chosen.linksPairs) {
            known = first == TERMINAL ? known : known.firstAtSite();
            return bandwidthHz == 0
                    ? pairs.get().gainDb(x1, y1, h1, x2, y2, h2, known)
                    : pairs.get().fadedGainDb(x1, y1, h1, x2, y2, h2, bandwidthHz, known);
        }
        SiteModel site = sites.get(first);
        if (site == null) {
            site = host.model().site(new Site(ids.get(first), x1, y1, h1));
            sites.put(first, site);
        }
        if (site.site().x() == x1 && site.site().y() == y1 && site.site().z() == h1) {
            return bandwidthHz == 0 ? site.gainDb(x2, y2, h2, known) : site.fadedGainDb(x2, y2, h2, bandwidthHz, known);
        }
        Ends moved = Ends.one(x1, y1, h1, x2, y2, h2);
        return (bandwidthHz == 0
                        ? site.gainDb(moved.departure(), moved.arrival(), List.of(known))
                        : site.fadedGainDb(moved.departure(), moved.arrival(), bandwidthHz, List.of(known)))
                [0];
    }

    /** {@return the warnings and notes since the last call, each on a line} */
    public String takeMessages() {
        return Stream.of(host.takeMessages()).map(message -> message + "\n").collect(Collectors.joining());
    }

    private double usualHeight(int node) {
        if (!hasRaised) {
            hasRaised = true;
            host.warn("a node is at z = 0; such terminals are taken to be "
                    + Decimals.exact(chosen.scenario.terminalHeight()) + " m high, and such sites "
                    + Decimals.exact(chosen.siteHeight()) + " m");
        }
        return node == TERMINAL ? chosen.scenario.terminalHeight() : chosen.siteHeight();
    }
}
