package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.read.RequestFlags.Flag;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out the stream that a flag asks for, where the response is declared as one JSON value and nothing else. */
final class UndeclaredStreams {
    private static final String EVENTS = "text/event-stream";
    private static final Pattern OF_EVENTS = Pattern.compile("(?i)server.?sent.?events?|text/event-stream|\\bSSE\\b");
    private static final Pattern OF_LINES = Pattern.compile(
            "(?i)json.?lines|ndjson|jsonl\\b|line.(delimited|separated) json|(stream|series) of (\\w+ )?objects");

    private final SpecContext spec;

    UndeclaredStreams(SpecContext spec) {
        this.spec = spec;
    }

    /** Empty unless the flag's description tells the format, or the declared body is one of the stream's lines. */
    Optional<Offer> of(Flag flag, Offer plain) {
        Node schema = plain.schema();
        if (schema == null) {
            return Optional.empty();
        } else if (OF_EVENTS.matcher(flag.description()).find()) {
            // Events seldom have the type of the plain result, so without a model they are free-form JSON.
            Node item = eventsBeside(schema).orElse(new Node.Mapping(Map.of(), schema.location()));
            return Optional.of(Offer.ofItems(EVENTS, Content.Format.EVENTS, item, StreamLayout.PLAIN));
        }
        boolean isLine = OF_LINES.matcher(flag.description()).find() || (flag.isOnByDefault() && !flag.inQuery());
        Node item = spec.schemas().itemOrSelf(schema);
        return isLine && !spec.schemas().isScalar(item)
                ? Optional.of(Offer.ofItems(ContentReader.JSON, Content.Format.JSON_LINES, item, StreamLayout.PLAIN))
                : Optional.empty();
    }

    /** The model of the events that other operations declare beside the same plain model, if they agree. */
    private Optional<Node> eventsBeside(Node plain) {
        String model = Nodes.text(plain, "$ref");
        List<Node> found = Nodes.members(spec.root(), "paths").values().stream()
                .flatMap(item -> item.members().values().stream())
                .flatMap(operation -> Nodes.members(operation, "responses").values().stream())
                .flatMap(response -> spec.references().followed(response).stream())
                .filter(response -> referenceIn(response, ContentReader.JSON)
                        .filter(schema -> Nodes.text(schema, "$ref").equals(model))
                        .isPresent())
                .flatMap(response -> referenceIn(response, EVENTS).stream())
                .toList();
        return found.stream().map(each -> Nodes.text(each, "$ref")).distinct().count() == 1
                ? Optional.of(found.get(0))
                : Optional.empty();
    }

    private static Optional<Node> referenceIn(Node response, String mediaType) {
        return Optional.ofNullable(Nodes.members(response, "content").get(mediaType))
                .map(content -> content.get("schema"))
                .filter(schema -> schema.get("$ref") != null);
    }
}
