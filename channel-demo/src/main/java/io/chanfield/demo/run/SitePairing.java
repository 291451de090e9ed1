package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Every terminal position with every site. */
final class SitePairing extends Pairing {
    private final ChannelModel model;
    private final List<Point> sites;
    private final Cursor terminals;
    private final long positions;

    SitePairing(ChannelModel model, List<Point> sites, PointSource source) throws IOException {
        this.model = model;
        this.sites = sites;
        terminals = source.cursor();
        positions = source.size();
    }

    @Override
    List<Pair> nextWindow() throws IOException {
        List<Pair> window = new ArrayList<>();
        for (Point terminal : withHeights(model, terminals.next(Math.max(64, WINDOW / sites.size())))) {
            sites.forEach(site -> window.add(new Pair(site, terminal)));
        }
        return window;
    }

    @Override
    long count(long soFar, long enough) {
        return positions * sites.size();
    }

    @Override
    List<int[]> groups(List<Pair> window) {
        return IntStream.range(0, sites.size())
                .mapToObj(s -> IntStream.iterate(s, row -> row < window.size(), row -> row + sites.size())
                        .toArray())
                .toList();
    }

    /** The site's fields are built afresh, which is quick, so that memory does not grow with the sites. */
    @Override
    List<Link> links(ChannelModel model, List<Pair> pairs) {
        Point site = pairs.get(0).site();
        return model.site(new Site(site.id(), site.x(), site.y(), site.z()))
                .links(Point.positions(pairs.stream().map(Pair::terminal).toList()));
    }
}
