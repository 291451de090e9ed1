package io.chanfield.demo.model;

import io.chanfield.api.JointLaw;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.propagation.Column;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.tables.Entry;
import io.chanfield.demo.tables.EntryFile;
import io.chanfield.demo.tables.ParameterTable;
import io.chanfield.internal.Require;
import io.chanfield.internal.io.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The settings of a {@link ChannelModel}. A builder belongs to one thread, and may build any number of models. */
public final class ModelBuilder {
    private final Scenario scenario;
    private final double frequencyHz;
    private final SpatialConsistencyProvider provider;
    private final List<Entry> overrides = new ArrayList<>();
    private long seed = 1;
    private Edition edition = Edition.V19_2;
    private Detail detail = Detail.CLUSTERS;
    private Procedure procedure = Procedure.DROP;
    private StateChoice state = StateChoice.AUTO;
    private double indoorShare;
    private BuildingLoss buildingLoss = BuildingLoss.STANDARD;
    private JointLaw law = JointLaw.PRODUCT;

    ModelBuilder(Scenario scenario, double frequencyHz, SpatialConsistencyProvider provider) {
        this.scenario = Require.present("scenario", scenario);
        this.frequencyHz = frequencyHz;
        this.provider = Require.present("provider", provider);
        int highestGhz = scenario == Scenario.RMA ? 30 : 100;
        if (!(frequencyHz >= 0.5e9 && frequencyHz <= highestGhz * 1e9)) {
            throw new IllegalArgumentException("the frequency of " + scenario.label() + " must be from 0.5 to "
                    + highestGhz + " GHz, but frequencyHz is " + frequencyHz);
        }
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
     */
    public ModelBuilder edition(Edition value) {
        edition = Require.present("edition", value);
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
     * Sets the share of the area where a terminal of UMa, UMi or RMa is indoors.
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
     * Sets the joint law of the fields between vehicles.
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
        ParameterTable standard = standard();
        List<Entry> rows = new ArrayList<>();
        try (InputStream in = FileErrors.openInput(Require.present("file", file))) {
            EntryFile.read(
                    file.toString(),
                    in,
                    note -> {},
                    row -> { // No name in a table is outside ASCII.
                        checkKnown(row);
                        if (row.covers(scenario.label())) {
                            standard.with(row);
                            rows.add(row);
                        }
                    });
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(file + " has no row for " + scenario.label());
        }
        overrides.addAll(rows);
        return this;
    }

    /**
     * Builds the model.
     *
     * @return the model
     * @throws IllegalArgumentException if the settings contradict each other or the scenario
     */
    public ChannelModel build() {
        refuseIf(
                indoorShare > 0 && !scenario.hasBuildings(),
                "has no outdoor-to-indoor links, so its indoor share must be 0");
        refuseIf(
                state == StateChoice.NLOS && (scenario == Scenario.INF_HH || scenario == Scenario.V2V_HIGHWAY),
                "has no NLOS state");
        refuseIf(procedure == Procedure.B && scenario.isVehicular(), "has no procedure B; use drop or continuous");
        refuseIf(
                scenario == Scenario.RMA && (buildingLoss == BuildingLoss.LEGACY || buildingLoss == BuildingLoss.HIGH),
                "has low-loss buildings only");
        ParameterTable standard = standard();
        ParameterTable table = standard;
        List<Entry> applying = overrides.stream()
                .filter(row -> row.appliesTo(edition.label(), scenario.label()))
                .toList();
        refuseIf(applying.isEmpty() && !overrides.isEmpty(), "has overrides, but none for " + edition.label());
        for (Entry override : applying) {
            table = table.with(override);
        }
        Propagation propagation = scenario.propagation(frequencyHz, table);
        Map<LinkState, Column> columns = new EnumMap<>(LinkState.class);
        for (LinkState each : LinkState.values()) {
            if (table.states().contains(each.label())) {
                checkScaling(standard, table, each.label());
                columns.put(each, new Column(table, each.label(), propagation, scenario.isVehicular()));
            }
        }
        Setup setup = new Setup(scenario, edition, frequencyHz, detail, procedure, state, table, propagation, columns);
        return new ChannelModel(setup, provider, seed, law, indoorShare, buildingLoss);
    }

    private ModelBuilder override(String column, String parameter, double value) {
        Entry entry = new Entry(Entry.ALL, Entry.ALL, column, Require.present("parameter", parameter), 0, 0, value);
        standard().with(entry); // Refuses it now, while the caller knows where it came from.
        overrides.add(entry);
        return this;
    }

    /** A mistyped scenario or version would otherwise be passed over like the row of another one. */
    private static void checkKnown(Entry row) {
        List<String> scenarios =
                Stream.of(Scenario.values()).map(Scenario::label).toList();
        List<String> editions = Stream.of(Edition.values()).map(Edition::label).toList();
        if (scenarios.stream()
                .noneMatch(label -> editions.stream().anyMatch(version -> row.appliesTo(version, label)))) {
            throw new IllegalArgumentException("expected a scenario of " + scenarios + " and a version of " + editions
                    + ", but found '" + row.scenario() + "' and '" + row.version() + "'");
        }
    }

    private ParameterTable standard() {
        return ParameterTable.standard(edition.label(), scenario.label(), frequencyHz / 1e9);
    }

    /** Tables 7.5-2 and 7.5-4 depend on the number of clusters. */
    private void checkScaling(ParameterTable standard, ParameterTable table, String column) {
        refuseIf(
                table.get(column, "N") != standard.get(column, "N")
                        && (table.get(column, "C_phi_NLOS") == standard.get(column, "C_phi_NLOS")
                                || table.get(column, "C_theta_NLOS") == standard.get(column, "C_theta_NLOS")),
                column + " has a new N, and so needs C_phi_NLOS and C_theta_NLOS for it (Tables 7.5-2 and 7.5-4)");
    }

    private void refuseIf(boolean wrong, String cause) {
        if (wrong) {
            throw new IllegalArgumentException(scenario.label() + " " + cause);
        }
    }
}
