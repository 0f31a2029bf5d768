package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.read.schema.SchemaReader;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the media types of a body, and decides in which format each carries it. */
final class ContentReader {
    static final Type STRING = new Type.Scalar(ScalarKind.STRING, "");
    static final Type BINARY = new Type.Scalar(ScalarKind.BINARY, "binary");
    static final String JSON = "application/json";

    private static final Set<String> LINES = Set.of("ndjson", "jsonl", "jsonlines", "json-lines", "stream+json");
    private static final Set<String> TEXTUAL = Set.of("xml", "yaml");

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final EncodingReader encodings;

    ContentReader(SpecContext spec, EncodingReader encodings) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.encodings = encodings;
    }

    /** The offers under {@code content} in 3. */
    List<Offer> offersIn(Node owner, boolean ofRequest) {
        List<Offer> offers = new ArrayList<>();
        Nodes.members(owner, "content")
                .forEach((mediaType, written) -> spec.resolve(written).ifPresent(node -> {
                    Node schema = new ItemSchemas(spec).wholeSchema(MediaTypes.essence(mediaType), node);
                    offers.add(offer(mediaType, schema, examplesOf(node, mediaType), node, ofRequest));
                }));
        return HiddenStreams.ofRequest(offers, owner, spec);
    }

    /** The offers for one schema in 2.0, where {@code consumes} and {@code produces} hold for all bodies alike. */
    List<Offer> swaggerOffers(List<String> mediaTypes, Node owner, boolean ofRequest) {
        Node schema = owner.get("schema");
        List<Node> examples = List.copyOf(Nodes.members(owner, "examples").values());
        List<Offer> offers = new ArrayList<>();
        mediaTypes.forEach(mediaType -> offers.add(offer(mediaType, schema, examples, owner, ofRequest)));
        // A model beside types that cannot hold one, such as the error of a download, is JSON.
        if (offers.isEmpty() || (isStructured(schema) && offers.stream().noneMatch(this::canHoldModel))) {
            boolean binary = schema != null && schemas.isBinary(schema);
            offers.clear();
            offers.add(offer(binary ? "application/octet-stream" : JSON, schema, examples, owner, ofRequest));
        }
        return HiddenStreams.ofRequest(offers, owner, spec);
    }

    private boolean canHoldModel(Offer offer) {
        return offer.mediaType().contains("xml")
                || offer.mediaType().contains("yaml")
                || !offer.as(offer.plainFormat()).isRaw()
                || (Offer.isHtmlForm(offer.essence()) && offer.schema() != null && !schemas.isList(offer.schema()));
    }

    List<String> swaggerMediaTypes(Node operation, String key) {
        return Nodes.texts((operation.get(key) != null ? operation : spec.root()).get(key));
    }

    private Offer offer(String mediaType, @Nullable Node schema, List<Node> examples, Node node, boolean ofRequest) {
        String type = MediaTypes.essence(mediaType);
        Content.Format format = formatOf(type, schema, ofRequest);
        boolean isMergePatch = false;
        boolean hasPartHeaders = false;
        if (ofRequest && schema != null && format == Content.Format.JSON) {
            isMergePatch = type.endsWith("merge-patch+json") && schemas.hasPatch(schema);
        } else if (ofRequest && schema != null && format == Content.Format.MULTIPART) {
            hasPartHeaders = !schemas.isFreeForm(schema)
                    && !encodings.variableHeaders(node).isEmpty();
        }
        return new Offer(mediaType.strip(), format, schema, examples, node, ofRequest, isMergePatch, hasPartHeaders);
    }

    private Content.Format formatOf(String type, @Nullable Node schema, boolean ofRequest) {
        int notation = Math.max(type.lastIndexOf('/'), type.lastIndexOf('+'));
        if (type.equals("text/event-stream")) {
            return Content.Format.EVENTS;
        } else if (schema != null && schemas.isBinary(schema)) {
            return Content.Format.BINARY;
        } else if (isJsonLines(type)
                || (ItemSchemas.isJsonSequence(type) && spec.version().isAtLeast(SpecVersion.OPENAPI_3_2))) {
            return Content.Format.JSON_LINES;
        } else if (MediaTypes.isJson(type)) {
            return Content.Format.JSON;
        } else if (type.equals("*/*") || type.equals("application/*")) {
            return schema != null && !schemas.isFreeForm(schema) ? Content.Format.JSON : Content.Format.BINARY;
        } else if (type.startsWith("text/") || (notation >= 0 && TEXTUAL.contains(after(type, notation)))) {
            boolean isXml = type.endsWith("/xml") || type.endsWith("+xml");
            return isXml && schema != null && describesXml(schema) ? Content.Format.XML : Content.Format.TEXT;
        } else if (schema != null && describesFields(type, schema, ofRequest)) {
            return type.equals(Offer.URL_ENCODED) ? Content.Format.FORM : Content.Format.MULTIPART;
        }
        return Content.Format.BINARY;
    }

    /** A string, or a schema that says nothing, stands for the document as text. */
    private boolean describesXml(Node schema) {
        return !schemas.isFreeForm(schema)
                && !schemas.isBareObject(schema)
                && (!schemas.isString(schema)
                        || !schemas.metaOf(schema).xml().name().isEmpty());
    }

    /** A request's form has fields even if the schema names none. Any other body is then left as bytes. */
    private boolean describesFields(String type, Node schema, boolean ofRequest) {
        if (schemas.isScalar(schema) || (schemas.isList(schema) && type.contains("form"))) {
            return false;
        }
        boolean hasParts = type.startsWith("multipart/") && !type.contains("*") && !schemas.isBareObject(schema);
        return (ofRequest && Offer.isHtmlForm(type))
                || (!schemas.isFreeForm(schema) && (hasParts || type.equals(Offer.URL_ENCODED)));
    }

    boolean isStructured(@Nullable Node schema) {
        return schema != null && !schemas.isScalar(schema) && !schemas.isBinary(schema);
    }

    static boolean isJsonLines(String essence) {
        return essence.startsWith("application/") && LINES.contains(after(essence, essence.indexOf('/')));
    }

    /** The rest of a media type after the separator at this index, less the "x-" of an unregistered one. */
    private static String after(String type, int separator) {
        return type.substring(separator + (type.startsWith("x-", separator + 1) ? 3 : 1));
    }

    boolean isPlainText(Offer offer) {
        return offer.schema() != null
                && schemas.isScalar(offer.schema())
                && offer.essence().equals("text/plain");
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
        Nodes.members(node, "examples")
                .forEach((name, example) -> spec.references()
                        .followed(example)
                        .flatMap(each -> valueOf(each, mediaType))
                        .ifPresent(value -> examples.put(name, value)));
        return Collections.unmodifiableMap(examples);
    }

    private static Optional<Node> valueOf(Node example, String mediaType) {
        String essence = MediaTypes.essence(mediaType);
        Node data = example.get("dataValue") != null ? example.get("dataValue") : example.get("value");
        if (data == null && example.get("serializedValue") instanceof Node.Text text) {
            return MediaTypes.isJson(essence)
                    ? DocumentParser.parse(text.value(), text.location().file(), new Problems())
                    : Optional.<Node>of(text).filter(unused -> essence.startsWith("text/"));
        }
        return Optional.ofNullable(data);
    }
}
