package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.Metas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides how a body in some media type is carried, and as which type. */
final class Contents {
    static final Type STRING = new Type.Scalar(ScalarKind.STRING, "");
    static final Type BINARY = new Type.Scalar(ScalarKind.BINARY, "binary");
    static final String JSON = "application/json";

    private static final Set<String> LINES = Set.of("ndjson", "jsonl", "jsonlines", "json-lines", "stream+json");
    private static final Set<String> TEXTUAL = Set.of("xml", "yaml");

    private final Spec spec;
    private final Map<String, Location> unused = new TreeMap<>();

    /** One media type of a body, before it is chosen. */
    record Offer(
            String mediaType,
            Content.Format format,
            @Nullable Node schema,
            List<Node> examples,
            Node node) {}

    Contents(Spec spec) {
        this.spec = spec;
    }

    /** The offers under {@code content} in 3. */
    List<Offer> offersIn(Node owner) {
        List<Offer> offers = new ArrayList<>();
        Nodes.members(owner, "content")
                .forEach((mediaType, node) -> offers.add(offer(mediaType, node.get("schema"), examplesOf(node), node)));
        return offers;
    }

    /** The offers for one schema in 2.0, where {@code consumes} and {@code produces} hold for all bodies alike. */
    List<Offer> swaggerOffers(List<String> mediaTypes, Node owner) {
        Node schema = owner.get("schema");
        List<Node> examples = List.copyOf(Nodes.members(owner, "examples").values());
        List<Offer> offers = new ArrayList<>();
        mediaTypes.forEach(mediaType -> offers.add(offer(mediaType, schema, examples, owner)));
        // A model beside types that cannot hold one, such as the error of a download, is JSON.
        boolean structured = schema != null
                && !spec.schemas().isScalar(schema)
                && !spec.schemas().isBinary(schema);
        boolean carried = offers.stream()
                .anyMatch(offer -> offer.mediaType().contains("xml")
                        || offer.mediaType().contains("yaml")
                        || (offer.format() != Content.Format.TEXT && offer.format() != Content.Format.BINARY));
        if (offers.isEmpty() || (structured && !carried)) {
            boolean binary = schema != null && spec.schemas().isBinary(schema);
            return List.of(offer(binary ? "application/octet-stream" : JSON, schema, examples, owner));
        }
        return offers;
    }

    List<String> swaggerMediaTypes(Node operation, String key) {
        return Nodes.texts((operation.get(key) != null ? operation : spec.root()).get(key));
    }

    private Offer offer(String mediaType, @Nullable Node schema, List<Node> examples, Node node) {
        return new Offer(mediaType.strip(), formatOf(essence(mediaType), schema), schema, examples, node);
    }

    static String essence(String mediaType) {
        int parameters = mediaType.indexOf(';');
        return (parameters < 0 ? mediaType : mediaType.substring(0, parameters))
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private Content.Format formatOf(String type, @Nullable Node schema) {
        if (type.equals("text/event-stream")) {
            return Content.Format.EVENTS;
        } else if (schema != null && spec.schemas().isBinary(schema)) {
            return Content.Format.BINARY;
        } else if (type.startsWith("application/") && LINES.contains(after(type, type.indexOf('/')))) {
            return Content.Format.JSON_LINES;
        } else if (type.endsWith("/json") || type.endsWith("+json")) {
            return Content.Format.JSON;
        } else if (type.equals("*/*") || type.equals("application/*")) {
            return schema != null && !spec.schemas().isFreeForm(schema) ? Content.Format.JSON : Content.Format.BINARY;
        } else if (type.equals("application/x-www-form-urlencoded") || type.equals("multipart/form-data")) {
            if (schema != null
                    && !spec.schemas().isScalar(schema)
                    && !spec.schemas().isList(schema)) {
                return type.startsWith("multipart") ? Content.Format.MULTIPART : Content.Format.FORM;
            }
        }
        int notation = Math.max(type.lastIndexOf('/'), type.lastIndexOf('+'));
        boolean textual = type.startsWith("text/") || (notation >= 0 && TEXTUAL.contains(after(type, notation)));
        return textual ? Content.Format.TEXT : Content.Format.BINARY;
    }

    /** The rest of a media type after the separator at this index, less the "x-" of an unregistered one. */
    private static String after(String type, int separator) {
        return type.substring(separator + (type.startsWith("x-", separator + 1) ? 3 : 1));
    }

    /** The offer that keeps most of the body's type, and of those the plainest. */
    Offer best(List<Offer> offers) {
        return Collections.min(offers, Comparator.comparing(Offer::format).thenComparingInt(this::oddness));
    }

    private int oddness(Offer offer) {
        String type = essence(offer.mediaType());
        boolean patchOfList = type.equals("application/json-patch+json")
                && offer.schema() != null
                && !spec.schemas().isList(offer.schema());
        return offer.mediaType().equals(JSON) ? 0 : type.contains("*") || patchOfList ? 2 : 1;
    }

    Content content(Offer offer, Origin origin) {
        Node schema = offer.schema();
        List<Node> examples = new ArrayList<>(offer.examples());
        if (schema != null) {
            examples.addAll(spec.schemas().metaOf(schema).examples());
        }
        Type type = switch (offer.format()) {
            case JSON, FORM, MULTIPART ->
                schema == null ? new Type.FreeForm() : spec.schemas().typeOf(schema, origin);
            case TEXT -> isPlainText(offer) && schema != null ? spec.schemas().nonNullTypeOf(schema, origin) : STRING;
            case BINARY -> BINARY;
            case JSON_LINES -> new Type.StreamOf(itemType(schema, new Type.FreeForm(), origin), false);
            case EVENTS -> new Type.StreamOf(itemType(schema, STRING, origin), true);
        };
        boolean range =
                offer.format() == Content.Format.JSON && offer.mediaType().contains("*");
        return new Content(range ? JSON : offer.mediaType(), offer.format(), type, List.copyOf(examples));
    }

    private boolean isPlainText(Offer offer) {
        return offer.schema() != null
                && spec.schemas().isScalar(offer.schema())
                && essence(offer.mediaType()).equals("text/plain");
    }

    /** The schema of a stream is that of one item, or of a list of them. A string stands for the raw text. */
    private Type itemType(@Nullable Node schema, Type otherwise, Origin origin) {
        if (schema == null || spec.schemas().isScalar(schema) || spec.schemas().isFreeForm(schema)) {
            return otherwise;
        }
        return spec.schemas().nonNullTypeOf(spec.schemas().itemsOf(schema).orElse(schema), origin);
    }

    /** The values of {@code example} and {@code examples} in 3. */
    List<Node> examplesOf(Node node) {
        List<Node> examples = new ArrayList<>(Metas.of(node).examples());
        for (Node example : Nodes.members(node, "examples").values()) {
            Optional<Node> found = example.get("$ref") instanceof Node.Text reference
                    ? spec.references().resolveOrWarn(reference)
                    : Optional.of(example);
            found.map(each -> each.get("value")).ifPresent(examples::add);
        }
        return examples;
    }

    /** Notes a media type that is offered beside the one that generated code uses. */
    void passOver(Offer offer) {
        unused.putIfAbsent(essence(offer.mediaType()), offer.node().location());
    }

    /** One warning for each such type: a spec that offers XML does so in every operation. */
    void reportUnused() {
        unused.forEach((mediaType, location) -> spec.problems()
                .warning(
                        location,
                        "request bodies are not sent or read as " + mediaType
                                + " where, as here, a better supported type is offered too"));
    }
}
