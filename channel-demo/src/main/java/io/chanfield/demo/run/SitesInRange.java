package io.chanfield.demo.run;

import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.track.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sites of a run of pairs, at one time after another: roadside units that stand, and relays that move. */
final class SitesInRange {
    /** The sectors of each site. */
    private final List<List<Sector>> sites;

    private final double range;
    private final Map<Integer, SiteTrack> tracks = new HashMap<>();
    private final Neighbours standing;
    private Neighbours moving;
    private final BitSet linked = new BitSet();
    private long partlyHeard;

    /** Where each site is now, if anywhere. */
    private final Map<String, Point> places = new HashMap<>();

    SitesInRange(RunSites deployment, double range) {
        this.range = range;
        sites = List.copyOf(deployment.sectors().stream()
                .collect(Collectors.groupingBy(Sector::site, LinkedHashMap::new, Collectors.toList()))
                .values());
        standing = new Neighbours(range);
        moving = new Neighbours(range);
        for (int number = 0; number < sites.size(); number++) {
            Site site = site(number);
            if (deployment.tracks().containsKey(site.id())) {
                tracks.put(number, deployment.tracks().get(site.id()));
            } else {
                places.put(site.id(), RunSites.point(site));
                standing.add(number, places.get(site.id()));
            }
        }
    }

    void moveTo(double time) {
        moving = new Neighbours(range);
        tracks.forEach((number, track) -> {
            places.remove(site(number).id());
            track.at(time).ifPresent(place -> {
                places.put(place.id(), place);
                moving.add(number, place);
            });
        });
    }

    /** A terminal's links to the sectors in range, in the order of the sites. A site's own bearing turns all its sectors. */
    List<Pair> pairs(Point terminal) {
        List<Pair> pairs = new ArrayList<>();
        IntStream.concat(standing.near(terminal), moving.near(terminal))
                .sorted()
                .forEachOrdered(number -> {
                    Point place = places.get(site(number).id());
                    List<Sector> sectors = sites.get(number);
                    linked.set(number);
                    for (int i = 0; i < sectors.size(); i++) {
                        pairs.add(new Pair(
                                place,
                                terminal,
                                i + 1,
                                sectors.get(i).bearingDeg() + place.attributes().facingDeg()));
                    }
                });
        partlyHeard += !pairs.isEmpty()
                        && pairs.stream().filter(pair -> pair.sector() == 1).count() < places.size()
                ? 1
                : 0;
        return pairs;
    }

    /** The positions so far that had some sites in range, but not all. */
    long partlyHeard() {
        return partlyHeard;
    }

    /** The ids of the moving sites that have had no link so far. */
    List<String> neverLinked() {
        return tracks.keySet().stream()
                .filter(number -> !linked.get(number))
                .sorted()
                .map(number -> site(number).id())
                .toList();
    }

    boolean reaches(String site, Point terminal) {
        return places.containsKey(site) && standing.inRange(places.get(site), terminal);
    }

    private Site site(int number) {
        return sites.get(number).get(0).site();
    }
}
