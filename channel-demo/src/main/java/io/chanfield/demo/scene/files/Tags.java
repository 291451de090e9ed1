package io.chanfield.demo.scene.files;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a file says of one shape: OSM's tags, GeoJSON's properties or SUMO's parameters. Letter case does not count in keys. */
final class Tags {
    private final Map<String, String> values = new HashMap<>();

    /** A blank value does not replace one that is there. */
    void put(String key, String value) {
        values.merge(
                key.strip().toLowerCase(Locale.ROOT), value.strip(), (old, given) -> given.isEmpty() ? old : given);
    }

    /** In lower case, also those whose values are blank. */
    Set<String> keys() {
        return values.keySet();
    }

    /** Empty if it is blank. */
    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key.toLowerCase(Locale.ROOT))).filter(value -> !value.isEmpty());
    }

    boolean is(String key, String value) {
        return get(key).filter(value::equalsIgnoreCase).isPresent();
    }

    boolean isPart() {
        return !affirms("building") && affirms("building:part");
    }

    /** Whether it has any value but a denial. */
    boolean affirms(String key) {
        return get(key).isPresent() && !is(key, "no") && !is(key, "false") && !is(key, "0");
    }
}
