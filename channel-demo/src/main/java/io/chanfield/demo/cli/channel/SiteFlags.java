package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.network.WrapAround;
import io.chanfield.demo.run.Antenna;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.run.SiteTrack;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.Flags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The flags of {@code chanfield channel} that turn the rows of a site file into sectors. */
public final class SiteFlags {
    public static final Flag SITES = new Flag(
            "--sites",
            "FILE",
            "the base stations, in the formats of --terminals (default: two bundled; none with pairs)");
    public static final Flag SECTORS = new Flag(
            "--sectors", "N", "for each site; 3 face 30, 150 and 270 degrees (default: the file's bearings, or one)");
    public static final Flag WRAP_AROUND =
            new Flag("--wrap-around", "", "take the nearest copy of each of 7 or 19 hexagonal sites");

    public static final List<Flag> ALL =
            List.of(SITES, TrackFlags.SITE_COLUMNS, TrackFlags.SITE_HEIGHT, SECTORS, WRAP_AROUND);

    private static final int MAX_ROWS = 100_000;

    private final RunFlags flags;
    private final Arguments arguments;
    private final Track file;
    private int repeatedSectors;

    private SiteFlags(RunFlags flags, Track file) {
        this.flags = flags;
        arguments = flags.arguments;
        this.file = file;
    }

    /** Takes a file of sites that has been read, and the file whose coordinates it must share, which may be the same. */
    public static RunSites read(
            RunFlags flags,
            ChosenModel model,
            Track file,
            Track beside,
            Optional<Projection> projection,
            Antenna antenna)
            throws IOException {
        if (file.coordinates() != beside.coordinates()) {
            throw Input.isBundled(file.name())
                    ? TrackFlags.bundledBeside(file, beside.name())
                    : Input.isBundled(beside.name())
                            ? TrackFlags.bundledBeside(beside, file.name())
                            : new IllegalArgumentException(file.name() + " is in " + Flags.word(file.coordinates())
                                    + " but " + beside.name() + " is in " + Flags.word(beside.coordinates())
                                    + "; sites and terminals need the same coordinates");
        }
        TrackFlags.noteHeights(file, model.siteHeight(), "", flags.messages);
        RunSites sites = new SiteFlags(flags, file).read(projection, model);
        flags.warnIf(
                sites.sectors().size() > sites.sites().size() && antenna.isIsotropic(),
                "with one isotropic element, all sectors of a site have the same gain; add "
                        + AntennaFlags.SITE_ARRAY.name() + ", as in 8x1x1");
        return sites;
    }

    private RunSites read(Optional<Projection> projection, ChosenModel model) throws IOException {
        double usualHeight = model.siteHeight();
        if (file.hasTimes() && !model.linksPairs) {
            throw new IllegalArgumentException("the sites of " + file.name()
                    + " have times, and only the ends of pairs can move; add " + ModelFlags.PAIRS.name());
        }
        file.columnsForTimes()
                .ifPresent(columns -> flags.warn(file.name()
                        + " looks like a track, but its rows are read as sites that stand; for sites that move, say "
                        + (model.linksPairs ? "" : ModelFlags.PAIRS.name() + " ") + columns));
        Require.between(
                "the number of rows in " + file.name(), (int) Math.min(file.size(), Integer.MAX_VALUE), 1, MAX_ROWS);
        Map<String, List<Point>> byId = new LinkedHashMap<>();
        for (Point row : file.inMetres(projection).cursor().next(MAX_ROWS)) {
            byId.computeIfAbsent(row.id(), unused -> new ArrayList<>()).add(row.withHeightIfMissing(usualHeight));
        }
        Map<String, SiteTrack> tracks = new HashMap<>();
        for (Map.Entry<String, List<Point>> site : byId.entrySet()) {
            Point first = site.getValue().get(0);
            if (file.hasTimes() && site.getValue().stream().anyMatch(row -> row.time() != first.time())) {
                tracks.put(site.getKey(), track(site.getValue()));
                site.setValue(List.of(new Point(first.id(), first.time(), first.x(), first.y(), first.z())));
            }
        }
        List<Sector> sectors =
                byId.values().stream().flatMap(rows -> sectors(rows).stream()).toList();
        List<Site> sites = sectors.stream().map(Sector::site).distinct().toList();
        long shared = byId.values().stream()
                .filter(rows ->
                        rows.size() > 1 && Double.isNaN(rows.get(0).attributes().bearingDeg()))
                .count();
        if (shared > 0) {
            flags.inform(
                    file.name() + ": at " + shared
                            + " of its positions, several cells share one site; a column 'bearing' would make them its sectors");
        }
        flags.noteIf(
                repeatedSectors > 0,
                file.name() + " repeats a site's bearing in " + repeatedSectors
                        + " of its rows, as lists with a row for each band do; each bearing is one sector");
        warnOfTwins(
                sites.stream().filter(site -> !tracks.containsKey(site.id())).toList());
        return new RunSites(
                sectors,
                arguments.isOn(WRAP_AROUND) ? flags.blaming(WRAP_AROUND, () -> WrapAround.of(sites)) : WrapAround.NONE,
                tracks,
                Optional.empty());
    }

    /** Of the rows that have one id. */
    private SiteTrack track(List<Point> rows) {
        List<Point> byTime =
                rows.stream().sorted(Comparator.comparingDouble(Point::time)).toList();
        for (int i = 1; i < byTime.size(); i++) {
            Point row = byTime.get(i);
            if (row.time() == byTime.get(i - 1).time() && !row.equals(byTime.get(i - 1))) {
                throw new IllegalArgumentException(file.name() + ": the site '" + row.id()
                        + "' has two different rows at " + Decimals.exact(row.time())
                        + " s; a site that moves has one row at a time, and its sectors come from " + SECTORS.name());
            }
        }
        return new SiteTrack(byTime);
    }

    /** Of the rows that have one id. */
    private List<Sector> sectors(List<Point> rows) {
        Point first = rows.get(0);
        Site site = new Site(first.id(), first.x(), first.y(), first.z());
        List<Double> listed = rows.stream()
                .map(row -> row.attributes().bearingDeg())
                .filter(bearing -> !bearing.isNaN())
                .toList();
        Set<Double> directions = new HashSet<>();
        List<Double> bearings = listed.stream()
                .filter(bearing -> directions.add((bearing + 360) % 360))
                .toList();
        repeatedSectors += listed.size() - bearings.size();
        boolean cellsOfOneSite = listed.isEmpty() && file.hasUnnamed();
        if (rows.size() > 1
                && !(rows.stream().allMatch(first::isAt) && (cellsOfOneSite || listed.size() == rows.size()))) {
            throw new IllegalArgumentException(file.name() + " has the site '" + first.id()
                    + "' twice; each needs its own id, unless the rows are its sectors, with one position and a 'bearing' each ("
                    + TrackFlags.SITE_COLUMNS.name() + " bearing= names another column)");
        }
        if (bearings.isEmpty()) {
            return Sector.around(List.of(site), (int) arguments.whole(SECTORS, 1, 1, 12));
        }
        if (arguments.optional(SECTORS).isPresent()) {
            throw new IllegalArgumentException(file.name() + " has bearings of its own; leave out " + SECTORS.name()
                    + ", or say " + TrackFlags.SITE_COLUMNS.name() + " bearing=none");
        }
        return bearings.stream().map(bearing -> new Sector(site, bearing)).toList();
    }

    private void warnOfTwins(List<Site> sites) {
        Map<List<Double>, Site> byPlace = new HashMap<>();
        for (Site site : sites) {
            Site twin = byPlace.putIfAbsent(List.of(site.x() + 0.0, site.y() + 0.0), site);
            if (twin != null) {
                flags.warn(
                        file.name() + " has different ids at one position, such as '" + twin.id()
                                + "' and '" + site.id()
                                + "', so their shadowing is independent; the sectors of a site have one id and a 'bearing' each");
                return;
            }
        }
    }
}
