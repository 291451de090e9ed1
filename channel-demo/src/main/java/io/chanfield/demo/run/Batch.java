package io.chanfield.demo.run;

import io.chanfield.demo.model.Link;
import java.util.List;

/**
 * Links that were computed together.
 *
 * @param before the number of links in earlier windows
 * @param places of each link in its window
 */
record Batch(long before, List<Integer> places, List<Pair> pairs, List<Link> links) {
    int size() {
        return links.size();
    }

    /** A link's row in links.csv, from 0. */
    long row(int link) {
        return before + places.get(link);
    }
}
