package io.chanfield.demo.network;

import io.chanfield.demo.model.Site;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One cell of a site. The sectors of a site share its links, and differ in the way that their antennas face.
 *
 * @param site the base station
 * @param bearingDeg the azimuth that it faces, from +x towards +y, in degrees. This is not a compass bearing
 */
public record Sector(Site site, double bearingDeg) {
    /**
     * Checks the components.
     *
     * @param site the base station
     * @param bearingDeg in degrees
     */
    public Sector {
        Require.present("site", site);
        Require.finite("bearingDeg", bearingDeg);
    }

    /**
     * Gives sites evenly spaced sectors. Three face 30, 150 and 270 degrees, as in 3GPP's layouts, and other numbers start at 30
     * too. A single one faces +x.
     *
     * @param sites the base stations
     * @param count for each site, from 1 to 12
     * @return the sectors, site by site
     */
    public static List<Sector> around(List<Site> sites, int count) {
        Require.between("the number of sectors", count, 1, 12);
        return Require.present("sites", sites).stream()
                .flatMap(site -> IntStream.range(0, count)
                        .mapToObj(i -> new Sector(site, count == 1 ? 0 : (30 + 360.0 * i / count) % 360)))
                .toList();
    }
}
