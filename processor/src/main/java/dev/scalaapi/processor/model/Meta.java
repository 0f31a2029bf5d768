package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Map;

/**
 * What a spec says about a thing besides its shape.
 *
 * @param description empty if there is none
 * @param examples as the spec gives them; they need not fit the schema
 * @param extensions the {@code x-} members, in declared order
 */
public record Meta(
        Location location, String description, boolean deprecated, List<Node> examples, Map<String, Node> extensions) {
    /** For a thing about which the spec says nothing more. */
    public static Meta at(Location location) {
        return new Meta(location, "", false, List.of(), Map.of());
    }
}
