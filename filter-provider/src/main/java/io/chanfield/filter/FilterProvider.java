package io.chanfield.filter;

import io.chanfield.api.Acf;
import io.chanfield.api.Capability;
import io.chanfield.api.CorrelatedRandomSource;
import io.chanfield.api.FieldSpec;
import io.chanfield.api.JointLaw;
import io.chanfield.api.LinkSource;
import io.chanfield.api.LinkSpec;
import io.chanfield.api.ProviderOption;
import io.chanfield.api.ProviderSettings;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.Require;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Filtered-noise maps in a plane. All the sources of one provider share its cache of tiles. */
public final class FilterProvider implements SpatialConsistencyProvider {
    private static final double DEFAULT_RESOLUTION = 0.125;
    /** In metres. With less, the number of a node 1e8 m out would be too large to divide exactly. */
    private static final double MIN_STEP = 1e-4;

    private static final long MEGABYTE = 1 << 20;
    private static final ProviderOption RESOLUTION =
            new ProviderOption("resolution", "the grid step in decorrelation distances, from 0.02 to 1, default 0.125");
    private static final ProviderOption CACHE = new ProviderOption(
            "cache", "megabytes of tiles to keep, default 256 or a third of the heap if less; it changes no value");

    private final double resolution;
    private final OptionalInt cacheMegabytes;
    private final TileCache cache;
    private final Map<Acf, Kernel> kernels = new ConcurrentHashMap<>();

    /** For {@link java.util.ServiceLoader}. */
    public FilterProvider() {
        this(DEFAULT_RESOLUTION, OptionalInt.empty());
    }

    FilterProvider(double resolution, OptionalInt cacheMegabytes) {
        this.resolution = resolution;
        this.cacheMegabytes = cacheMegabytes;
        cache = new TileCache(
                cacheMegabytes.isPresent()
                        ? MEGABYTE * cacheMegabytes.getAsInt()
                        : Math.min(256 * MEGABYTE, Runtime.getRuntime().maxMemory() / 3));
    }

    @Override
    public String name() {
        return "filter";
    }

    @Override
    public CorrelatedRandomSource source(FieldSpec spec) {
        if (Require.present("spec", spec).dimensions() == 3) {
            throw new UnsupportedOperationException(
                    "provider filter makes maps in a plane only; use FieldSpec.planar, or provider sos for 3-D");
        }
        double step = resolution * spec.acf().decorrelationDistance();
        if (step < MIN_STEP) {
            throw new UnsupportedOperationException("provider filter needs a grid step of 0.1 mm or more, and "
                    + spec.acf() + " gives " + step + " m; use a larger resolution=, or provider sos");
        }
        Kernel kernel = kernels.computeIfAbsent(
                spec.acf().withDecorrelationDistance(1), shape -> new Kernel(shape, resolution));
        return new NoiseMap(spec, kernel, step, cache);
    }

    @Override
    public LinkSource link(LinkSpec spec) {
        if (Require.present("spec", spec).dimensions() == 3 || spec.law() == JointLaw.PRODUCT) {
            throw new UnsupportedOperationException("provider filter makes planar links under the sum law only; use"
                    + " LinkSpec.planar(...).withLaw(JointLaw.SUM), or provider sos for the product law and for 6-D");
        }
        return SpatialConsistencyProvider.super.link(spec);
    }

    @Override
    public String description() {
        return "filtered noise on a grid of " + resolution + " decorrelation distances, interpolated bilinearly";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LINEAR, Capability.PLANAR, Capability.SUM_LINKS);
    }

    @Override
    public List<ProviderOption> options() {
        return List.of(RESOLUTION, CACHE);
    }

    @Override
    public SpatialConsistencyProvider configure(ProviderSettings settings) {
        return new FilterProvider(
                settings.number(RESOLUTION.key(), 0.02, 1).orElse(DEFAULT_RESOLUTION),
                settings.integer(CACHE.key(), 1, 1 << 20));
    }

    @Override
    public String selector() {
        return name() + ":resolution=" + resolution
                + (cacheMegabytes.isPresent() ? ",cache=" + cacheMegabytes.getAsInt() : "");
    }

    TileCache cache() {
        return cache;
    }
}
