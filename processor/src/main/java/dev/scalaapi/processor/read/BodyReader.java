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
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the body of a request. */
final class BodyReader {
    private final SpecContext spec;
    private final SchemaReader schemas;
    private final ContentReader contents;
    private final ParameterReader headers;
    private final EncodingReader encodings;
    private final OfferGroups groups;
    private final OfferMerger merger;
    private final FileOffers files;

    /** A body as the operation has it, what that refers to, and its media types. */
    record Declared(String name, Node written, Node node, List<Group> groups) {}

    BodyReader(SpecContext spec, ContentReader contents, EncodingReader encodings, ParameterReader headers) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.contents = contents;
        this.headers = headers;
        this.encodings = encodings;
        this.groups = new OfferGroups(spec, contents);
        this.merger = new OfferMerger(spec, contents, encodings);
        this.files = new FileOffers(spec);
    }

    /** Null if the operation has no body, or only a {@link #swaggerForm}. */
    @Nullable
    Declared declaredBy(Node operation, List<ParameterReader.Declared> parameters) {
        Node written = operation.get("requestBody");
        if (written != null) {
            return spec.resolve(written)
                    .map(node -> declared("body", written, node, contents.offersIn(node, true)))
                    .orElse(null);
        }
        for (ParameterReader.Declared each : parameters) {
            if (each.in().equals("body")) {
                List<String> consumes = contents.swaggerMediaTypes(operation, "consumes");
                String name = each.name().isEmpty() ? "body" : each.name();
                return declared(name, each.written(), each.node(), contents.swaggerOffers(consumes, each.node(), true));
            }
        }
        return null;
    }

    private @Nullable Declared declared(String name, Node written, Node node, List<Offer> offers) {
        if (offers.isEmpty()) {
            spec.warn(node, "this request body has no content, so it is left out");
            return null;
        }
        return new Declared(name, written, node, groups.ofRequest(offers));
    }

    /** The body that the form parameters of 2.0 make up, if there are any. */
    @Nullable
    RequestBody swaggerForm(Node operation, List<Parameter> parameters) {
        List<Parameter> fields = parameters.stream()
                .filter(each -> each.in() == Parameter.In.FORM)
                .toList();
        if (fields.isEmpty() || operation.get("requestBody") != null) {
            return null;
        }
        List<String> types = contents.swaggerMediaTypes(operation, "consumes").stream()
                .map(MediaTypes::essence)
                .toList();
        boolean multipart = fields.stream().anyMatch(field -> holdsFile(field.type()))
                || (types.contains(Offer.FORM_DATA) && !types.contains(Offer.URL_ENCODED));
        Representation pairs = new Representation(Offer.URL_ENCODED, Content.Format.FORM);
        Representation parts = new Representation(Offer.FORM_DATA, Content.Format.MULTIPART);
        Representation usual = multipart ? parts : pairs;
        Representation other = multipart ? pairs : parts;
        boolean hasBoth = types.contains(other.mediaType());
        List<Representation> all = hasBoth ? List.of(usual, other) : List.of(usual);
        return new RequestBody(
                "body",
                new Content(usual.mediaType(), usual.format(), null, List.of(), all),
                hasBoth ? List.of(other.mediaType()) : List.of(),
                fields.stream().anyMatch(Parameter::required),
                Meta.at(operation.location()),
                false);
    }

    private static boolean holdsFile(Type type) {
        return type instanceof Type.Scalar scalar
                ? scalar.kind() == ScalarKind.BINARY
                : type.inner().filter(BodyReader::holdsFile).isPresent();
    }

    /** Reads the group with these {@link Group#bodyWords}, and adds the fields of a form to {@code parameters}. */
    RequestBody read(Declared body, String words, String key, List<Parameter> parameters) {
        Group group = body.groups().stream()
                .filter(each -> each.bodyWords().equals(words))
                .findFirst()
                .orElseThrow();
        Node node = body.node();
        if (spec.swagger() && parameters.removeIf(each -> each.in() == Parameter.In.FORM)) {
            spec.warn(node, "a request cannot have both a body and form fields, so the fields are left out");
        }
        Offer lead = group.lead();
        Node schema = lead.schema();
        Content content;
        if (!spec.swagger() && schema != null && lead.isForm() && schemas.isPlainObject(schema)) {
            content = merger.untyped(group);
            parameters.addAll(fields(schema, lead, content.representations().get(0), key));
        } else {
            content = merger.typed(group, SpecContext.originOf(body.written(), node, key, "request"));
        }
        boolean required = Nodes.isTrue(node.get("required"));
        if (lead.hasPartHeaders()) {
            for (EncodingReader.VariableHeader header : encodings.variableHeaders(lead.node())) {
                parameters.add(
                        partHeader(header, key, required && group.offers().size() == 1, parameters));
            }
        }
        List<String> others = group.offers().stream()
                .filter(offer ->
                        offer.format() == lead.format() && !offer.mediaType().equals(content.mediaType()))
                .map(Offer::mediaType)
                .toList();
        Type nonNull = !required && content.type() instanceof Type.OrNull orNull ? orNull.value() : null;
        Content sent = nonNull == null ? content : content.withType(nonNull);
        Meta meta = MetadataReader.of(node);
        return spec.rules().body(new RequestBody(body.name(), sent, others, required, meta, nonNull != null));
    }

    /** A parameter for each property of a form that has nothing else. */
    private List<Parameter> fields(Node form, Offer offer, Representation representation, String key) {
        Map<String, Node> declared = schemas.propertySchemas(form);
        return schemas.fieldsOf(form, key).stream()
                .map(property -> field(property, declared.get(property.name()), offer, representation))
                .toList();
    }

    private Parameter field(Property property, @Nullable Node schema, Offer offer, Representation representation) {
        Node written = Nodes.members(offer.node(), "encoding").get(property.name());
        boolean isJson = written != null && MediaTypes.mentionsJson(Nodes.text(written, "contentType"));
        Encoding encoding = representation.encodingOf(property.name());
        Type type = property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
        if (schema != null && representation.format() == Content.Format.MULTIPART) {
            if (schemas.isRawPart(schema) || (schemas.isFreeForm(schema) && !isJson)) {
                type = schemas.files().typeOf(schema);
            } else if (schemas.itemsOf(schema).filter(schemas::isRawPart).isPresent()
                    || (!isJson && files.isListOfUntypedFiles(schema, encoding.contentType()))) {
                type = schemas.files().typeOfList(schema);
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
                schemas.checkedDefault(property.defaultValue(), type),
                property.meta(),
                false);
    }

    /** A header is a required argument only if its part is always sent. */
    private Parameter partHeader(
            EncodingReader.VariableHeader header, String key, boolean alwaysSent, List<Parameter> fields) {
        Node node = header.node();
        String name = header.part() + "/" + header.name();
        boolean partRequired = fields.stream()
                .anyMatch(field -> field.in() == Parameter.In.FORM
                        && field.required()
                        && field.name().equals(header.part()));
        boolean required = alwaysSent && partRequired && Nodes.isTrue(node.get("required"));
        Type type = headers.typeOf(node, new Origin.OfOperation(key, name));
        boolean explode = Nodes.isTrue(node.get("explode"));
        return Parameter.plain(name, Parameter.In.PART_HEADER, type, required, explode, MetadataReader.of(node));
    }
}
