package io.chanfield.demo.run;

import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Every terminal position with every sector. */
final class SitePairing extends Pairing {
    private final RunSites deployment;

    /** The site of each sector. Without wrap-around all its links share this point, which keeps a window small. */
    private final List<Point> sites;

    private final Cursor terminals;
    private final long positions;

    SitePairing(LinkSupplier supplier, RunSites deployment, PointSource source) throws IOException {
        super(supplier);
        this.deployment = deployment;
        sites = deployment.sectors().stream()
                .map(sector -> RunSites.point(sector.site()))
                .toList();
        terminals = source.cursor();
        positions = source.size();
    }

    @Override
    void fill(Window window) throws IOException {
        supplier.withHeights(terminals.next(positionsAWindow()))
                .forEach(terminal -> window.addPosition(pairs(terminal)));
    }

    /** A terminal's link to each sector. */
    private List<Pair> pairs(Point terminal) {
        List<Pair> pairs = new ArrayList<>(sites.size());
        for (int i = 0; i < sites.size(); i++) {
            Sector sector = deployment.sectors().get(i);
            Pair pair = i > 0 && sites.get(i).id().equals(sites.get(i - 1).id())
                    ? new Pair(
                            pairs.get(i - 1).site(), terminal, pairs.get(i - 1).sector() + 1, sector.bearingDeg())
                    : new Pair(nearest(i, terminal), terminal, 1, sector.bearingDeg());
            pairs.add(courses.isPresent() ? courses.get().underSite(pair) : pair);
        }
        return pairs;
    }

    private Point nearest(int sector, Point terminal) {
        Site site = deployment.sectors().get(sector).site();
        return deployment.wraps()
                ? RunSites.point(deployment.wrapAround().nearestCopy(site, terminal.x(), terminal.y()))
                : sites.get(sector);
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
}
