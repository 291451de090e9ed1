package io.chanfield.api;

import io.chanfield.internal.Require;

/**
 * An option that a provider takes, as in {@code name:key=value}.
 *
 * @param key a letter, then letters, digits, hyphens or underscores
 * @param description one line for users: the meaning, unit, range and default
 */
public record ProviderOption(String key, String description) {
    static final String KEY = "[A-Za-z][\\w-]*";

    /**
     * Checks the components.
     *
     * @param key the option's name
     * @param description one line for users
     */
    public ProviderOption {
        Require.present("description", description);
        if (!Require.present("key", key).matches(KEY)) {
            throw new IllegalArgumentException("key must match " + KEY + ", but is '" + key + "'");
        }
    }
}
