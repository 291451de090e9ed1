package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.track.Point;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The links of a run under procedure A, with a follower for each course. A course belongs to one thread at a time. */
final class Followers {
    private final ChannelModel model;
    private final Pairing pairing;
    private final Map<Long, Followed> byCourse = new ConcurrentHashMap<>();

    /** The followers of a site share its fields, and those of vehicles all theirs. The fields go with the last of them. */
    private final Map<String, WeakReference<Supplier<Follower>>> bySite = new HashMap<>();

    /** It holds on to its source, for the site's next follower. */
    private record Followed(Follower follower, Supplier<Follower> source) {}

    Followers(ChannelModel model, Pairing pairing) {
        this.model = model;
        this.pairing = pairing;
    }

    /** Takes each course's rows in their order. */
    List<Link> links(List<Pair> pairs) {
        return links(pairs, i -> false);
    }

    /** Likewise, and forgets a course after the row that is said to be its last. The sectors of a position share one link. */
    List<Link> links(List<Pair> pairs, IntPredicate isLast) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            links.add(i > 0 && pair.sector() > 1 ? links.get(i - 1) : next(pair));
            if (isLast.test(i)) {
                byCourse.remove(pair.course());
            }
        }
        return links;
    }

    void forget(Set<Long> courses) {
        courses.forEach(byCourse::remove);
    }

    private Link next(Pair pair) {
        Point from = pair.site();
        Point to = pair.terminal();
        Follower follower = byCourse.computeIfAbsent(pair.course(), unused -> start(from)).follower;
        try {
            return follower.moveTo(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), pairing.known(pair));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the link from '" + from.id() + "' to '" + to.id() + "': " + e.getMessage(), e);
        }
    }

    private synchronized Followed start(Point site) {
        boolean vehicles = model.scenario().isVehicular();
        String name = vehicles ? "" : site.id();
        Supplier<Follower> source = Optional.ofNullable(bySite.get(name))
                .map(WeakReference::get)
                .orElseGet(() -> vehicles
                        ? model.vehicles()::follower
                        : model.site(new Site(name, site.x(), site.y(), site.z()))::follower);
        bySite.put(name, new WeakReference<>(source));
        return new Followed(source.get(), source);
    }
}
