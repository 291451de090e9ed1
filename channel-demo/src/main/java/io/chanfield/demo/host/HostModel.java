package io.chanfield.demo.host;

import io.chanfield.api.Discovery;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.geo.Area;
import io.chanfield.demo.geo.Coordinates;
import io.chanfield.demo.geo.Extent;
import io.chanfield.demo.geo.Projection;
import io.chanfield.demo.links.Coverage;
import io.chanfield.demo.links.LinkBudget;
import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.links.Orbits;
import io.chanfield.demo.mimo.AntennaArray;
import io.chanfield.demo.mimo.Element;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.network.Sector;
import io.chanfield.demo.network.WrapAround;
import io.chanfield.demo.scene.MapReader;
import io.chanfield.demo.scene.files.MapFile;
import io.chanfield.demo.settings.ChosenModel;
import io.chanfield.demo.settings.MapFlags;
import io.chanfield.demo.settings.ModelFlags;
import io.chanfield.demo.settings.Patterns;
import io.chanfield.demo.settings.Plugins;
import io.chanfield.demo.settings.RunFlags;
import io.chanfield.demo.settings.SatelliteFlags;
import io.chanfield.internal.Message;
import io.chanfield.internal.Require;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A model from flags, whose links come in batches of plain arrays. Positions are flat arrays of x, y, z, x, y, z and so on in metres.
 * A terminal whose z is NaN takes the usual height. Safe to share between threads.
 *
 * <p>What a host knows of its links is an array that is empty, or has four numbers for each link, of which any may be NaN: its sight
 * (1 for LOS, 0 for blocked as {@code --columns los=} takes it, 2 for NLOS, 3 for NLOSv), whether the terminal is indoors (1 or 0),
 * whether a pair's first end is, and the time in seconds.
 *
 * @since 0.4.0
 */
public final class HostModel {
    private static final int MOST_SITES = 256;
    private static final Flag ELEMENT = new Flag("element", "PATTERN", Patterns.KINDS);
    private static final List<Flag> FLAGS = Stream.of(ModelFlags.all(), List.of(MapFlags.ORIGIN), SatelliteFlags.ALL)
            .flatMap(List::stream)
            .toList();

    final RunFlags flags;
    final ChosenModel chosen;
    private final List<String> messages = Collections.synchronizedList(new ArrayList<>());
    private final ChannelModel model;
    private final Map<Detail, LinkSets> byDetail = new EnumMap<>(Detail.class);
    private final Optional<Orbits> orbits;
    private Optional<Projection> origin;
    private Optional<Extent> mapped = Optional.empty();

    private HostModel(List<String> words) throws IOException {
        Discovery providers = Plugins.discover(Plugins.takeFolders(words), this::keep);
        flags = new RunFlags(new Arguments(FLAGS, words), List.of(), this::keep);
        chosen = ChosenModel.forHost(flags, providers);
        origin = flags.arguments.optional(MapFlags.ORIGIN).map(Projection::parse);
        MapFlags.read(flags, chosen).map(file -> placed(file)).ifPresent(file -> {
            mapped = Optional.of(file.extent());
            chosen.builder.surroundings(MapFlags.buildings(flags, file));
        });
        origin.ifPresent(place -> chosen.builder.origin(place.latitudeDeg(), place.longitudeDeg()));
        orbits = flags.has(SatelliteFlags.SATELLITES)
                ? Optional.of(SatelliteFlags.read(flags, origin, Optional.empty()))
                : Optional.empty();
        flags.unusedIf(orbits.isEmpty(), SatelliteFlags.START, "without --satellites");
        flags.unusedIf(orbits.isEmpty(), SatelliteFlags.MIN_ELEVATION, "without --satellites");
        flags.unusedIf(true, ModelFlags.RANGE, "here, where the host chooses its pairs");
        flags.unusedIf(
                chosen.follows,
                ModelFlags.PROCEDURE,
                "as a, which takes a follower() in Java; other links are those of drop");
        chosen.noteIfNeverNlos();
        model = chosen.builder.build();
        Stream.of(Detail.values())
                .forEach(detail -> byDetail.put(
                        detail, new LinkSets(chosen.builder.detail(detail).build(), MOST_SITES)));
    }

    /**
     * Builds a model.
     *
     * @param flags those of {@link Models}, and for {@link #satelliteLinks} {@code --satellites}, {@code --start} and {@code --min-elevation}
     * @return the model
     * @throws IllegalArgumentException with the command's message, for a wrong flag or file
     */
    public static HostModel of(String... flags) {
        try {
            return new HostModel(new ArrayList<>(List.of(Require.present("flags", flags))));
        } catch (IOException e) {
            throw new UncheckedIOException(FileErrors.describe(e), e);
        } catch (UnsupportedOperationException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** {@return the model, at the detail of its flags} */
    public ChannelModel model() {
        return model;
    }

    /** {@return the usual height of a site, in metres} */
    public double siteHeight() {
        return chosen.siteHeight();
    }

    /** {@return the warnings and notes since the last call, each beginning with "warning: " or "note: "} */
    public String[] takeMessages() {
        synchronized (messages) {
            String[] all = messages.toArray(String[]::new);
            messages.clear();
            return all;
        }
    }

    /**
     * Brings a place into the model's metres.
     *
     * @param latitudeDeg in degrees
     * @param longitudeDeg in degrees
     * @return x and y
     * @throws IllegalArgumentException if the model has neither an origin nor a map in degrees
     */
    public double[] toMetres(double latitudeDeg, double longitudeDeg) {
        Projection place =
                origin.orElseThrow(() -> new IllegalArgumentException("degrees need an origin, or a map in degrees"));
        return MapReader.STANDARD
                .origin(place.latitudeDeg(), place.longitudeDeg())
                .toMetres(latitudeDeg, longitudeDeg);
    }

    /**
     * Returns an element's pattern at the model's carrier.
     *
     * @param pattern as {@code --site-element} takes it
     * @return the pattern
     * @throws IOException if reading its file fails on the way
     */
    public Element element(String pattern) throws IOException {
        return Patterns.read(
                new RunFlags(
                        new Arguments(List.of(ELEMENT), List.of(ELEMENT.name() + "=" + pattern)),
                        List.of(),
                        this::keep),
                ELEMENT,
                Element.ISOTROPIC,
                chosen.frequencyHz);
    }

    /**
     * Returns links from a site. In V2V, and with {@code --pairs}, the site is the first end of each pair.
     *
     * @param site the base station
     * @param terminals their positions
     * @param known what is not to be drawn
     * @return a link for each terminal
     */
    public LinkBatch siteLinks(Site site, double[] terminals, double[] known) {
        if (chosen.scenario.hasSatellites()) {
            throw new IllegalArgumentException(chosen.scenario.label() + " has satellites, and no sites");
        }
        Told told = new Told(model, terminals, known);
        List<Known> each = chosen.linksPairs
                ? told.known().stream().map(Known::firstAtSite).toList()
                : told.known();
        return new LinkBatch(
                detail -> links(detail).from(site.id(), chosen.linksPairs),
                model,
                new Ends(Ends.repeat(site.x(), site.y(), site.z(), each.size()), told.second()),
                each,
                List.of());
    }

    /**
     * Returns links between terminals.
     *
     * @param first one end of each pair
     * @param second the other
     * @param known what is not to be drawn
     * @return a link for each pair
     */
    public LinkBatch pairLinks(double[] first, double[] second, double[] known) {
        Told told = new Told(model, second, known);
        links(Detail.LSP).pairs();
        return new LinkBatch(
                detail -> links(detail).pairs(),
                model,
                Ends.checked(told.first(first), told.second()),
                told.known(),
                List.of());
    }

    /**
     * Returns links from the satellites of {@code --satellites}.
     *
     * @param terminals their positions
     * @param known what is not to be drawn, with the time of each position
     * @return for each position in turn, a link for each satellite that is above the least elevation
     */
    public LinkBatch satelliteLinks(double[] terminals, double[] known) {
        Orbits all = orbits.orElseThrow(
                () -> new IllegalArgumentException(SatelliteFlags.SATELLITES.name() + " is missing"));
        Told told = new Told(model, terminals, known);
        return VisibleLinks.of(this, all, told);
    }

    /**
     * Returns what {@code chanfield coverage} writes.
     *
     * @param sectors site by site
     * @param port the antenna of a sector that faces +x
     * @param area XMIN, YMIN, XMAX and YMAX in metres; or empty for the map's, or else that about the sites
     * @param cellMetres the side of a cell, or NaN for up to 500 along the longer side
     * @param heightMetres of the terminals, or NaN for the usual one
     * @param budget each sector's power in dBm, the bandwidth in Hz, and the noise figure in dB
     * @return x and y of the cells' centres; and then, row by row, the power in dBm, the SINR in dB, the serving sector from 0, and 1 for line of sight
     */
    public double[][] coverage(
            Sector[] sectors,
            AntennaArray port,
            double[] area,
            double cellMetres,
            double heightMetres,
            double[] budget) {
        if (chosen.scenario.hasSatellites()) {
            throw new IllegalArgumentException(chosen.scenario.label() + " has no sites to cover an area");
        }
        Require.length("area", area.length, area.length == 0 ? 0 : 4, "edge");
        Require.length("budget", budget.length, 3, "figure");
        Coverage coverage = new Coverage(
                links(Detail.LSP),
                chosen.linksPairs,
                List.of(sectors),
                WrapAround.NONE,
                Optional.of(port),
                Known.NOTHING.firstAtSite());
        Extent extent = area.length == 4
                ? new Extent(area[0], area[1], area[2], area[3])
                : mapped.orElseGet(() ->
                        Coverage.about(Stream.of(sectors).map(Sector::site).toList()));
        Area cells = Double.isNaN(cellMetres) ? Area.withAtMost(extent, 500) : Area.over(extent, cellMetres);
        return CoverageArrays.of(
                coverage,
                cells,
                Double.isNaN(heightMetres) ? OptionalDouble.empty() : OptionalDouble.of(heightMetres),
                new LinkBudget(budget[0], budget[1], budget[2]));
    }

    LinkSets links(Detail detail) {
        return byDetail.get(detail);
    }

    void warn(String text) {
        keep(Message.warning(text));
    }

    private void keep(Message message) {
        if (message.severity() != Message.Severity.INFO) {
            messages.add(message.toString());
        }
    }

    /** A map keeps its own metres unless it is in degrees, or an origin is given for one that has a place on Earth. */
    private MapFile placed(MapFile file) {
        if (file.coordinates() == Coordinates.METRES && (origin.isEmpty() || chosen.scenario.hasSatellites())) {
            return file;
        }
        Extent all = file.inDegrees().extent();
        if (origin.isEmpty()) {
            origin = Optional.of(new Projection(
                    Math.rint((all.south() + all.north()) * 5e3) / 1e4,
                    Math.rint((all.west() + all.east()) * 5e3) / 1e4));
            flags.note("x and y are metres east and north of the map's middle, which is " + MapFlags.ORIGIN.name() + " "
                    + origin.get());
        }
        return file.about(origin.get())
                .orElseThrow(() -> new IllegalArgumentException(file.name() + " covers "
                        + all.inWords(Coordinates.DEGREES) + ", which is too far from the origin " + origin.get()));
    }
}
