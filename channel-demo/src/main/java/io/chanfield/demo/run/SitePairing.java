package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Every terminal position with every sector. */
final class SitePairing extends Pairing {
    private final Deployment deployment;
    private final Cursor terminals;
    private final long positions;

    SitePairing(RunModels models, Deployment deployment, PointSource source) throws IOException {
        super(models);
        this.deployment = deployment;
        terminals = source.cursor();
        positions = source.size();
    }

    @Override
    List<Pair> pairs() throws IOException {
        List<Pair> window = new ArrayList<>();
        for (Point terminal : withHeights(terminals.next(positionsAWindow()))) {
            deployment.pair(terminal, window);
        }
        courses.ifPresent(all -> window.replaceAll(all::underSite));
        return window;
    }

    /** Each window builds every site's fields again, so under many sites it grows, up to four times, to hold 64 positions. */
    private int positionsAWindow() {
        int usual = WINDOW / deployment.sectors().size();
        return Math.max(usual, Math.min(64, 4 * usual + 1));
    }

    @Override
    long count(long soFar, long enough) {
        return positions * deployment.sectors().size();
    }

    @Override
    List<int[]> groups(List<Pair> window) {
        Map<String, IntStream.Builder> bySite = new LinkedHashMap<>();
        for (int row = 0; row < window.size(); row++) {
            bySite.computeIfAbsent(window.get(row).site().id(), unused -> IntStream.builder())
                    .add(row);
        }
        return bySite.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    @Override
    Known known(Pair pair) {
        Point terminal = pair.terminal();
        Known known = known(terminal.told()).at(Double.isNaN(terminal.time()) ? 0 : terminal.time());
        return terminal.told().facingDeg() == 0
                ? known
                : known.oriented(terminal.told().facingDeg(), 0, 0);
    }

    /**
     * The site's fields are built afresh, which is quick, so that memory does not grow with the sites. The sectors of a
     * position follow each other, and share one link.
     */
    @Override
    List<Link> links(ChannelModel model, List<Pair> pairs) {
        IntPredicate isNew =
                i -> i == 0 || !pairs.get(i).terminal().equals(pairs.get(i - 1).terminal());
        List<Pair> different = IntStream.range(0, pairs.size())
                .filter(isNew)
                .mapToObj(pairs::get)
                .toList();
        Point site = pairs.get(0).site();
        Iterator<Link> drawn = model.site(new Site(site.id(), site.x(), site.y(), site.z()))
                .links(
                        Point.positions(different.stream().map(Pair::site).toList()),
                        Point.positions(different.stream().map(Pair::terminal).toList()),
                        different.stream().map(this::known).toList())
                .iterator();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            links.add(isNew.test(i) ? drawn.next() : links.get(i - 1));
        }
        return links;
    }
}
