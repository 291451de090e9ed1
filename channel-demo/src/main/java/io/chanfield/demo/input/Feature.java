package io.chanfield.demo.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A feature of GeoJSON.
 *
 * @param id empty if it has none
 * @param properties as text, in the file's order. The members of a nested object have keys such as {@code tags.height}. An
 *     array gives all the values within it, and anything else gives one, in which null is the empty string
 * @param shapes one for a plain geometry, one for each part of a multiple one or a collection, and none for null
 * @param line where it starts in the file
 */
public record Feature(String id, Map<String, List<String>> properties, List<Shape> shapes, long line) {
    /** The first value of a property whose key is this in any letter case, unless it is null or blank. */
    public Optional<String> property(String key) {
        return properties.entrySet().stream()
                .filter(property -> property.getKey().equalsIgnoreCase(key))
                .flatMap(property -> property.getValue().stream())
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
