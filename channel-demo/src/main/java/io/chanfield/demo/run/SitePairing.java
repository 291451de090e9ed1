package io.chanfield.demo.run;

import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.List;

/** Every terminal position with every sector. */
final class SitePairing extends Pairing {
    private final Deployment deployment;
    private final Cursor terminals;
    private final long positions;

    SitePairing(LinkSupplier supplier, Deployment deployment, PointSource source) throws IOException {
        super(supplier);
        this.deployment = deployment;
        terminals = source.cursor();
        positions = source.size();
    }

    @Override
    void fill(Window window) throws IOException {
        for (Point terminal : supplier.withHeights(terminals.next(positionsAWindow()))) {
            List<Pair> toSectors = deployment.pairs(terminal);
            courses.ifPresent(all -> toSectors.replaceAll(all::underSite));
            window.addPosition(toSectors);
        }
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
