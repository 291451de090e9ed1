package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.FieldTree;
import io.chanfield.demo.fields.PacketFading;
import io.chanfield.demo.fields.TerminalFields;
import io.chanfield.demo.parallel.Once;
import io.chanfield.demo.tables.Tables;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The 3GPP model for one scenario, frequency, provider and seed. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * ChannelModel model = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos")).seed(1).build();
 * Link link = model.site(new Site("west", 60, 180, 25)).link(120, 35, 1.5);
 * }</pre>
 */
public final class ChannelModel {
    private final Settings settings;
    private final SpatialConsistencyProvider provider;

    /** Those of the scenario's own kind of link, and those of pairs. */
    private final List<Setup> setups;

    private final Supplier<List<Setup>> pairSetups;
    private final FieldTree allSites;
    private final Optional<Buildings> buildings;

    /** One for all sites, since they share the blockers. */
    private final Map<Layer, Additions> additions = new ConcurrentHashMap<>();

    ChannelModel(Settings settings, Tables tables, SpatialConsistencyProvider provider) {
        this.settings = settings;
        this.provider = provider;
        setups = Setup.of(settings, tables, settings.profile().kind());
        pairSetups = new Once<>(() -> Setup.of(settings, tables, LinkKind.PAIR));
        allSites = overTheGround().named("all sites");
        buildings = buildings(LinkKind.SITE);
    }

    /**
     * Starts a model.
     *
     * @param scenario the deployment
     * @param frequencyHz the carrier, from 0.5 to 100 GHz (RMa: 30 GHz, SMa: 37 GHz, satellites: 40 GHz), in Hz
     * @param provider the source of all random fields
     * @return a builder with the defaults that its methods name
     */
    public static ModelBuilder builder(Scenario scenario, double frequencyHz, SpatialConsistencyProvider provider) {
        return new ModelBuilder(scenario, frequencyHz, provider);
    }

    /** {@return the deployment} */
    public Scenario scenario() {
        return settings.scenario();
    }

    /** {@return how far the links go} */
    public Detail detail() {
        return settings.detail();
    }

    /**
     * Returns the most taps that a link of the scenario's own kind can have, for sizing arrays: the different delays of its rays and its direct ray.
     *
     * @param level whether every terminal is at one of the {@link #usualHeights(Positions) usual heights}, where {@link Procedure#ANCHORED} needs
     *     fewer anchors
     * @return a bound for all positions
     */
    public int maxTaps(boolean level) {
        return Setup.maxTaps(setups, level);
    }

    /**
     * Builds the fields of a site.
     *
     * @param site the base station
     * @return its links
     * @throws UnsupportedOperationException in a vehicular scenario, or one of satellites
     */
    public SiteModel site(Site site) {
        if (settings.profile().kind() != LinkKind.SITE) {
            throw new UnsupportedOperationException(scenario().label() + " has no sites; call "
                    + (scenario().hasSatellites() ? "satellites()" : "vehicles()"));
        }
        String id = Require.present("site", site).id();
        UnaryOperator<FieldTree> own = root -> root.named("site").named(id);
        FieldTree ground = own.apply(overTheGround());
        LinkGenerator links = generator(setups, own, penetration(buildings, ground));
        return new SiteModel(site, links, new Gains(links, () -> PacketFading.ofSite(ground, settings.wavelength())));
    }

    /**
     * Builds the fields between two terminals that may both move: vehicles, walkers, robots, drones or relays.
     *
     * @return their links
     * @throws IllegalArgumentException with procedure B or blockage, which cannot serve pairs
     * @throws UnsupportedOperationException unless the provider has the joint law
     */
    public VehicleModel vehicles() {
        if (scenario().hasSatellites()) {
            throw new UnsupportedOperationException(
                    scenario().label() + " has no pairs of terminals; call satellites()");
        }
        settings.checkPairs();
        FieldTree ground = allSites.named("pairs");
        LinkGenerator links = generator(pairSetups.get(), root -> root, penetration(buildings(LinkKind.PAIR), ground));
        return new VehicleModel(links, new Gains(links, () -> PacketFading.ofPairs(ground, settings.wavelength())));
    }

    /**
     * Builds the fields of the sky, which all satellites share.
     *
     * @return their links
     * @throws UnsupportedOperationException in a scenario on the ground, or unless the provider has the joint law
     * @since 0.4.0
     */
    public SatelliteModel satellites() {
        if (!scenario().hasSatellites()) {
            throw new UnsupportedOperationException(
                    scenario().label() + " has no satellites; they need one of the NTN scenarios");
        }
        LinkGenerator links = generator(setups, root -> root, new SkyBuildings(setups.get(0), allSites));
        return new SatelliteModel(links, new Gains(links, () -> PacketFading.ofSky(allSites, settings.wavelength())));
    }

    /**
     * Returns the heights for terminals that have none of their own: the scenario's usual one, but for an indoor terminal
     * in UMa and UMi that of a floor drawn as in Table 7.8-1. With {@link Surroundings}, a terminal in the street stays there, and one in a
     * building stays below its roof, on the ground floor unless it is known to be indoors or the model has an indoor share.
     *
     * @param terminals whose z is ignored
     * @return a height for each, in metres
     */
    public double[] usualHeights(Positions terminals) {
        return usualHeights(terminals, Known.nothingOf(Require.present("terminals", terminals)));
    }

    /**
     * Returns the {@link #usualHeights(Positions) usual heights} of terminals that may be known to be indoors or outdoors.
     *
     * @param terminals whose z is ignored
     * @param known of each terminal
     * @return a height for each, in metres
     */
    public double[] usualHeights(Positions terminals, List<Known> known) {
        double[] heights = new double[Require.present("terminals", terminals).size()];
        Known[] checked = Known.checked(known, heights.length, scenario());
        Arrays.fill(heights, scenario().terminalHeight());
        Optional<SurroundingsStep> map =
                settings.surroundings().map(all -> new SurroundingsStep(all, settings, LinkKind.SITE));
        return buildings
                .map(all -> all.usualHeights(
                        new Ends(terminals, terminals), checked, spot -> map.flatMap(step -> step.isIndoors(spot))))
                .orElse(heights);
    }

    private Optional<Buildings> buildings(LinkKind kind) {
        return settings.profile().buildings().map(rules -> new Buildings(setups.get(0), kind, allSites));
    }

    private FieldTree overTheGround() {
        return TerminalFields.root(provider, settings.seed(), false)
                .named(scenario().label());
    }

    /** The legacy building loss has a field of the links' own, over the ground. */
    private static BiFunction<Ends, Known[], Penetration[]> penetration(Optional<Buildings> walls, FieldTree legacy) {
        return walls.map(all -> all.towards(legacy)).orElse((ends, known) -> Buildings.none(ends));
    }

    /** The links' own fields branch off those of their kind. */
    private LinkGenerator generator(
            List<Setup> ofLinks, UnaryOperator<FieldTree> own, BiFunction<Ends, Known[], Penetration[]> penetration) {
        return new LinkGenerator(ofLinks, (setup, allZones) -> {
            FieldTree root = setup.kind().fields(provider, setup);
            FieldTree fields = own.apply(root);
            return new Zone(
                    setup,
                    fields,
                    root.named("all sites"),
                    settings.profile().has(LinkState.NLOSV)
                            ? new RoadConditions(setup, fields)
                            : new CellConditions(setup, new LineOfSight(setup, fields), penetration),
                    layer -> additions.computeIfAbsent(layer, unused -> new Additions(setups.get(0), layer, allSites)),
                    allZones);
        });
    }
}
