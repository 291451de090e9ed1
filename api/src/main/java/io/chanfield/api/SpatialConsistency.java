package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * Finds providers, on the module path and on the class path. A broken provider never hides the others.
 *
 * <pre>{@code
 * SpatialConsistencyProvider sos = SpatialConsistency.provider("sos");
 * CorrelatedRandomSource shadowing = sos.source(FieldSpec.planar(Acf.exponential(50), 42));
 * double db = 6 * shadowing.normal(120, 35, 1.5);
 * }</pre>
 */
public final class SpatialConsistency {
    private static final Class<SpatialConsistencyProvider> SERVICE = SpatialConsistencyProvider.class;

    /** A service loader is not certain to move on after an error. */
    private static final int MAX_FAILURES = 100;

    private SpatialConsistency() {}

    /**
     * Selects one of the installed providers.
     *
     * @param selector {@code name} or {@code name:key=value,key=value}, such as {@code sos:sinusoids=256}
     * @return the provider, with those options
     * @throws IllegalArgumentException as {@link Discovery#provider} does
     */
    public static SpatialConsistencyProvider provider(String selector) {
        return discover().provider(selector);
    }

    /** {@return the installed providers that work, by name; {@link #discover()} also tells of those that do not} */
    public static List<SpatialConsistencyProvider> providers() {
        return discover().providers();
    }

    /**
     * Searches this library's own class loader and the thread's context loader. Hosts such as MATLAB and Octave load
     * jars through a loader that is not the context loader.
     *
     * @return what was found
     */
    public static Discovery discover() {
        ServiceLoader<SpatialConsistencyProvider> own = ServiceLoader.load(SERVICE, SERVICE.getClassLoader());
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return load(seesThisLibrary(context) ? List.of(own, ServiceLoader.load(SERVICE, context)) : List.of(own));
    }

    /**
     * Searches a host's class loader and its parents.
     *
     * @param loader one that sees this library
     * @return what was found
     */
    public static Discovery discover(ClassLoader loader) {
        return load(List.of(ServiceLoader.load(SERVICE, Require.present("loader", loader))));
    }

    /**
     * Searches a host's module layer and its parents.
     *
     * @param layer one that sees this library
     * @return what was found
     */
    public static Discovery discover(ModuleLayer layer) {
        return load(List.of(ServiceLoader.load(Require.present("layer", layer), SERVICE)));
    }

    /** A loader that has another copy of this library, or none, has no providers that fit ours. */
    private static boolean seesThisLibrary(ClassLoader loader) {
        try {
            return Class.forName(SERVICE.getName(), false, loader) == SERVICE;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static Discovery load(List<ServiceLoader<SpatialConsistencyProvider>> loaders) {
        Map<Class<?>, SpatialConsistencyProvider> byClass = new LinkedHashMap<>();
        Set<String> problems = new LinkedHashSet<>();
        for (ServiceLoader<SpatialConsistencyProvider> loader : loaders) {
            Iterator<SpatialConsistencyProvider> declared = loader.iterator();
            for (int failures = 0; failures < MAX_FAILURES; failures++) {
                try {
                    declared.forEachRemaining(provider -> byClass.putIfAbsent(provider.getClass(), named(provider)));
                    break;
                } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                    problems.add(e + (e.getCause() == null ? "" : ": " + e.getCause()));
                }
            }
        }
        return new Discovery(List.copyOf(byClass.values()), List.copyOf(problems));
    }

    private static SpatialConsistencyProvider named(SpatialConsistencyProvider provider) {
        String name = provider.name();
        if (name == null || !name.matches("[^\\s:]+")) {
            throw new ServiceConfigurationError(
                    provider.getClass().getName() + " needs a name without colons or spaces, but has '" + name + "'");
        }
        return provider;
    }
}
