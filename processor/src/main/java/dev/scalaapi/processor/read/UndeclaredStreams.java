package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.read.RequestFlags.Flag;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out the stream that a flag asks for, where the response is declared as one JSON value and nothing else. */
final class UndeclaredStreams {
    static final String EVENTS = "text/event-stream";
    private static final Pattern OF_EVENTS = Pattern.compile("(?i)server.?sent.?events?|text/event-stream|\\bSSE\\b");
    private static final Pattern OF_LINES = Pattern.compile(
            "(?i)json.?lines|ndjson|jsonl\\b|line.(delimited|separated) json|(stream|series) of (\\w+ )?objects");
    private static final Pattern OF_ANSWER = Pattern.compile("(?i)response|output|progress|updates|chunks|partial");

    /** Some flags ask for a stream that another request then reads. */
    private static final Pattern OF_ELSEWHERE = Pattern.compile("\\b((?i:urls?)|GET)\\b");

    private final SpecContext spec;
    private final EventModels events;

    UndeclaredStreams(SpecContext spec) {
        this.spec = spec;
        this.events = new EventModels(spec);
    }

    /**
     * Empty unless a description tells the format, or the declared body is one of the stream's lines.
     *
     * @param around the descriptions of the operation and its successes
     */
    Optional<Offer> of(Flag flag, String method, Offer plain, String around) {
        Node schema = plain.schema();
        String words = flag.description();
        if (schema == null
                || mayBeStored(flag, method, schema)
                || OF_ELSEWHERE.matcher(words).find()) {
            return Optional.empty();
        }
        boolean namesLines = OF_LINES.matcher(words).find();
        if (OF_EVENTS.matcher(words).find()
                || (!namesLines
                        && OF_EVENTS.matcher(around).find()
                        && !OF_LINES.matcher(around).find()
                        && !OF_ELSEWHERE.matcher(around).find())) {
            Node item = events.of(schema).orElseGet(() -> anyJson(flag, plain));
            return Optional.of(Offer.ofItems(EVENTS, Content.Format.EVENTS, item, StreamLayout.PLAIN));
        }
        // What is declared describes the answer that comes by default. In a query, a streamed list may still be an
        // array.
        boolean isDeclared = flag.isOnByDefault()
                && !(flag.inQuery() && spec.schemas().isList(schema))
                && OF_ANSWER.matcher(words).find();
        Node item = spec.schemas().itemOrSelf(schema);
        return (isDeclared || namesLines) && !spec.schemas().isScalar(item)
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
}
