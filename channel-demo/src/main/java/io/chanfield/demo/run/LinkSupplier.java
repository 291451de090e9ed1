package io.chanfield.demo.run;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.links.LinkSet;
import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.links.Mounts;
import io.chanfield.demo.mimo.LinkChannel;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A run's one way to the model, which alone knows whether a link is a site's, a reciprocal pair's or a satellite's. The results, the
 * forecast and the report all get their links here, from any thread.
 *
 * @param linksPairs whether the links are reciprocal pairs, as between vehicles
 * @param follows whether links follow their tracks by procedure A
 */
public record LinkSupplier(LinkSets sets, boolean linksPairs, boolean follows) {
    public ChannelModel model() {
        return sets.model();
    }

    /** Those that a link belongs to. */
    public LinkSet fields(Pair pair) {
        return sets.from(pair.site().id(), linksPairs);
    }

    /** The most taps that a link can have. It is level if the ends that move have no heights but the usual ones. */
    int maxTaps(boolean level) {
        return linksPairs ? model().vehicles().maxTaps(level) : model().maxTaps(level);
    }

    /** Whether vehicles can be in the way, as in V2V. */
    public boolean vehiclesBlock() {
        return model().scenario().isVehicular();
    }

    /** Links with the same name here have the same {@link #fields}. */
    String fieldsName(Pair pair) {
        return linksPairs || pair.look().isPresent() ? "" : pair.site().id();
    }

    /** Computes links that have the same fields. The sectors of a site follow each other, and share one link. */
    public List<Link> links(List<Pair> pairs) {
        return forEachLink(pairs, fields(pairs.get(0))::links);
    }

    /** Their gains with the fading of a packet, between isotropic antennas. */
    List<Double> fadedGainsDb(List<Pair> pairs, double bandwidthHz) {
        List<Double> all = new ArrayList<>();
        for (int from = 0, to = 1; from < pairs.size(); to++) {
            // Under procedure A a batch may have several sites.
            if (to == pairs.size() || !fieldsName(pairs.get(to)).equals(fieldsName(pairs.get(from)))) {
                LinkSet set = fields(pairs.get(from));
                all.addAll(forEachLink(
                        pairs.subList(from, to),
                        (ends, known) -> Arrays.stream(set.fadedGainDb(ends, bandwidthHz, known))
                                .boxed()
                                .toList()));
                from = to;
            }
        }
        return all;
    }

    private <T> List<T> forEachLink(List<Pair> pairs, BiFunction<Ends, List<Known>, List<T>> batch) {
        List<Point> first = new ArrayList<>(pairs.size());
        List<Point> second = new ArrayList<>(pairs.size());
        List<Known> known = new ArrayList<>(pairs.size());
        int[] places = new int[pairs.size()];
        for (int i = 0; i < places.length; i++) {
            Pair pair = pairs.get(i);
            if (i == 0 || pair.sector() == 1) {
                first.add(pair.site());
                second.add(pair.terminal());
                known.add(known(pair));
            }
            places[i] = known.size() - 1;
        }
        List<T> drawn = batch.apply(new Ends(Point.positions(first), Point.positions(second)), known);
        return drawn.size() == places.length
                ? drawn
                : Arrays.stream(places).mapToObj(drawn::get).toList();
    }

    /** The way to one link along its track, which takes the rows in their order, some at a time. */
    public Function<List<Pair>, List<Link>> alongTrack() {
        return follows ? new Followers(this)::links : this::links;
    }

    /** Puts a channel of a link's {@link #fields} where that link is. */
    public LinkChannel move(LinkChannel channel, Pair pair, Mounts mounts) {
        Point from = pair.site();
        Point to = pair.terminal();
        return channel.antennas(pair.atSite(mounts), pair.atTerminal(mounts))
                .moveTo(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), known(pair));
    }

    /** Gives the terminals without a height the usual one. */
    List<Point> withHeights(List<Point> terminals) {
        if (terminals.stream().noneMatch(point -> Double.isNaN(point.z()))) {
            return terminals;
        }
        double[] usual = model().usualHeights(
                        Point.positions(terminals),
                        terminals.stream()
                                .map(point -> place(Known.NOTHING, point.attributes()))
                                .toList());
        return IntStream.range(0, usual.length)
                .mapToObj(i -> terminals.get(i).withHeightIfMissing(usual[i]))
                .toList();
    }

    /** What a link's rows tell the model. */
    public Known known(Pair pair) {
        Point terminal = pair.terminal();
        Known known = place(firstPlace(pair.known(), pair.site().attributes()), terminal.attributes())
                .at(Double.isNaN(terminal.time()) ? 0 : terminal.time());
        if (terminal.attributes().facingDeg() != 0) {
            known = known.oriented(terminal.attributes().facingDeg(), 0, 0);
        }
        return switch (pair.sight()) {
            case UNKNOWN -> known;
            case LOS -> known.sight(LinkState.LOS);
            case BLOCKED -> known.sight(vehiclesBlock() ? LinkState.NLOSV : LinkState.NLOS);
            case NLOSV -> known.sight(LinkState.NLOSV);
            case NLOS -> known.sight(LinkState.NLOS);
        };
    }

    private static Known place(Known known, Attributes row) {
        return switch (row.place()) {
            case UNKNOWN -> known;
            case OUTDOORS -> known.outdoors();
            case INDOORS -> Double.isNaN(row.indoorDistance()) ? known.indoors() : known.indoors(row.indoorDistance());
        };
    }

    /** Only a pair's first terminal has such a row. */
    private static Known firstPlace(Known known, Attributes row) {
        return switch (row.place()) {
            case UNKNOWN -> known;
            case OUTDOORS -> known.firstOutdoors();
            case INDOORS ->
                Double.isNaN(row.indoorDistance()) ? known.firstIndoors() : known.firstIndoors(row.indoorDistance());
        };
    }
}
