package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how a body in some media type is carried, and as which type. */
final class ContentReader {
    static final Type STRING = new Type.Scalar(ScalarKind.STRING, "");
    static final Type BINARY = new Type.Scalar(ScalarKind.BINARY, "binary");
    static final String JSON = "application/json";

    private static final Set<String> LINES = Set.of("ndjson", "jsonl", "jsonlines", "json-lines", "stream+json");
    private static final Set<String> TEXTUAL = Set.of("xml", "yaml");

    private final SpecContext spec;

    /**
     * One media type of a body, before it is chosen.
     *
     * @param isRefined whether it is typed more closely than edition 1 has it; see {@link OfferGroups}
     */
    record Offer(
            String mediaType,
            Content.Format format,
            @Nullable Node schema,
            List<Node> examples,
            Node node,
            boolean isRefined) {
        String essence() {
            return ContentReader.essence(mediaType);
        }

        boolean isForm() {
            return format == Content.Format.FORM || format == Content.Format.MULTIPART;
        }

        boolean isXml() {
            return essence().endsWith("/xml") || essence().endsWith("+xml");
        }

        boolean isMergePatch() {
            return isRefined && format == Content.Format.JSON;
        }

        Offer as(Content.Format other) {
            return new Offer(mediaType, other, schema, examples, node, isRefined);
        }

        Offer refinedAs(Content.Format other) {
            return new Offer(mediaType, other, schema, examples, node, true);
        }
    }

    ContentReader(SpecContext spec) {
        this.spec = spec;
    }

    /** The offers under {@code content} in 3. */
    List<Offer> offersIn(Node owner) {
        List<Offer> offers = new ArrayList<>();
        Nodes.members(owner, "content")
                .forEach((mediaType, written) -> spec.resolve(written)
                        .ifPresent(node -> offers.add(offer(
                                mediaType,
                                new ItemSchemas(spec).wholeSchema(essence(mediaType), node),
                                examplesOf(node, mediaType),
                                node))));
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
        return new Offer(mediaType.strip(), formatOf(essence(mediaType), schema), schema, examples, node, false);
    }

    static String essence(String mediaType) {
        return MediaTypes.essence(mediaType);
    }

    private Content.Format formatOf(String type, @Nullable Node schema) {
        if (type.equals("text/event-stream")) {
            return Content.Format.EVENTS;
        } else if (schema != null && spec.schemas().isBinary(schema)) {
            return Content.Format.BINARY;
        } else if (isJsonLines(type)
                || (ItemSchemas.isJsonSequence(type) && spec.version().isAtLeast(SpecVersion.OPENAPI_3_2))) {
            return Content.Format.JSON_LINES;
        } else if (MediaTypes.isJson(type)) {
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

    static boolean isJsonLines(String essence) {
        return essence.startsWith("application/") && LINES.contains(after(essence, essence.indexOf('/')));
    }

    /** The rest of a media type after the separator at this index, less the "x-" of an unregistered one. */
    private static String after(String type, int separator) {
        return type.substring(separator + (type.startsWith("x-", separator + 1) ? 3 : 1));
    }

    /** The offer that keeps most of the body's type, and of those the plainest. */
    Offer best(List<Offer> offers) {
        return Collections.min(offers, bestFirst());
    }

    Comparator<Offer> bestFirst() {
        return Comparator.comparing(Offer::format).thenComparingInt(this::oddness);
    }

    private int oddness(Offer offer) {
        String type = essence(offer.mediaType());
        boolean patchOfList = type.equals("application/json-patch+json")
                && offer.schema() != null
                && !spec.schemas().isList(offer.schema());
        return offer.mediaType().equals(JSON) ? 0 : type.contains("*") || patchOfList ? 2 : 1;
    }

    Content content(Offer offer, Origin inOperation) {
        Pointer place = offer.node().location().pointer();
        boolean shared = place.parent() != null && place.parent().token().equals("mediaTypes");
        Origin origin = shared ? new Origin.Referenced(place.token()) : inOperation;
        Node schema = offer.schema();
        List<Node> examples = new ArrayList<>(offer.examples());
        if (schema != null) {
            examples.addAll(spec.schemas().metaOf(schema).examples());
        }
        Type type = switch (offer.format()) {
            case JSON, FORM, MULTIPART, XML ->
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

    boolean isPlainText(Offer offer) {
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
        return examplesOf(node, "");
    }

    private List<Node> examplesOf(Node node, String mediaType) {
        List<Node> examples = new ArrayList<>(MetadataReader.of(node).examples());
        examples.addAll(namedExamplesOf(node, mediaType).values());
        return examples;
    }

    /** In 2.0 the keys of {@code examples} are media types, not names. */
    Map<String, Node> namedExamplesOf(Offer offer) {
        return spec.swagger() ? Map.of() : namedExamplesOf(offer.node(), offer.mediaType());
    }

    private Map<String, Node> namedExamplesOf(Node node, String mediaType) {
        Map<String, Node> examples = new LinkedHashMap<>();
        Nodes.members(node, "examples").forEach((name, example) -> {
            Optional<Node> found = example.get("$ref") instanceof Node.Text reference
                    ? spec.references().resolveOrWarn(reference)
                    : Optional.of(example);
            found.flatMap(each -> valueOf(each, essence(mediaType))).ifPresent(value -> examples.put(name, value));
        });
        return Collections.unmodifiableMap(examples);
    }

    private static Optional<Node> valueOf(Node example, String essence) {
        Node data = example.get("dataValue") != null ? example.get("dataValue") : example.get("value");
        if (data == null && example.get("serializedValue") instanceof Node.Text text) {
            return MediaTypes.isJson(essence)
                    ? DocumentParser.parse(text.value(), text.location().file(), new Problems())
                    : Optional.<Node>of(text).filter(unused -> essence.startsWith("text/"));
        }
        return Optional.ofNullable(data);
    }
}
