package io.chanfield.demo.run;

import io.chanfield.demo.links.Orbits;
import io.chanfield.demo.orbit.Look;
import io.chanfield.demo.orbit.Sky;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import java.io.IOException;
import java.util.List;

/** Every terminal position with every satellite that is above its least elevation. */
final class SkyPairing extends Pairing {
    private static final int POSITIONS_AT_A_TIME = 64;

    private final Orbits orbits;
    private final Sky sky;
    private final Cursor terminals;
    private long alone;

    SkyPairing(LinkSupplier supplier, Orbits orbits, PointSource source) throws IOException {
        super(supplier);
        this.orbits = orbits;
        sky = orbits.newSky();
        terminals = source.cursor();
    }

    @Override
    void fill(Window window) throws IOException {
        while (window.size() < WINDOW) {
            List<Point> some = supplier.withHeights(terminals.next(POSITIONS_AT_A_TIME));
            if (some.isEmpty()) {
                return;
            }
            for (Point terminal : some) {
                List<Look> visible = sky.visible(orbits.at(terminal.time()), terminal.x(), terminal.y(), terminal.z());
                alone += visible.isEmpty() ? 1 : 0;
                window.addPosition(
                        visible.stream().map(look -> Pair.of(look, terminal)).toList());
            }
        }
    }

    @Override
    Unlinked unlinked() {
        return new Unlinked(alone, 0, List.of(), 0);
    }
}
