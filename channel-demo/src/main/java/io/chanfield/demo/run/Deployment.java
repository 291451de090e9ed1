package io.chanfield.demo.run;

import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.network.WrapAround;
import io.chanfield.demo.track.Point;
import java.util.List;
import java.util.Optional;

/** The sectors of a run, site by site. A run between vehicles has none. */
public record Deployment(List<Sector> sectors, Optional<WrapAround> wrapAround) {
    static final Deployment NONE = new Deployment(List.of(), Optional.empty());

    public List<Site> sites() {
        return sectors.stream().map(Sector::site).distinct().toList();
    }

    /** A site as one end of a link. It has no time. */
    static Point point(Site site) {
        return new Point(site.id(), Double.NaN, site.x(), site.y(), site.z());
    }

    /** Appends a terminal's link to each sector. */
    void pair(Point terminal, List<Pair> to) {
        Pair last = null;
        for (Sector sector : sectors) {
            if (last != null && last.site().id().equals(sector.site().id())) {
                last = new Pair(last.site(), terminal, last.sector() + 1, sector.bearingDeg());
            } else {
                Site site = wrapAround
                        .map(tiling -> tiling.nearestCopy(sector.site(), terminal.x(), terminal.y()))
                        .orElse(sector.site());
                last = new Pair(point(site), terminal, 1, sector.bearingDeg());
            }
            to.add(last);
        }
    }
}
