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
    private static final Pattern OF_ANSWER = Pattern.compile("(?i)response|progress|updates|chunks|partial");

    private final SpecContext spec;

    UndeclaredStreams(SpecContext spec) {
        this.spec = spec;
    }

    /** Empty unless the flag's description tells the format, or the declared body is one of the stream's lines. */
    Optional<Offer> of(Flag flag, String method, Offer plain) {
        Node schema = plain.schema();
        if (schema == null || mayBeStored(flag, method, schema)) {
            return Optional.empty();
        } else if (OF_EVENTS.matcher(flag.description()).find()) {
            Node item = eventsBeside(schema).orElseGet(() -> anyJson(flag, plain));
            return Optional.of(Offer.ofItems(EVENTS, Content.Format.EVENTS, item, StreamLayout.PLAIN));
        }
        // What is declared describes the answer that comes by default.
        boolean isDeclared = flag.isOnByDefault()
                && !flag.inQuery()
                && OF_ANSWER.matcher(flag.description()).find();
        Node item = spec.schemas().itemOrSelf(schema);
        return (isDeclared || OF_LINES.matcher(flag.description()).find())
                        && !spec.schemas().isScalar(item)
                ? Optional.of(Offer.ofItems(ContentReader.JSON, Content.Format.JSON_LINES, item, StreamLayout.PLAIN))
                : Optional.empty();
    }

    /** Whether it looks like a setting of the thing that is written, which says nothing of this response. */
    private boolean mayBeStored(Flag flag, String method, Node result) {
        return !(method.equals("POST") || flag.inQuery())
                || !spec.schemas()
                        .schemasOfProperty(spec.schemas().itemOrSelf(result), flag.name())
                        .isEmpty();
    }

    /** Events seldom have the type of the plain result. */
    private Node anyJson(Flag flag, Offer plain) {
        spec.note(
                plain.node(),
                "\"" + flag.name() + "\" asks for events that the spec does not declare, so the method that ends in"
                        + " Streaming gives them as free-form JSON; an overlay can add " + EVENTS
                        + " with their schema");
        return new Node.Mapping(Map.of(), plain.node().location());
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
