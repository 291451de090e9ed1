package io.chanfield.demo.run;

import io.chanfield.demo.links.Orbits;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.network.WrapAround;
import io.chanfield.demo.track.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sectors of a run, site by site. A run that links terminals to each other has none.
 *
 * @param tracks of the sites that move, by their ids. Their sectors are where they start
 * @param orbits present if satellites take the place of sites
 */
public record RunSites(
        List<Sector> sectors, WrapAround wrapAround, Map<String, SiteTrack> tracks, Optional<Orbits> orbits) {
    public static final RunSites NONE = new RunSites(List.of(), WrapAround.NONE, Map.of(), Optional.empty());

    public static RunSites of(Orbits orbits) {
        return new RunSites(List.of(), WrapAround.NONE, Map.of(), Optional.of(orbits));
    }

    /** Whether every site is always at one height, in metres. */
    public boolean isLevelAt(double height) {
        return sectors.stream().allMatch(sector -> sector.site().z() == height)
                && tracks.values().stream()
                        .flatMap(track -> track.rows().stream())
                        .allMatch(row -> row.z() == height);
    }

    public List<Site> sites() {
        return sectors.stream().map(Sector::site).distinct().toList();
    }

    public boolean wraps() {
        return !wrapAround.equals(WrapAround.NONE);
    }

    /** A site as one end of a link. It has no time. */
    public static Point point(Site site) {
        return new Point(site.id(), Double.NaN, site.x(), site.y(), site.z());
    }
}
