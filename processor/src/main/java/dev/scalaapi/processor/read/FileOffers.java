package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Corrects the media types of uploads and downloads, where a framework lists others than its server takes and sends. */
final class FileOffers {
    private static final Pattern MAY_HOLD_A_MODEL =
            Pattern.compile("json|xml|yaml|cbor|protobuf|msgpack|smile|bson|multipart|urlencoded|text/plain|html|\\*");

    /** Those of NestJS, Spring, ASP.NET and protobuf. */
    private static final List<FileClass> FILE_CLASSES = List.of(
            new FileClass("StreamableFile|StreamingResponseBody"),
            new FileClass(".*Resource", "filename", "open", "readable"),
            new FileClass(".*File\\w*Result", "contentType", "fileDownloadName"),
            new FileClass(".*HttpBody", "data", "extensions"));

    private final SpecContext spec;
    private final SchemaReader schemas;

    /** A class that a handler returns to send a file. It has at least these properties, or none if none are listed. */
    private record FileClass(Pattern name, Set<String> properties) {
        FileClass(String name, String... properties) {
            this(Pattern.compile(name), Set.of(properties));
        }

        boolean has(Set<String> declared) {
            return properties.isEmpty() ? declared.isEmpty() : declared.containsAll(properties);
        }
    }

    FileOffers(SpecContext spec) {
        this.spec = spec;
        this.schemas = spec.schemas();
    }

    /** Adds multipart for a form of files that has only another type. That stays, for a server that does mean it. */
    List<Offer> ofRequest(List<Offer> offers) {
        Offer only = offers.get(0);
        Node schema = only.schema();
        return !spec.swagger() && offers.size() == 1 && schema != null && needsParts(only, schema)
                ? List.of(only, relabelled(only, Offer.FORM_DATA, Content.Format.MULTIPART, schema))
                : offers;
    }

    private boolean needsParts(Offer offer, Node schema) {
        boolean isForm = offer.format() == Content.Format.FORM;
        if (!isForm && (offer.format() != Content.Format.JSON || schema.get("properties") == null)) {
            return false;
        }
        Collection<Node> fields = schemas.propertySchemas(schema).values();
        if (fields.stream().noneMatch(this::isUpload) || !(isForm || arePartsOfSpring(offer, fields))) {
            return false;
        }
        return (isForm && arePartsOfAspNet(fields))
                || retypes(
                        offer.node(),
                        "a file is sent as text in " + offer.essence() + ", which most servers refuse",
                        "sends this body as multipart/form-data");
    }

    private boolean isUpload(Node field) {
        Node value = schemas.itemOrSelf(field);
        return schemas.isBinary(value) || (schemas.isRawPart(value) && mentionsOctets(value));
    }

    /** FastAPI puts an optional file in a choice with null. */
    private static boolean mentionsOctets(Node schema) {
        return Nodes.text(schema, "contentMediaType").equals("application/octet-stream")
                || Nodes.items(schema, "anyOf").stream().anyMatch(FileOffers::mentionsOctets);
    }

    /** Unless a handler says what it consumes, springdoc lists its files and models as JSON, and the rest as a query. */
    private boolean arePartsOfSpring(Offer offer, Collection<Node> fields) {
        return offer.essence().equals(ContentReader.JSON)
                && fields.stream()
                        .allMatch(field -> schemas.isBinary(schemas.itemOrSelf(field))
                                || (field.get("$ref") != null && schemas.isObject(field)));
    }

    /** Only a part can fill an {@code IFormFile}, so every edition sends parts if that changes no argument's type. */
    private boolean arePartsOfAspNet(Collection<Node> fields) {
        List<Node> values = fields.stream().map(schemas::itemOrSelf).toList();
        return values.stream().anyMatch(value -> referredName(value).equals("IFormFile"))
                && values.stream().noneMatch(value -> schemas.isFreeForm(value) || schemas.isRawPart(value));
    }

    /** A class that stands for a file is that file, in whichever type the handler chooses. */
    List<Offer> ofSuccess(List<Offer> offers) {
        Offer described = offers.stream()
                .filter(offer -> !offer.isRaw() && standsForFile(offer))
                .findFirst()
                .orElse(null);
        if (described == null
                || !retypes(
                        described.node(),
                        "this schema stands for a file, which the server does not send as JSON",
                        "makes it a Binary")) {
            return offers;
        }
        List<Offer> all = new ArrayList<>(offers);
        all.removeIf(this::standsForFile);
        Node binary = new Node.Mapping(
                Map.of("type", new Node.Text("file", described.node().location())),
                described.node().location());
        all.add(relabelled(described, "*/*", Content.Format.BINARY, binary));
        return all;
    }

    /** grpc-gateway describes a file that is sent in pieces as a stream of results. */
    private boolean standsForFile(Offer offer) {
        Node schema = offer.schema();
        if (schema != null && Nodes.textOf(schemas.keywordOf(schema, "title")).startsWith("Stream result of ")) {
            schema = schemas.propertySchemas(schema).get("result");
        }
        return schema != null && isFileClass(schema);
    }

    private boolean isFileClass(Node schema) {
        String name = referredName(schema);
        return FILE_CLASSES.stream()
                .anyMatch(each -> each.name().matcher(name).matches()
                        && (schemas.isBareObject(schema) || schemas.isObject(schema) || schemas.isFreeForm(schema))
                        && each.has(schemas.propertySchemas(schema).keySet()));
    }

    /** The type that a download produces is listed for its errors too, but their models are sent as JSON. */
    List<Offer> ofFailure(List<Offer> offers) {
        Offer first = offers.get(0);
        Node schema = first.schema();
        if (schema != null
                && offers.stream()
                        .allMatch(offer -> offer.isRaw()
                                && !MAY_HOLD_A_MODEL.matcher(offer.essence()).find())
                && !schemas.propertySchemas(schema).isEmpty()) {
            if (spec.edition().retypesDialects()) {
                return List.of(relabelled(first, ContentReader.JSON, Content.Format.JSON, schema));
            }
            spec.note(
                    first.node(),
                    "an error in " + first.essence() + " is not typed; edition = 3 reads and writes it as JSON");
        }
        return offers;
    }

    /** Whether a part is a list of files in the manner of 3.1, where a file has a schema that says nothing. */
    boolean isListOfUntypedFiles(Node part, @Nullable String contentType) {
        return !schemas.isTuple(part)
                && schemas.itemsOf(part).filter(schemas::isFreeForm).isPresent()
                && (contentType != null || spec.version().isAtLeast(SpecVersion.OPENAPI_3_1))
                && retypes(part, "these parts are files, but are taken as JSON", "makes them a list of Binary");
    }

    /** Whether the edition makes a correction that changes types. If not, the fault gets a warning. */
    private boolean retypes(Node at, String fault, String correction) {
        if (!spec.edition().retypesDialects()) {
            spec.warn(at, fault + "; edition = 3 " + correction);
        }
        return spec.edition().retypesDialects();
    }

    private static String referredName(Node schema) {
        String reference = Nodes.text(schema, "$ref");
        return reference.substring(reference.lastIndexOf('/') + 1);
    }

    private static Offer relabelled(Offer offer, String mediaType, Content.Format format, Node schema) {
        List<Node> examples = format == Content.Format.BINARY ? List.of() : offer.examples();
        return new Offer(mediaType, format, schema, examples, offer.node(), offer.ofRequest(), false, false);
    }
}
