package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The outcome of a search for providers. A host that makes its own providers can build one to select among them.
 *
 * @param providers those that work, with their default options, by name
 * @param problems a sentence for each that was declared but could not be loaded
 */
public record Discovery(List<SpatialConsistencyProvider> providers, List<String> problems) {

    /**
     * Copies the lists.
     *
     * @param providers those that work, in any order
     * @param problems a sentence for each of the others
     */
    public Discovery {
        providers = Require.present("providers", providers).stream()
                .sorted(Comparator.comparing(SpatialConsistencyProvider::name))
                .toList();
        problems = List.copyOf(Require.present("problems", problems));
    }

    /**
     * Selects a provider.
     *
     * @param selector {@code name} or {@code name:key=value,key=value}, such as {@code sos:sinusoids=256}
     * @return the provider, with those options
     * @throws IllegalArgumentException for an unknown name or option (the message lists the known ones), a bad value,
     *     or a name that two providers have (the message names both)
     */
    public SpatialConsistencyProvider provider(String selector) {
        int colon = Require.present("selector", selector).indexOf(':');
        SpatialConsistencyProvider provider = named((colon < 0 ? selector : selector.substring(0, colon)).strip());
        return colon < 0 ? provider : provider.configure(new ProviderSettings(provider, selector.substring(colon + 1)));
    }

    private SpatialConsistencyProvider named(String name) {
        List<SpatialConsistencyProvider> matches =
                providers.stream().filter(p -> p.name().equals(name)).toList();
        if (matches.size() > 1) {
            throw new IllegalArgumentException("more than one provider is named '" + name + "': "
                    + matches.stream().map(Discovery::origin).collect(Collectors.joining(" and ")));
        }
        if (matches.isEmpty()) {
            String known =
                    providers.stream().map(SpatialConsistencyProvider::name).collect(Collectors.joining(", "));
            throw new IllegalArgumentException("unknown provider '" + name + "'; "
                    + (known.isEmpty()
                            ? "none is installed: put a provider's jar on the module path or the class path"
                            : "the known providers are " + known)
                    + (problems.isEmpty() ? "" : "; not loaded: " + String.join("; ", problems)));
        }
        return matches.get(0);
    }

    private static String origin(SpatialConsistencyProvider provider) {
        var source = provider.getClass().getProtectionDomain().getCodeSource();
        return provider.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
    }
}
