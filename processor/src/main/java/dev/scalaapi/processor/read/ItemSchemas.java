package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code itemSchema}, which describes one item of a stream where {@code schema} describes the whole. */
final class ItemSchemas {
    private final SpecContext spec;

    ItemSchemas(SpecContext spec) {
        this.spec = spec;
    }

    /** The schema of a body in this media type: for a stream with an {@code itemSchema}, a list of what it carries. */
    @Nullable
    Node wholeSchema(String essence, Node mediaType) {
        Node item = itemSchemaOf(mediaType, spec);
        if (item == null) {
            Node ignored = mediaType.get("itemSchema");
            if (ignored != null && spec.version() == SpecVersion.OPENAPI_3_1) {
                spec.warn(
                        ignored, "\"itemSchema\" needs OpenAPI 3.2, and the spec is 3.1; edition = 3 reads it anyway");
            }
            return mediaType.get("schema");
        } else if (essence.equals("text/event-stream")) {
            return dataOf(item).map(ItemSchemas::listOf).orElse(null);
        } else if (ContentReader.isJsonLines(essence) || isJsonSequence(essence) || essence.startsWith("multipart/")) {
            return listOf(item);
        }
        spec.warn(item, essence + " is no sequence of items, so \"itemSchema\" is ignored");
        return mediaType.get("schema");
    }

    /** FastAPI writes it in specs of 3.1. */
    static @Nullable Node itemSchemaOf(Node mediaType, SpecContext spec) {
        return spec.edition().retypesDialects() && spec.version() == SpecVersion.OPENAPI_3_1
                ? mediaType.get("itemSchema")
                : spec.since32(mediaType, "itemSchema");
    }

    static boolean isJsonSequence(String essence) {
        return essence.endsWith("/json-seq") || essence.endsWith("+json-seq");
    }

    /** An event is an object whose {@code data} is text; {@code contentSchema} describes the JSON in it. Empty for text. */
    private Optional<Node> dataOf(Node event) {
        List<Node> declared = spec.schemas().schemasOfProperty(event, "data");
        if (declared.isEmpty()) {
            // Without "data" or another field of an event, the author has described the data itself.
            boolean envelope = Set.of("event", "id", "retry")
                    .containsAll(spec.schemas().propertySchemas(event).keySet());
            return spec.schemas().isScalar(event)
                            || (envelope && !spec.schemas().isChoice(event))
                    ? Optional.empty()
                    : Optional.of(event);
        }
        Map<String, Node> payloads = new LinkedHashMap<>();
        boolean anyText = false;
        for (Node data : declared) {
            Optional<Node> payload = spec.schemas().jsonContentOf(data);
            payload.ifPresent(schema -> payloads.putIfAbsent(schema.toJson(), schema));
            anyText |= payload.isEmpty() && !isMarker(data);
        }
        if (anyText || payloads.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(anyOf(List.copyOf(payloads.values()), event.location()));
    }

    static Node anyOf(List<Node> options, Location place) {
        return options.size() == 1
                ? options.get(0)
                : new Node.Mapping(Map.of("anyOf", new Node.Sequence(options, place)), place);
    }

    /** A fixed text such as {@code [DONE]}, which a reader tells by the event's text. */
    private static boolean isMarker(Node data) {
        return data.get("const") != null || Nodes.items(data, "enum").size() == 1;
    }

    static Node listOf(Node item) {
        return new Node.Mapping(Map.of("items", item), item.location());
    }
}
