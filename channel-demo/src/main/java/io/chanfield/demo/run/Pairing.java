package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.LinkState;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.Told;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns a stream of positions into windows of links to compute. */
abstract class Pairing {
    /** Links in a window, which bounds the memory of a run. */
    static final int WINDOW = 1 << 16;

    /** Present under procedure A. */
    final Optional<Courses> courses;

    private final ChannelModel model;

    Pairing(RunModels models) {
        model = models.full();
        courses = models.follows() ? Optional.of(new Courses()) : Optional.empty();
    }

    /** The next links in the order of the output; none at the end. */
    final List<Pair> nextWindow() throws IOException {
        courses.ifPresent(Courses::startWindow);
        return pairs();
    }

    abstract List<Pair> pairs() throws IOException;

    /** The number of all links, given that of the windows so far. Counting may use them up, and stop above {@code enough}. */
    long count(long soFar, long enough) throws IOException {
        long links = soFar;
        for (int more = 1; more > 0 && links <= enough; links += more) {
            more = nextWindow().size();
        }
        return links;
    }

    /** The places in the window of links that are computed from the same fields. */
    abstract List<int[]> groups(List<Pair> window);

    /** Computes links of one group, from any thread. */
    abstract List<Link> links(ChannelModel at, List<Pair> pairs);

    /** The way to one link along its track, which takes the rows in their order, some at a time. */
    Function<List<Pair>, List<Link>> alongTrack(ChannelModel at) {
        return courses.isPresent() ? new Followers(at, this)::links : pairs -> links(at, pairs);
    }

    /** What a link's rows tell the model. */
    abstract Known known(Pair pair);

    /** How many positions so far have a time that no other has, and so no link. */
    long alone() {
        return 0;
    }

    /** What a terminal's row tells the model. */
    Known known(Told told) {
        Known place = switch (told.place()) {
            case OPEN -> Known.NOTHING;
            case OUTDOORS -> Known.NOTHING.outdoors();
            case INDOORS ->
                Double.isNaN(told.indoorDistance())
                        ? Known.NOTHING.indoors()
                        : Known.NOTHING.indoors(told.indoorDistance());
        };
        return switch (told.sight()) {
            case OPEN -> place;
            case LOS -> place.sight(LinkState.LOS);
            case BLOCKED -> place.sight(model.scenario().isVehicular() ? LinkState.NLOSV : LinkState.NLOS);
            case NLOSV -> place.sight(LinkState.NLOSV);
            case NLOS -> place.sight(LinkState.NLOS);
        };
    }

    List<Point> withHeights(List<Point> terminals) {
        if (terminals.stream().noneMatch(point -> Double.isNaN(point.z()))) {
            return terminals;
        }
        double[] usual = model.usualHeights(
                Point.positions(terminals),
                terminals.stream().map(point -> known(point.told())).toList());
        return IntStream.range(0, usual.length)
                .mapToObj(i -> terminals.get(i).withHeightIfMissing(usual[i]))
                .toList();
    }
}
