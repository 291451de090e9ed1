package io.chanfield.api;

import io.chanfield.internal.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The values that a user gave to a provider's options, for {@link SpatialConsistencyProvider#configure}. Every key is
 * one that the provider declared. Instances are immutable.
 */
public final class ProviderSettings {
    /** A comma ends a value only where another key follows, so that file names may hold commas. */
    private static final Pattern BEFORE_KEY = Pattern.compile(",(?=\\s*" + ProviderOption.KEY + "\\s*=)");

    private final String provider;
    private final Map<String, String> values = new HashMap<>();

    /** Parses {@code key=value,key=value}. */
    ProviderSettings(SpatialConsistencyProvider target, String text) {
        provider = target.name();
        List<String> known = target.options().stream().map(ProviderOption::key).toList();
        for (String setting : BEFORE_KEY.split(text, -1)) {
            int equals = setting.indexOf('=');
            String key = (equals < 0 ? setting : setting.substring(0, equals)).strip();
            String value = equals < 0 ? "" : setting.substring(equals + 1).strip();
            if (!known.contains(key)) {
                throw new IllegalArgumentException("provider " + provider + " has no option '" + key + "'; "
                        + (known.isEmpty() ? "it takes none" : "its options are " + String.join(", ", known)));
            }
            if (value.isEmpty()) {
                throw new IllegalArgumentException(label(key) + " needs a value: write " + key + "=VALUE");
            }
            if (values.put(key, value) != null) {
                throw new IllegalArgumentException(label(key) + " is given twice");
            }
        }
    }

    /**
     * Returns an option as it was written.
     *
     * @param key the option's name
     * @return its value, or nothing if the user left it out
     */
    public Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /**
     * Returns an option that is a whole number.
     *
     * @param key the option's name
     * @param min the smallest value allowed
     * @param max the largest value allowed
     * @return its value, or nothing if the user left it out
     * @throws IllegalArgumentException if the value is not a whole number in that range
     */
    public OptionalInt integer(String key, int min, int max) {
        String text = values.get(key);
        return text == null ? OptionalInt.empty() : OptionalInt.of((int) Require.whole(label(key), text, min, max));
    }

    /**
     * Returns an option that is a decimal number.
     *
     * @param key the option's name
     * @param min the smallest value allowed
     * @param max the largest value allowed
     * @return its value, or nothing if the user left it out
     * @throws IllegalArgumentException if the value is not a number in that range
     */
    public OptionalDouble number(String key, double min, double max) {
        String text = values.get(key);
        return text == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Require.between(label(key), Require.decimal(label(key), text), min, max));
    }

    private String label(String key) {
        return "option " + key + " of provider " + provider;
    }
}
