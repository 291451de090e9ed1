package io.chanfield.demo.run;

import io.chanfield.demo.links.LinkSet;
import io.chanfield.demo.model.Follower;
import io.chanfield.demo.model.Link;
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

/** The links of a run under procedure A, with a follower for each course. A course belongs to one thread at a time. */
final class Followers {
    private final LinkSupplier supplier;
    private final Map<Long, Followed> byCourse = new ConcurrentHashMap<>();

    /** The followers of a site share its fields, and those of pairs all theirs. The fields go with the last of them. */
    private final Map<String, WeakReference<LinkSet>> byName = new HashMap<>();

    /** It holds on to its fields, for the site's next follower. */
    private record Followed(Follower follower, LinkSet fields) {}

    Followers(LinkSupplier supplier) {
        this.supplier = supplier;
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
        Follower follower = byCourse.computeIfAbsent(pair.course(), unused -> start(pair)).follower;
        try {
            return follower.moveTo(from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), supplier.known(pair));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the link from '" + from.id() + "' to '" + to.id() + "': " + e.getMessage(), e);
        }
    }

    private synchronized Followed start(Pair pair) {
        String name = supplier.fieldsName(pair);
        LinkSet fields =
                Optional.ofNullable(byName.get(name)).map(WeakReference::get).orElseGet(() -> supplier.fields(pair));
        byName.put(name, new WeakReference<>(fields));
        return new Followed(fields.follower(), fields);
    }
}
