package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Map;

/**
 * What a spec says about a thing besides its shape.
 *
 * @param description empty if there is none
 * @param examples as the spec gives them; they need not fit the schema
 * @param extensions the {@code x-} members, in declared order
 * @param xml of a schema or property, as written in place: a reference leaves the rest to the model that it names
 */
public record Meta(
        Location location,
        String description,
        boolean deprecated,
        List<Node> examples,
        Map<String, Node> extensions,
        Xml xml) {
    /** Internal. */
    public Meta with(String newDescription, List<Node> newExamples) {
        return new Meta(location, newDescription, deprecated, List.copyOf(newExamples), extensions, xml);
    }

    /** For a thing about which the spec says nothing more. */
    public static Meta at(Location location) {
        return of(location, "");
    }

    public static Meta of(Location location, String description) {
        return new Meta(location, description, false, List.of(), Map.of(), Xml.NONE);
    }
}
