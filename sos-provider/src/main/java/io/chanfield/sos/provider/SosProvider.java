package io.chanfield.sos.provider;

import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.ProviderOption;
import io.chanfield.api.ProviderSettings;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.Require;
import io.chanfield.sos.kernel.HadamardBank;
import io.chanfield.sos.kernel.SinusoidField;
import io.chanfield.sos.kernel.Waves;
import io.chanfield.sos.table.SinusoidTable;
import io.chanfield.sos.table.TableFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Sums of sinusoids: a fitted table of frequencies, with a random rotation and random phases for each spec. */
public final class SosProvider implements SpatialConsistencyProvider {
    private static final int DEFAULT_SINUSOIDS = 512;
    private static final ProviderOption SINUSOIDS = new ProviderOption(
            "sinusoids", "8 to 4096, default 512; 128, 256, 512 and 1024 are shipped, others fitted on first use");
    private static final ProviderOption TABLE =
            new ProviderOption("table", "a file of frequencies from chanfield fit, to use for every field");

    private final TableChoice tables;

    /** For {@link java.util.ServiceLoader}. */
    public SosProvider() {
        this(new TableChoice.Fitted(DEFAULT_SINUSOIDS));
    }

    private SosProvider(TableChoice tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return "sos";
    }

    @Override
    public CorrelatedRandomSource source(FieldSpec spec) {
        return new SinusoidField(waves(spec, Require.present("spec", spec).random("source")));
    }

    @Override
    public SourceBank bank(FieldSpec spec, int variables) {
        Require.between("variables", variables, 1, SourceBank.MAX_SIZE);
        RandomStream random = Require.present("spec", spec).random("bank");
        return new HadamardBank(waves(spec, random), variables, random);
    }

    @Override
    public String description() {
        return tables.describe();
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.copyOf(List.of(Capability.LINEAR, Capability.PLANAR, Capability.SPATIAL)
                .subList(0, tables.maxDimensions()));
    }

    @Override
    public List<ProviderOption> options() {
        return List.of(SINUSOIDS, TABLE);
    }

    @Override
    public SpatialConsistencyProvider configure(ProviderSettings settings) {
        OptionalInt sinusoids =
                settings.integer(SINUSOIDS.key(), SinusoidTable.MIN_SINUSOIDS, SinusoidTable.MAX_SINUSOIDS);
        Optional<Path> table = settings.text(TABLE.key()).map(Path::of);
        if (table.isEmpty()) {
            return new SosProvider(new TableChoice.Fitted(sinusoids.orElse(DEFAULT_SINUSOIDS)));
        }
        if (sinusoids.isPresent()) {
            throw new IllegalArgumentException("provider sos takes sinusoids or table, not both: a table has its size");
        }
        return new SosProvider(new TableChoice.FromFile(table.get(), TableFile.read(table.get())));
    }

    @Override
    public String selector() {
        return name() + ":" + tables.option();
    }

    private Waves waves(FieldSpec spec, RandomStream random) {
        SinusoidTable table = tables.table(spec.acf(), spec.dimensions());
        double[][] frequencies = table.realise(spec.dimensions(), spec.acf().decorrelationDistance(), random);
        double[] phases = new double[table.size()];
        Arrays.setAll(phases, n -> random.nextUniform());
        return new Waves(frequencies, phases);
    }
}
