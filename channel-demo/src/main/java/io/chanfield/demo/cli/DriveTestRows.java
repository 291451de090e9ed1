package io.chanfield.demo.cli;

import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.LinkSupplier;
import io.chanfield.demo.run.Pair;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.study.estimate.Estimation;
import io.chanfield.demo.study.estimate.Measurement;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Cursor;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Require;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Turns the rows of a drive test into losses between isotropic antennas, each with its state.
 *
 * @param powerDbm of the transmitters, if the rows are received powers
 * @param hasStates whether a map or a column decides the line of sight
 */
record DriveTestRows(
        RunFlags flags,
        ChosenModel model,
        RunSites sites,
        Antenna antenna,
        OptionalDouble powerDbm,
        boolean hasStates) {
    private static final int MOST_ROWS = 2_000_000;
    private static final int BATCH = 4096;

    List<Measurement> read(Track test, Optional<Projection> projection) throws IOException {
        Require.between(
                "the number of rows in " + test.name(), (int) Math.min(test.size(), Integer.MAX_VALUE), 1, MOST_ROWS);
        Map<String, List<Sector>> sectors = sites.sectors().stream()
                .collect(Collectors.groupingBy(sector -> sector.site().id(), LinkedHashMap::new, Collectors.toList()));
        if (test.hasUnnamed() && sectors.size() > 1) {
            throw new IllegalArgumentException("there are " + sectors.size() + " sites, so each row of " + test.name()
                    + " must say which it measured; name that column with --columns site=");
        }
        Map<String, List<Point>> bySite = new LinkedHashMap<>();
        Cursor cursor = test.inMetres(projection).cursor();
        long measured = 0;
        for (Point row : cursor.next(MOST_ROWS)) {
            String site = test.hasUnnamed() ? sectors.keySet().iterator().next() : row.id();
            if (!sectors.containsKey(site)) {
                throw new IllegalArgumentException(test.name() + " names the site '" + site + "', but the sites are "
                        + sectors.keySet().stream()
                                .limit(5)
                                .collect(Collectors.joining("', '", "'", sectors.size() > 5 ? "' and others" : "'"))
                        + "; --columns site= names another column, or none");
            }
            if (!Double.isNaN(row.attributes().measuredDb())) {
                bySite.computeIfAbsent(site, unused -> new ArrayList<>())
                        .add(row.withHeightIfMissing(model.scenario.terminalHeight()));
                measured++;
            }
        }
        LinkSupplier links =
                new LinkSupplier(new LinkSets(model.builder.detail(Detail.LSP).build(), 1), model.linksPairs, false);
        List<Measurement> all = new ArrayList<>();
        bySite.forEach((site, rows) -> {
            for (int from = 0; from < rows.size(); from += BATCH) {
                add(links, sectors.get(site), rows.subList(from, Math.min(rows.size(), from + BATCH)), all);
            }
        });
        flags.noteIf(
                measured < test.size(),
                (test.size() - measured) + " of " + test.size()
                        + " rows have no measurement and are left out. If the signal was too weak there, the fit is too hopeful");
        flags.noteIf(
                all.size() < measured,
                (measured - all.size()) + " of " + test.size() + " rows are left out, since they are indoors"
                        + (flags.has(MapFlags.MAP)
                                ? ". If an error of GPS put them there, --columns indoor= goes before the map"
                                : " or do not say their line of sight"));
        return all;
    }

    /** Adds the rows of one site, but for those that are indoors or lack a state. A row counts as served by the sector that faces it best. */
    private void add(LinkSupplier supplier, List<Sector> sectors, List<Point> rows, List<Measurement> all) {
        Point site = RunSites.point(sectors.get(0).site());
        Known known = supplier.vehiclesBlock() && flags.has(MapFlags.MAP)
                ? Known.NOTHING.firstAtSite().behindVehicle(0)
                : Known.NOTHING.firstAtSite();
        List<Link> links = supplier.links(
                rows.stream().map(row -> new Pair(site, row).knowing(known)).toList());
        List<AntennaArray> ports = sectors.stream()
                .map(sector -> antenna.port().turned(sector.bearingDeg()))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            Point row = rows.get(i);
            Link link = links.get(i);
            if (link.penetration().floor() == 0
                    && (!hasStates
                            || flags.has(MapFlags.MAP)
                            || row.attributes().sight() != Attributes.Sight.UNKNOWN)) {
                double dbi = antenna.isIsotropic()
                        ? 0
                        : ports.stream()
                                .mapToDouble(port -> port.gainDbi(link))
                                .max()
                                .orElseThrow();
                double level = row.attributes().measuredDb();
                all.add(new Measurement(
                        site.id(),
                        hasStates ? link.state().label() : Estimation.ANY_STATE,
                        row.x(),
                        row.y(),
                        site.distanceTo(row),
                        link.direct().aodDeg(),
                        dbi + (powerDbm.isPresent() ? powerDbm.getAsDouble() - level : level),
                        dbi,
                        link.pathLossDb()));
            }
        }
    }
}
