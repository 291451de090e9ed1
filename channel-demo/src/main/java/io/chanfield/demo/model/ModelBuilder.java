package io.chanfield.demo.model;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.fields.Recent;
import io.chanfield.demo.propagation.Atmosphere;
import io.chanfield.demo.tables.Entry;
import io.chanfield.demo.tables.Overrides;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The settings of a {@link ChannelModel}. A builder belongs to one thread, and may build any number of models. */
public final class ModelBuilder {
    private final Scenario scenario;
    private final double frequencyHz;
    private final SpatialConsistencyProvider provider;
    private final Overrides overrides;
    private double referenceHz;
    private long seed = 1;
    private Edition edition = Edition.V19_2;
    private Detail detail = Detail.CLUSTERS;
    private Procedure procedure = Procedure.DROP;
    private StateChoice state = StateChoice.AUTO;
    private double indoorShare;
    private BuildingLoss buildingLoss = BuildingLoss.STANDARD;
    private JointLaw law = JointLaw.PRODUCT;
    private OptionalDouble anchorSpacing = OptionalDouble.empty();
    private long anchorCacheBytes = 128_000_000;
    private boolean softLos;
    private Blockage blockage = Blockage.NONE;
    private boolean absoluteDelays;
    private boolean oxygen;
    private boolean aerial;
    private Optional<Surroundings> surroundings = Optional.empty();
    private Optional<Acf> shadowingAcf = Optional.empty();
    private Settings.Sky sky = new Settings.Sky(Optional.empty(), false);

    ModelBuilder(Scenario scenario, double frequencyHz, SpatialConsistencyProvider provider) {
        this.scenario = Require.present("scenario", scenario);
        this.frequencyHz = inRange("frequency", frequencyHz);
        referenceHz = frequencyHz;
        this.provider = Require.present("provider", provider);

        overrides = new Overrides(scenario.label(), frequencyHz / 1e9);
    }

    /**
     * Sets the seed.
     *
     * @param value any number, by default 1
     * @return this builder
     */
    public ModelBuilder seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Sets the version of the standard.
     *
     * @param value by default V19.2
     * @return this builder
     * @throws IllegalArgumentException if that version does not have the scenario
     */
    public ModelBuilder edition(Edition value) {
        Edition since = scenario.profile.since();
        if (Require.present("edition", value).compareTo(since) > 0) { // The newest comes first.
            throw new IllegalArgumentException(scenario.label() + " came with Release "
                    + since.label().substring(1, 3) + ", and is not in " + value.label() + "; use " + since.label());
        }
        edition = value;
        return this;
    }

    /**
     * Sets how far the model goes.
     *
     * @param value by default clusters
     * @return this builder
     */
    public ModelBuilder detail(Detail value) {
        detail = Require.present("detail", value);
        return this;
    }

    /**
     * Sets how clusters depend on position.
     *
     * @param value by default the standard's drop
     * @return this builder
     */
    public ModelBuilder procedure(Procedure value) {
        procedure = Require.present("procedure", value);
        return this;
    }

    /**
     * Sets the distance between the anchors of {@link Procedure#ANCHORED}. A wider one makes paths last longer and the
     * Doppler spectrum cleaner, and a closer one keeps the spreads nearer to those of a drop. But anchors much closer than the
     * default have correlated phases, and the mean power of the summed rays is then no longer the link's gain: in UMi at 700 MHz it
     * is off by about 1 dB at 0.1 or 0.2 m.
     *
     * @param metres from 0.1 to 1,000 m; by default each state has its own, from its tables
     * @return this builder
     */
    public ModelBuilder anchorSpacing(double metres) {
        anchorSpacing = OptionalDouble.of(Require.between("anchorSpacing", metres, 0.1, 1000.0));
        return this;
    }

    /**
     * Sets how much memory the whole model may fill with the anchors that single links and small batches have drawn, for the
     * next calls. It changes no value. With rays a terminal needs about 140 kB for each site that it is linked to, and beyond
     * the budget links gradually get slower. The garbage collector takes the room back if the heap runs short.
     *
     * @param bytes 0 or more; by default 128,000,000
     * @return this builder
     * @since 0.3.0
     */
    public ModelBuilder anchorCacheBytes(long bytes) {
        Require.notNegative("anchorCacheBytes", (double) bytes);
        anchorCacheBytes = bytes;
        return this;
    }

    /**
     * Blends the channels of the two states by 7.6-19, so that a change of state has no jump: LOS with NLOS, or between
     * vehicles with NLOSv. A link then has the clusters of both. Its losses, shadowing and K-factor are those of the blend,
     * and its state and spreads remain those of the drawn state.
     *
     * @param value by default false
     * @return this builder
     */
    public ModelBuilder softLos(boolean value) {
        softLos = value;
        return this;
    }

    /**
     * Adds blockage model A (7.6.4.1): the user's body, and blockers that all sites share. {@link Known} gives a terminal its
     * orientation and its time. What all paths lose together is in the link's {@link Penetration}, and its K-factor and
     * powers are the shares of what is left.
     *
     * @param value by default none
     * @return this builder
     */
    public ModelBuilder blockage(Blockage value) {
        blockage = Require.present("blockage", value);
        return this;
    }

    /**
     * Makes every delay a time of flight (7.6.9): that of the straight line is added, and without a direct ray a random
     * excess too.
     *
     * @param value by default false
     * @return this builder
     */
    public ModelBuilder absoluteDelays(boolean value) {
        absoluteDelays = value;
        return this;
    }

    /**
     * Adds the absorption by oxygen along each path (7.6.1), which acts between 52 and 68 GHz. What all paths lose together is
     * in the link's path loss, and its K-factor and powers are the shares of what is left.
     *
     * @param value by default false
     * @return this builder
     */
    public ModelBuilder oxygen(boolean value) {
        oxygen = value;
        return this;
    }

    /**
     * Gives terminals above 22.5 m, or in RMa above 10 m, the LOS probability, path loss and shadowing of TR 36.777 up to 300 m, with K = 15 dB in LOS
     * and fields in three dimensions. Such a terminal is outdoors unless it is known to be indoors, and has no blockage. Lower links keep their bits.
     *
     * @param value by default false. UMa, UMi and RMa have it, with a provider of 3-D fields
     * @return this builder
     * @since 0.3.0
     */
    public ModelBuilder aerial(boolean value) {
        aerial = value;
        return this;
    }

    /**
     * Gives the links the paths that they have at another carrier, for FDD and for studies across bands (7.6.5). Models that differ only in their
     * carrier, and have one reference, agree in states, buildings and blockers, and in each cluster's index, delay and angles. Losses, XPR and phases
     * are each carrier's own. More than 25 % above the reference, so are the clusters' powers and the coupling of their rays.
     *
     * @param hertz in Hz, and at most 25 % above the carrier. By default the carrier itself, which changes nothing
     * @return this builder
     * @throws IllegalArgumentException if it is higher, or outside the scenario's range
     * @since 0.3.0
     */
    public ModelBuilder referenceFrequency(double hertz) {
        if (inRange("reference frequency", hertz) > Settings.ONE_BAND * frequencyHz) {
            throw new IllegalArgumentException(
                    "the reference frequency of " + gigahertz(hertz) + " is over 25 % above the carrier of "
                            + gigahertz(frequencyHz)
                            + ", whose spreads are too wide for the paths of a higher one; take the lowest carrier as the reference");
        }
        referenceHz = hertz;
        return this;
    }

    /**
     * Lets a map decide which links are in line of sight and which terminals are indoors. It goes before {@link #state} and {@link #indoorShare}.
     *
     * @param map by default none, so that both are drawn
     * @return this builder
     * @since 0.3.0
     */
    public ModelBuilder surroundings(Surroundings map) {
        surroundings = Optional.of(Require.present("surroundings", map));
        return this;
    }

    /**
     * Gives the shadowing of every state one ACF, such as a measured one, in place of the exponentials of {@code dcor_SF}.
     *
     * @param acf over distance in metres. The provider's field follows it as closely as its method can
     * @return this builder
     * @since 0.4.0
     */
    public ModelBuilder shadowingAcf(Acf acf) {
        shadowingAcf = Optional.of(Require.present("acf", acf));
        return this;
    }

    /**
     * Sets how a satellite's links take their values between the tables' elevations.
     *
     * @param value by default the nearest under {@link Procedure#DROP}, and smooth under {@link Procedure#ANCHORED}
     * @return this builder
     * @since 0.4.0
     */
    public ModelBuilder elevationTables(ElevationTables value) {
        sky = new Settings.Sky(Optional.of(Require.present("elevationTables", value)), sky.nearMagneticEquator());
        return this;
    }

    /**
     * Says where on Earth the terminals of a satellite are. Within 20 degrees of the magnetic equator, links below 6 GHz lose a margin for
     * the ionosphere's scintillation. Without this call they do not.
     *
     * @param latitudeDeg in degrees
     * @param longitudeDeg in degrees
     * @return this builder
     * @since 0.4.0
     */
    public ModelBuilder origin(double latitudeDeg, double longitudeDeg) {
        sky = new Settings.Sky(
                sky.tables(),
                Atmosphere.isNearMagneticEquator(
                        Require.between("latitudeDeg", latitudeDeg, -90.0, 90.0),
                        Require.between("longitudeDeg", longitudeDeg, -180.0, 180.0)));
        return this;
    }

    /**
     * Forces line of sight, or leaves it to chance.
     *
     * @param value by default drawn
     * @return this builder
     */
    public ModelBuilder state(StateChoice value) {
        state = Require.present("state", value);
        return this;
    }

    /**
     * Sets the share of the area where a terminal of UMa, UMi, RMa, SMa or a satellite is indoors.
     *
     * @param value from 0 to 1, by default 0
     * @return this builder
     */
    public ModelBuilder indoorShare(double value) {
        indoorShare = Require.between("indoorShare", value, 0.0, 1.0);
        return this;
    }

    /**
     * Sets the model of outdoor-to-indoor loss.
     *
     * @param value by default what the standard advises
     * @return this builder
     */
    public ModelBuilder buildingLoss(BuildingLoss value) {
        buildingLoss = Require.present("buildingLoss", value);
        return this;
    }

    /**
     * Sets the joint law of the fields of pairs and of satellites.
     *
     * @param value by default the product
     * @return this builder
     */
    public ModelBuilder law(JointLaw value) {
        law = Require.present("law", value);
        return this;
    }

    /**
     * Replaces a value of the tables in every state that has it.
     *
     * @param parameter its name, such as {@code sigma_SF}; the message for an unknown name lists them all
     * @param value in the table's unit
     * @return this builder
     */
    public ModelBuilder override(String parameter, double value) {
        return override(Entry.ALL, parameter, value);
    }

    /**
     * Replaces a value of the tables in one state.
     *
     * @param column the state
     * @param parameter its name, such as {@code sigma_SF}; the message for an unknown name lists them all
     * @param value in the table's unit
     * @return this builder
     */
    public ModelBuilder override(LinkState column, String parameter, double value) {
        return override(Require.present("column", column).label(), parameter, value);
    }

    /**
     * Replaces values of the tables by those of a CSV file with the columns {@code parameter} and {@code value}. The
     * columns {@code version}, {@code scenario} and {@code state} may narrow a row down, and {@code a} and {@code b} make
     * it a lg(b + fc) + value, with fc in GHz.
     *
     * @param file read at once
     * @return this builder
     * @throws IOException if reading fails
     * @throws IllegalArgumentException if the file is missing, has a mistake, or has no row for this scenario
     */
    public ModelBuilder overrides(Path file) throws IOException {
        overrides.read(
                Require.present("file", file),
                edition.label(),
                Stream.of(Edition.values()).map(Edition::label).toList(),
                Stream.of(Scenario.values()).map(Scenario::label).toList());
        return this;
    }

    /**
     * Builds the model.
     *
     * @return the model
     * @throws IllegalArgumentException if the settings contradict each other or the scenario
     */
    public ChannelModel build() {
        Settings settings = new Settings(
                scenario,
                frequencyHz,
                referenceHz,
                seed,
                edition,
                detail,
                procedure,
                state,
                indoorShare,
                buildingLoss,
                law,
                anchorSpacing,
                new Recent<>(anchorCacheBytes),
                softLos,
                blockage,
                absoluteDelays,
                oxygen,
                aerial,
                surroundings,
                shadowingAcf,
                sky);
        if (aerial && !provider.capabilities().contains(Capability.SPATIAL)) {
            throw new IllegalArgumentException("aerial terminals need 3-D fields, which provider " + provider.name()
                    + " does not have; use one that has, such as sos");
        }
        return new ChannelModel(settings, overrides.tables(edition.label()), provider);
    }

    private ModelBuilder override(String column, String parameter, double value) {
        overrides.add(edition.label(), column, Require.present("parameter", parameter), value);
        return this;
    }

    private double inRange(String name, double hertz) {
        int highestGhz = scenario.profile.facts().highestGhz();
        if (!(hertz >= 0.5e9 && hertz <= highestGhz * 1e9)) {
            throw new IllegalArgumentException("the " + name + " of " + scenario.label() + " must be from 0.5 to "
                    + highestGhz + " GHz, but is " + gigahertz(hertz));
        }
        return hertz;
    }

    private static String gigahertz(double hertz) {
        return hertz >= 1e6 && Double.isFinite(hertz) ? Decimals.exact(hertz / 1e9) + " GHz" : hertz + " Hz";
    }
}
