package io.chanfield.sos.provider;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkBank;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.ProviderOption;
import io.chanfield.api.ProviderSettings;
import io.chanfield.api.RandomStream;
import io.chanfield.api.SourceBank;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.Require;
import io.chanfield.sos.fit.ClosedFormFit;
import io.chanfield.sos.kernel.Fields;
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
    private static final ProviderOption FIT = new ProviderOption(
            "fit", "exact (default), or tapered, which has far less error beyond 5 d and is advised for 3-D fields");

    private final TableChoice tables;

    /** For {@link java.util.ServiceLoader}. */
    public SosProvider() {
        this(new TableChoice.Fitted(DEFAULT_SINUSOIDS, ClosedFormFit.EXACT));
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
        return Fields.source(waves(spec, Require.present("spec", spec).random("source")));
    }

    @Override
    public SourceBank bank(FieldSpec spec, int variables) {
        Require.between("variables", variables, 1, SourceBank.MAX_SIZE);
        RandomStream random = Require.present("spec", spec).random("bank");
        return Fields.bank(waves(spec, random), variables, random);
    }

    @Override
    public LinkSource link(LinkSpec spec) {
        if (Require.present("spec", spec).law() == JointLaw.SUM) {
            return SpatialConsistencyProvider.super.link(spec);
        }
        LinkSource directed = Fields.link(waves(spec, spec.random("source")));
        return spec.isReciprocal() ? LinkSource.reciprocal(directed, spec) : directed;
    }

    @Override
    public LinkBank bank(LinkSpec spec, int variables) {
        if (Require.present("spec", spec).law() == JointLaw.SUM) {
            return SpatialConsistencyProvider.super.bank(spec, variables);
        }
        Require.between("variables", variables, 1, SourceBank.MAX_SIZE);
        RandomStream random = spec.random("bank");
        LinkBank directed = Fields.linkBank(waves(spec, random), variables, random);
        return spec.isReciprocal() ? LinkBank.reciprocal(directed, spec) : directed;
    }

    @Override
    public String description() {
        return tables.describe();
    }

    @Override
    public Set<Capability> capabilities() {
        return switch (tables.maxDimensions()) {
            case 1 -> Set.of(Capability.LINEAR);
            case 2 -> Set.of(Capability.LINEAR, Capability.PLANAR, Capability.SUM_LINKS, Capability.PRODUCT_LINKS);
            default -> Set.of(Capability.values());
        };
    }

    @Override
    public List<ProviderOption> options() {
        return List.of(SINUSOIDS, TABLE, FIT);
    }

    @Override
    public SpatialConsistencyProvider configure(ProviderSettings settings) {
        OptionalInt sinusoids =
                settings.integer(SINUSOIDS.key(), SinusoidTable.MIN_SINUSOIDS, SinusoidTable.MAX_SINUSOIDS);
        Optional<Path> table = settings.text(TABLE.key()).map(Path::of);
        Optional<ClosedFormFit> fit = settings.text(FIT.key()).map(SosProvider::fitNamed);
        if (table.isEmpty()) {
            return new SosProvider(
                    new TableChoice.Fitted(sinusoids.orElse(DEFAULT_SINUSOIDS), fit.orElse(ClosedFormFit.EXACT)));
        }
        if (sinusoids.isPresent()) {
            throw new IllegalArgumentException("provider sos takes sinusoids or table, not both: a table has its size");
        }
        if (fit.isPresent()) {
            throw new IllegalArgumentException("provider sos takes fit or table, not both: a table is fitted already;"
                    + " chanfield fit --method " + fit.get().label() + " makes one with that fit");
        }
        return new SosProvider(new TableChoice.FromFile(table.get(), TableFile.read(table.get())));
    }

    @Override
    public String selector() {
        return name() + ":" + tables.options();
    }

    private static ClosedFormFit fitNamed(String name) {
        return Arrays.stream(ClosedFormFit.values())
                .filter(fit -> fit.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "option fit of provider sos must be exact or tapered, but is '" + name
                                + "'; for another method, make a table with chanfield fit and give it as table=FILE"));
    }

    private Waves waves(FieldSpec spec, RandomStream random) {
        double[][] frequencies = frequencies(spec.acf(), spec.dimensions(), random);
        return Waves.ofField(frequencies, phases(frequencies[0].length, random));
    }

    /** With each end rotated on its own and the two paired at random, the ACF over seeds is the product of theirs. */
    private Waves waves(LinkSpec spec, RandomStream random) {
        double[][] tx = frequencies(spec.txAcf(), spec.dimensions(), random);
        double[][] rx = frequencies(spec.rxAcf(), spec.dimensions(), random);
        int[] partner = random.nextPermutation(rx[0].length);
        for (double[] axis : rx) {
            double[] unpaired = axis.clone();
            Arrays.setAll(axis, n -> unpaired[partner[n]]);
        }
        return Waves.ofLink(tx, rx, phases(partner.length, random));
    }

    private double[][] frequencies(Acf acf, int dimensions, RandomStream random) {
        return tables.table(acf, dimensions).realise(dimensions, acf.decorrelationDistance(), random);
    }

    private static double[] phases(int count, RandomStream random) {
        double[] turns = new double[count];
        Arrays.setAll(turns, n -> random.nextUniform());
        return turns;
    }
}
