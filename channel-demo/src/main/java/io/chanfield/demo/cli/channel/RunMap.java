package io.chanfield.demo.cli.channel;

import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.geo.Utm;
import io.chanfield.demo.input.Input;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.run.RunSites;
import io.chanfield.demo.scene.BuildingMap;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.track.Attributes;
import io.chanfield.demo.track.Point;
import io.chanfield.demo.track.PointSource;
import io.chanfield.demo.track.formats.Track;
import io.chanfield.internal.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The map of a run, in the metres of its positions, and what the user should know of how the two fit. */
public final class RunMap {
    /** A position this near to the outermost buildings is still on the map, as on a ring road. */
    private static final double MARGIN_METRES = 100;

    private static final double FURTHEST_SITE_METRES = 20_000;

    /** So many positions tell whether a roof is in the way. */
    private static final int SAMPLE = 200;

    final BuildingMap buildings;

    /** SUMO counts its angles from the north of its grid, even beside degrees. That is so far left of the run's +y, in degrees. */
    final OptionalDouble gridTurnDeg;

    private final RunFlags flags;
    private final String name;
    /** Of its buildings. */
    public final Extent extent;

    /** The grid that its metres are on, if it keeps those of UTM. */
    public final Optional<Utm> grid;

    private final Extent area;

    /** In words, and in the coordinates of the positions if it can be. */
    private final String mapsExtent;

    private final Track terminals;

    RunMap(RunFlags flags, MapFile file, Track terminals, Optional<Projection> projection) {
        this.flags = flags;
        this.terminals = terminals;
        name = file.name();
        if (file.coordinates() == Coordinates.DEGREES && projection.isEmpty()) {
            refuseIfBundled();
            throw new IllegalArgumentException(
                    name + " is in degrees but " + terminals.name() + " is in metres. For SUMO,"
                            + " write the positions with --fcd-output.geo, or make polygons with polyconvert --net-file. If x and y"
                            + " are metres east and north of a place, give that as " + TrackFlags.ORIGIN.name());
        }
        MapFile comparable = projection.isPresent() ? file.inDegrees() : file;
        mapsExtent = comparable.extent().inWords(comparable.coordinates());
        MapFile placed =
                projection.isEmpty() ? file : comparable.about(projection.get()).orElseThrow(this::apart);
        gridTurnDeg = projection.map(file::gridTurnDeg).orElse(OptionalDouble.empty());
        extent = placed.extent();
        grid = placed.utm();
        area = extent.widened(MARGIN_METRES);
        buildings = MapFlags.buildings(flags, placed);
        flags.warnIf(
                projection.isPresent()
                        && file.coordinates() == Coordinates.METRES
                        && terminals.coordinates() == Coordinates.METRES,
                TrackFlags.ORIGIN.name() + " moves " + name + " out of its own metres, but not " + terminals.name()
                        + "; if both have the same metres, as in one run of SUMO, leave it out");
    }

    /** Takes the terminals' positions as the file has them, and the height of those that have none. */
    public void check(PointSource positions, double usualHeight, RunSites deployment) throws IOException {
        Census census = new Census(usualHeight, positions.size() / SAMPLE + 1);
        positions.forEach(census::count);
        List<Point> sites = Stream.concat(
                        deployment.sites().stream().map(RunSites::point),
                        deployment.tracks().values().stream().flatMap(track -> track.rows().stream()))
                .toList();
        if (!sites.stream().map(RunMap::spot).reduce(census.all, Extent::and).overlaps(area)) {
            throw apart();
        }
        flags.warnIf(
                census.offTheMap > 0,
                census.offTheMap + " of " + positions.size() + " positions lie over " + (int) MARGIN_METRES
                        + " m beyond " + name + ", where nothing blocks a link");
        flags.messages.accept(new Message(
                census.indoors > 0 ? Message.Severity.NOTE : Message.Severity.INFO, census.inWords(positions.size())));
        flags.warnIf(
                terminals.hasHeadings() && 4 * census.indoors > positions.size(),
                "SUMO keeps its traffic out of buildings, so " + name + " and " + terminals.name()
                        + " may have different offsets or networks; make the polygons with polyconvert --net-file and the network of the run");
        checkSites(sites, deployment.sites(), census.sample);
    }

    /** The same for sites that cover an area, at one height. */
    public void check(RunSites deployment, Area covered, double height) {
        List<Point> sites = deployment.sites().stream().map(RunSites::point).toList();
        if (!sites.stream()
                .map(RunMap::spot)
                .reduce(Extent.of(), Extent::and)
                .widened(FURTHEST_SITE_METRES)
                .overlaps(area)) {
            throw apart();
        }
        flags.warnIf(
                !covered.extent().overlaps(extent),
                "the area lies beside " + name + ", which covers " + extent.inWords(Coordinates.METRES));
        flags.warnIf(
                Input.isBundled(terminals.name()) && !Input.isBundled(name),
                "no --sites was given, so the run fell back on the two bundled sites, which know nothing of your map");
        Area sample = Area.withAtMost(covered.extent(), 20);
        checkSites(
                sites,
                deployment.sites(),
                LongStream.range(0, sample.size())
                        .mapToObj(cell -> new Point("", 0, sample.x(cell), sample.y(cell), height))
                        .toList());
    }

    /** Takes every place of the sites, and some positions that they serve. */
    private void checkSites(List<Point> sites, List<Site> standing, List<Point> served) {

        standing.stream()
                .filter(site -> isBehindItsRoof(site, served))
                .findFirst()
                .ifPresent(site -> flags.warn(
                        "the roof under the site '" + site.id() + "' blocks most of its links; raise the site with "
                                + TrackFlags.SITE_HEIGHT.name() + ", or move it to the roof's edge"));
        List<String> inside = sites.stream()
                .filter(site -> buildings.isIndoors(site.x(), site.y(), site.z()))
                .map(Point::id)
                .distinct()
                .toList();
        if (!inside.isEmpty()) {
            flags.warn((inside.size() == 1 ? "the site " : inside.size() + " sites, such as ") + "'" + inside.get(0)
                    + (inside.size() == 1 ? "' is" : "', are")
                    + " inside a building of " + name + ", which is ignored for that site's links; check "
                    + MapFlags.BUILDING_HEIGHT.name() + " and " + TrackFlags.SITE_HEIGHT.name());
        }
    }

    /** Whether the paths to most positions are still over a building where they sink below the roof that the site stands on. */
    private boolean isBehindItsRoof(Site site, List<Point> positions) {
        if (!buildings.isIndoors(site.x(), site.y(), 1) || buildings.isIndoors(site.x(), site.y(), site.z())) {
            return false;
        }
        double below = 1;
        for (double step = (site.z() - below) / 2; step > 0.01; step /= 2) {
            below += buildings.isIndoors(site.x(), site.y(), below + step) ? step : 0;
        }
        double roof = below - 0.02;
        Point top = RunSites.point(site);
        return 2
                        * positions.stream()
                                .filter(to -> to.z() < roof)
                                .map(to -> top.towards(to, (site.z() - roof) / (site.z() - to.z()), 0))
                                .filter(at -> buildings.isIndoors(at.x(), at.y(), at.z()))
                                .count()
                > positions.size();
    }

    private void refuseIfBundled() {
        if (Input.isBundled(terminals.name())) {
            throw TrackFlags.bundledBeside(terminals, name);
        }
    }

    private IllegalArgumentException apart() {
        refuseIfBundled();
        return new IllegalArgumentException(name + " does not overlap the positions: it covers " + mapsExtent + ", and "
                + terminals.name() + " covers " + terminals.extent().inWords(terminals.coordinates())
                + (terminals.coordinates() == Coordinates.DEGREES
                        ? ". Are latitude and longitude swapped in one of them?"
                        : ". Do both have the same origin? SUMO's polygons must be made from the network of the run"));
    }

    private static Extent spot(Point point) {
        return new Extent(point.x(), point.y(), point.x(), point.y());
    }

    /** Where the terminals' positions are on the map. */
    private final class Census {
        private final double usualHeight;
        private final long stride;
        private final List<Point> sample = new ArrayList<>();
        private long rows;
        private Extent all = Extent.of();
        private long offTheMap;
        private long indoors;
        private long told;
        private String example = "";

        Census(double usualHeight, long stride) {
            this.usualHeight = usualHeight;
            this.stride = stride;
        }

        void count(Point row) {
            if (rows++ % stride == 0) {
                sample.add(row.withHeightIfMissing(usualHeight));
            }
            all = all.and(spot(row));
            offTheMap += area.contains(row.x(), row.y()) ? 0 : 1;
            if (row.attributes().place() != Attributes.Place.UNKNOWN) {
                told++;
            } else if (buildings.isIndoors(row.x(), row.y(), Double.isNaN(row.z()) ? usualHeight : row.z())) {
                example = indoors++ == 0 ? row.id() : example;
            }
        }

        String inWords(long positions) {
            return indoors + " of " + positions + " terminal positions are indoors by the map"
                    + (told > 0 ? ", and " + told + " say themselves whether they are" : "")
                    + (indoors > 0 && !terminals.hasHeadings()
                            ? "; the first is of '" + example + "'. If an error of GPS put them there, "
                                    + TrackFlags.COLUMNS.name() + " indoor= goes before the map"
                            : "");
        }
    }
}
