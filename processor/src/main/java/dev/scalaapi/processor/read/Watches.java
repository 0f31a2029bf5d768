package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds watches: streams with a line such as {@code {"type": "ADDED", "object": …}} for each change to a list. */
final class Watches {
    private static final StreamLayout CHANGES = new StreamLayout(StreamLayout.Kind.WATCH, List.of(), null);
    private static final Pattern LABEL = Pattern.compile("(?i);\\s*stream=watch\\b");

    private final SpecContext spec;
    private final SchemaReader schemas;

    Watches(SpecContext spec) {
        this.spec = spec;
        this.schemas = spec.schemas();
    }

    /** The stream of a list that has a flag {@code watch}. The name alone does not tell what the lines are. */
    Optional<Offer> ofList(Group list, List<ParameterReader.Declared> parameters) {
        boolean isVersioned = parameters.stream().anyMatch(each -> each.name().equals("resourceVersion"));
        return Optional.ofNullable(list.lead().schema())
                .filter(schema -> isLabelled(list) || isVersioned)
                .flatMap(schema -> isLabelled(list) && (schemas.isBareObject(schema) || schemas.isFreeForm(schema))
                        ? Optional.of(schema)
                        : itemOf(schema))
                .map(Watches::of);
    }

    /** The stream of an operation that always watches. Its path without "watch" gives the type, as a list or alone. */
    Optional<Offer> ofPath(String path, Group events) {
        Node schema = events.lead().schema();
        Map<String, Node> event = schema == null || !isLabelled(events) ? Map.of() : schemas.propertySchemas(schema);
        if (!event.keySet().equals(Set.of("type", "object"))) {
            return Optional.empty();
        }
        return Optional.of(path.replaceFirst("/watch/", "/"))
                .filter(other -> !other.equals(path))
                .flatMap(this::resultOfGet)
                .map(result -> path.endsWith("}") ? result : itemOf(result).orElse(null))
                .or(() -> Optional.ofNullable(event.get("object")))
                .map(Watches::of);
    }

    private Optional<Node> resultOfGet(String path) {
        return follow(spec.root(), "paths", path, "get", "responses", "200")
                .flatMap(response ->
                        spec.swagger() ? Optional.of(response) : follow(response, "content", ContentReader.JSON))
                .map(owner -> owner.get("schema"));
    }

    private Optional<Node> follow(Node start, String... keys) {
        Optional<Node> found = Optional.of(start);
        for (String key : keys) {
            found = found.map(node -> node.get(key)).flatMap(spec.references()::followed);
        }
        return found;
    }

    private Optional<Node> itemOf(Node list) {
        return Optional.ofNullable(schemas.propertySchemas(list).get("items"))
                .flatMap(schemas::itemsOf)
                .filter(item -> !schemas.isScalar(item));
    }

    private static boolean isLabelled(Group group) {
        return group.offers().stream()
                .anyMatch(offer -> LABEL.matcher(offer.mediaType()).find());
    }

    private static Offer of(Node item) {
        return Offer.ofItems(ContentReader.JSON, Content.Format.JSON_LINES, item, CHANGES);
    }
}
