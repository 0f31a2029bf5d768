package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Encoding;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the body of a request. */
final class BodyReader {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";

    private final SpecContext spec;
    private final ContentReader contents;
    private final ParameterReader headers;
    private final EncodingReader encodings;
    private final OfferGroups groups;
    private final OfferMerger groupContents;

    /** One way to pass the body. {@code words} are empty for that of the operation's own method. */
    record Choice(String words, boolean clientOnly, Reading reading) {}

    /** Reads the body for the operation with this key, and adds the fields of a form to {@code parameters}. */
    interface Reading {
        @Nullable
        RequestBody read(String key, List<Parameter> parameters);
    }

    /** A body as the operation has it, and what that refers to. */
    private record Declared(String name, Node written, Node node) {}

    BodyReader(SpecContext spec, ContentReader contents, ParameterReader headers) {
        this.spec = spec;
        this.contents = contents;
        this.headers = headers;
        this.encodings = new EncodingReader(spec);
        this.groups = new OfferGroups(spec, contents, encodings, true);
        this.groupContents = new OfferMerger(spec, contents, encodings);
    }

    /** Never empty; the first is for the operation's own method. */
    List<Choice> choices(Node operation, List<ParameterReader.Declared> declared) {
        Node written = operation.get("requestBody");
        if (written != null) {
            return spec.resolve(written)
                    .map(node -> choices(new Declared("body", written, node), contents.offersIn(node)))
                    .orElseGet(() -> only((key, parameters) -> null));
        }
        List<String> consumes = contents.swaggerMediaTypes(operation, "consumes");
        for (ParameterReader.Declared each : declared) {
            if (each.in().equals("body")) {
                Declared body = new Declared(each.name().isEmpty() ? "body" : each.name(), each.written(), each.node());
                return choices(body, contents.swaggerOffers(consumes, each.node()));
            }
        }
        return only((key, parameters) -> {
            List<Parameter> fields = parameters.stream()
                    .filter(each -> each.in() == Parameter.In.FORM)
                    .toList();
            return fields.isEmpty() ? null : swaggerForm(operation, consumes, fields);
        });
    }

    private static List<Choice> only(Reading reading) {
        return List.of(new Choice("", false, reading));
    }

    private List<Choice> choices(Declared body, List<ContentReader.Offer> offers) {
        if (offers.isEmpty()) {
            spec.problems().warning(body.node().location(), "this request body has no content, so it is left out");
            return only((key, parameters) -> null);
        }
        // JSON cannot carry the files of a multipart body that is offered beside it.
        ContentReader.Offer usual =
                offers.stream().filter(groups::hasFiles).findFirst().orElseGet(() -> contents.best(offers));
        return groups.of(offers, List.of(usual)).stream()
                .map(group -> new Choice(
                        group.words(), group.clientOnly(), (key, parameters) -> body(body, group, key, parameters)))
                .toList();
    }

    private static RequestBody swaggerForm(Node operation, List<String> consumes, List<Parameter> fields) {
        List<String> types = consumes.stream().map(MediaTypes::essence).toList();
        boolean multipart = fields.stream().anyMatch(field -> holdsFile(field.type()))
                || (types.contains(MULTIPART) && !types.contains(FORM));
        Representation pairs = new Representation(FORM, Content.Format.FORM);
        Representation parts = new Representation(MULTIPART, Content.Format.MULTIPART);
        Representation usual = multipart ? parts : pairs;
        Representation other = multipart ? pairs : parts;
        boolean hasBoth = types.contains(other.mediaType());
        return new RequestBody(
                "body",
                new Content(
                        usual.mediaType(),
                        usual.format(),
                        null,
                        List.of(),
                        hasBoth ? List.of(usual, other) : List.of(usual),
                        List.of()),
                hasBoth ? List.of(other.mediaType()) : List.of(),
                fields.stream().anyMatch(Parameter::required),
                Meta.at(operation.location()));
    }

    private static boolean holdsFile(Type type) {
        return type instanceof Type.Scalar scalar
                ? scalar.kind() == ScalarKind.BINARY
                : type.inner().filter(BodyReader::holdsFile).isPresent();
    }

    private RequestBody body(Declared body, OfferGroups.Group group, String key, List<Parameter> parameters) {
        Node node = body.node();
        if (spec.swagger() && parameters.removeIf(each -> each.in() == Parameter.In.FORM)) {
            spec.problems()
                    .warning(
                            node.location(),
                            "a request cannot have both a body and form fields, so the fields are left out");
        }
        ContentReader.Offer lead = group.lead();
        Node schema = lead.schema();
        Content content;
        if (!spec.swagger() && schema != null && lead.isForm() && spec.schemas().isPlainObject(schema)) {
            content = groupContents.untyped(group);
            parameters.addAll(fields(schema, lead, content.representations().get(0), key));
        } else {
            Origin origin = SpecContext.originOf(body.written(), node, key, "request");
            content = groupContents.typed(group, SpecContext.inVariant(origin, group.words()), true);
        }
        boolean required = Nodes.isTrue(node.get("required"));
        if (lead.isRefined() && lead.format() == Content.Format.MULTIPART) {
            parameters.addAll(partHeaders(lead, key, required && group.offers().size() == 1, parameters));
        }
        List<String> others = group.offers().stream()
                .filter(offer ->
                        offer.format() == lead.format() && !offer.mediaType().equals(content.mediaType()))
                .map(ContentReader.Offer::mediaType)
                .toList();
        if (!required && spec.edition().flattensNullableBodies() && content.type() instanceof Type.OrNull orNull) {
            return new RequestBody(
                    body.name(), content.withType(orNull.value()), others, false, MetadataReader.of(node), true);
        }
        return new RequestBody(body.name(), content, others, required, MetadataReader.of(node));
    }

    /** A parameter for each property of a form that has nothing else. */
    private List<Parameter> fields(Node form, ContentReader.Offer offer, Representation representation, String key) {
        Map<String, Node> schemas = spec.schemas().propertySchemas(form);
        return spec.schemas().plainProperties(form, name -> new Origin.OfOperation(key, name)).orElseThrow().stream()
                .filter(property -> property.access() != Property.Access.READ_ONLY)
                .map(property -> field(property, schemas.get(property.name()), offer, representation))
                .toList();
    }

    private Parameter field(
            Property property, @Nullable Node schema, ContentReader.Offer offer, Representation representation) {
        Node written = Nodes.members(offer.node(), "encoding").get(property.name());
        boolean isJson = written != null && MediaTypes.mentionsJson(Nodes.text(written, "contentType"));
        Encoding encoding = representation.encodingOf(property.name());
        Type type = property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
        if (schema != null && representation.format() == Content.Format.MULTIPART) {
            if (spec.schemas().isRawPart(schema) || (spec.schemas().isFreeForm(schema) && !isJson)) {
                type = ContentReader.BINARY;
            } else if (spec.schemas()
                    .itemsOf(schema)
                    .filter(spec.schemas()::isRawPart)
                    .isPresent()) {
                type = new Type.ListOf(ContentReader.BINARY);
            }
        }
        return new Parameter(
                property.name(),
                Parameter.In.FORM,
                type,
                property.required(),
                Objects.requireNonNullElse(encoding.style(), Parameter.Style.FORM),
                encoding.explode(),
                encoding.allowReserved(),
                encoding.contentType(),
                spec.schemas().checkedDefault(property.defaultValue(), type),
                property.meta());
    }

    /** A header is a required argument only if its part is always sent. */
    private List<Parameter> partHeaders(
            ContentReader.Offer offer, String key, boolean alwaysSent, List<Parameter> fields) {
        return encodings.variableHeaders(offer).stream()
                .map(header -> {
                    String name = header.part() + "/" + header.name();
                    boolean partRequired = fields.stream()
                            .anyMatch(field -> field.in() == Parameter.In.FORM
                                    && field.required()
                                    && field.name().equals(header.part()));
                    return new Parameter(
                            name,
                            Parameter.In.PART_HEADER,
                            headers.typeOf(header.node(), new Origin.OfOperation(key, name)),
                            alwaysSent
                                    && partRequired
                                    && Nodes.isTrue(header.node().get("required")),
                            Parameter.Style.SIMPLE,
                            Nodes.isTrue(header.node().get("explode")),
                            false,
                            null,
                            null,
                            MetadataReader.of(header.node()));
                })
                .toList();
    }
}
