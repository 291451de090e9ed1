package io.chanfield.demo.model;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.fields.Fields;
import io.chanfield.internal.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * The 3GPP model for one scenario, frequency, provider and seed. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * ChannelModel model = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos")).seed(1).build();
 * Link link = model.site(new Site("west", 60, 180, 25)).link(120, 35, 1.5);
 * }</pre>
 */
public final class ChannelModel {
    private final Setup setup;
    private final Fields cellFields;
    private final Fields allSites;
    private final Fields vehicleFields;
    private final Optional<Buildings> buildings;
    private final Map<Layer, Additions> additions = new ConcurrentHashMap<>();

    ChannelModel(Setup setup, SpatialConsistencyProvider provider) {
        this.setup = setup;
        Settings settings = setup.settings();

        cellFields = LinkKind.SITE.fields(provider, settings);
        allSites = cellFields.named("all sites");
        vehicleFields = LinkKind.PAIR.fields(provider, settings);
        buildings = settings.profile().buildings().map(rules -> new Buildings(setup, allSites));
    }

    /**
     * Starts a model.
     *
     * @param scenario the deployment
     * @param frequencyHz the carrier, from 0.5 to 100 GHz (RMa: 30 GHz, SMa: 37 GHz), in Hz
     * @param provider the source of all random fields
     * @return a builder with the defaults that its methods name
     */
    public static ModelBuilder builder(Scenario scenario, double frequencyHz, SpatialConsistencyProvider provider) {
        return new ModelBuilder(scenario, frequencyHz, provider);
    }

    /** {@return the deployment} */
    public Scenario scenario() {
        return setup.settings().scenario();
    }

    /** {@return how far the links go} */
    public Detail detail() {
        return setup.settings().detail();
    }

    /**
     * Returns the most taps that a link can have, for sizing arrays: the different delays of its rays and its direct ray.
     *
     * @param level whether every terminal is at one of the {@link #usualHeights(Positions) usual heights}, where {@link Procedure#ANCHORED} needs
     *     fewer anchors
     * @return a bound for all positions
     */
    public int maxTaps(boolean level) {
        return setup.maxTaps(level);
    }

    /**
     * Builds the fields of a site.
     *
     * @param site the base station
     * @return its links
     * @throws UnsupportedOperationException in a vehicular scenario
     */
    public SiteModel site(Site site) {
        if (setup.kind() != LinkKind.SITE) {
            throw new UnsupportedOperationException(scenario().label() + " has no sites; call vehicles()");
        }
        Fields own =
                cellFields.named("site").named(Require.present("site", site).id());
        BiFunction<Ends, Known[], Penetration[]> penetration =
                buildings.map(all -> all.towards(own)).orElse((ends, known) -> Buildings.none(ends));
        CellConditions conditions = new CellConditions(setup.propagation(), new LineOfSight(setup, own), penetration);
        return new SiteModel(site, new LinkGenerator(setup, own, this::additions, conditions));
    }

    /**
     * Builds the fields between vehicles.
     *
     * @return their links
     * @throws UnsupportedOperationException unless the scenario is vehicular and the provider has the joint law
     */
    public VehicleModel vehicles() {
        if (setup.kind() != LinkKind.PAIR) {
            throw new UnsupportedOperationException(scenario().label() + " has no links between vehicles; call site()");
        }
        return new VehicleModel(
                new LinkGenerator(setup, vehicleFields, this::additions, new RoadConditions(setup, vehicleFields)));
    }

    /**
     * Returns the heights for terminals that have none of their own: the scenario's usual one, but for an indoor terminal
     * in UMa and UMi that of a floor drawn as in Table 7.8-1.
     *
     * @param terminals whose z is ignored
     * @return a height for each, in metres
     */
    public double[] usualHeights(Positions terminals) {
        return usualHeights(
                terminals,
                Collections.nCopies(Require.present("terminals", terminals).size(), Known.NOTHING));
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
        return buildings
                .map(all -> all.usualHeights(new Ends(terminals, terminals), checked))
                .orElse(heights);
    }

    /** One for all sites, since they share the blockers. */
    private Additions additions(Layer layer) {
        return additions.computeIfAbsent(layer, unused -> new Additions(setup, layer, allSites));
    }
}
