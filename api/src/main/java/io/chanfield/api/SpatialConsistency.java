package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds providers, on the module path and on the class path.
 *
 * <pre>{@code
 * SpatialConsistencyProvider sos = SpatialConsistency.provider("sos");
 * CorrelatedRandomSource shadowing = sos.source(FieldSpec.planar(Acf.exponential(50), 42));
 * double db = 6 * shadowing.normal(120, 35, 1.5);
 * }</pre>
 */
public final class SpatialConsistency {
    private SpatialConsistency() {}

    /**
     * Lists the providers that the thread's context class loader or this library's own loader can see. Hosts such as
     * MATLAB and Octave load jars through a loader that is not the context loader.
     *
     * @return the providers with their default options, by name
     * @throws java.util.ServiceConfigurationError if a declared provider cannot be loaded
     */
    public static List<SpatialConsistencyProvider> providers() {
        Class<SpatialConsistencyProvider> service = SpatialConsistencyProvider.class;
        Stream<ServiceLoader.Provider<SpatialConsistencyProvider>> own =
                ServiceLoader.load(service, service.getClassLoader()).stream();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return instantiate(
                seesThisLibrary(context) ? Stream.concat(own, ServiceLoader.load(service, context).stream()) : own);
    }

    /**
     * Lists the providers that a class loader can see.
     *
     * @param loader the host's loader
     * @return the providers with their default options, by name
     * @throws java.util.ServiceConfigurationError if a declared provider cannot be loaded
     */
    public static List<SpatialConsistencyProvider> providers(ClassLoader loader) {
        return instantiate(
                ServiceLoader.load(SpatialConsistencyProvider.class, Require.present("loader", loader)).stream());
    }

    /**
     * Selects one of the {@linkplain #providers() installed providers}.
     *
     * @param selector {@code name} or {@code name:key=value,key=value}, such as {@code sos:sinusoids=256}
     * @return the provider, with those options
     * @throws IllegalArgumentException for an unknown name or option (the message lists the known ones), a bad value,
     *     or a name that two providers have
     */
    public static SpatialConsistencyProvider provider(String selector) {
        return provider(selector, providers());
    }

    /**
     * Selects one of the host's own providers, as {@link #provider(String)} does.
     *
     * @param selector {@code name} or {@code name:key=value,key=value}
     * @param candidates the providers to choose from
     * @return the provider, with those options
     */
    public static SpatialConsistencyProvider provider(
            String selector, List<? extends SpatialConsistencyProvider> candidates) {
        int colon = Require.present("selector", selector).indexOf(':');
        String name = (colon < 0 ? selector : selector.substring(0, colon)).strip();
        SpatialConsistencyProvider provider = named(name, Require.present("candidates", candidates));
        return colon < 0 ? provider : provider.configure(new ProviderSettings(provider, selector.substring(colon + 1)));
    }

    private static SpatialConsistencyProvider named(
            String name, List<? extends SpatialConsistencyProvider> candidates) {
        List<? extends SpatialConsistencyProvider> matches =
                candidates.stream().filter(p -> p.name().equals(name)).toList();
        if (matches.size() > 1) {
            throw new IllegalArgumentException("more than one provider is named '" + name + "': "
                    + matches.stream().map(p -> p.getClass().getName()).collect(Collectors.joining(" and ")));
        }
        if (matches.isEmpty()) {
            String known =
                    candidates.stream().map(SpatialConsistencyProvider::name).collect(Collectors.joining(", "));
            throw new IllegalArgumentException("unknown provider '" + name + "'; "
                    + (known.isEmpty()
                            ? "none is installed: put a provider's jar on the module path or the class path"
                            : "the known providers are " + known));
        }
        return matches.get(0);
    }

    /** A loader that has another copy of this library, or none, has no providers that fit ours. */
    private static boolean seesThisLibrary(ClassLoader loader) {
        try {
            return Class.forName(SpatialConsistencyProvider.class.getName(), false, loader)
                    == SpatialConsistencyProvider.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static List<SpatialConsistencyProvider> instantiate(
            Stream<ServiceLoader.Provider<SpatialConsistencyProvider>> declared) {
        Map<Class<?>, SpatialConsistencyProvider> byClass = new LinkedHashMap<>();
        declared.map(ServiceLoader.Provider::get).forEach(p -> byClass.putIfAbsent(p.getClass(), p));
        return byClass.values().stream()
                .sorted(Comparator.comparing(SpatialConsistencyProvider::name))
                .toList();
    }
}
