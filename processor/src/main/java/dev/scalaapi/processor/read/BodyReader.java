package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.Metas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the body of a request. */
final class BodyReader {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";

    private final Spec spec;
    private final Contents contents;

    BodyReader(Spec spec, Contents contents) {
        this.spec = spec;
        this.contents = contents;
    }

    /** Adds the fields of a form to {@code parameters}. */
    @Nullable
    RequestBody read(Node operation, List<ParameterReader.Declared> declared, String key, List<Parameter> parameters) {
        Node written = operation.get("requestBody");
        if (written != null) {
            Node node = spec.resolve(written).orElse(null);
            return node == null
                    ? null
                    : body(
                            "body",
                            node,
                            contents.offersIn(node),
                            Spec.originOf(written, node, key, "request"),
                            key,
                            parameters);
        }
        List<String> consumes = contents.swaggerMediaTypes(operation, "consumes");
        List<Parameter> fields = parameters.stream()
                .filter(each -> each.in() == Parameter.In.FORM)
                .toList();
        for (ParameterReader.Declared each : declared) {
            if (each.in().equals("body")) {
                if (parameters.removeAll(fields)) {
                    spec.problems()
                            .warning(
                                    each.node().location(),
                                    "a request cannot have both a body and form fields, so the fields are left out");
                }
                Origin origin = Spec.originOf(each.written(), each.node(), key, "request");
                String name = each.name().isEmpty() ? "body" : each.name();
                return body(name, each.node(), contents.swaggerOffers(consumes, each.node()), origin, key, null);
            }
        }
        return fields.isEmpty() ? null : swaggerForm(operation, consumes, fields);
    }

    private static RequestBody swaggerForm(Node operation, List<String> consumes, List<Parameter> fields) {
        List<String> types = consumes.stream().map(Contents::essence).toList();
        boolean multipart = fields.stream().anyMatch(field -> holdsFile(field.type()))
                || (types.contains(MULTIPART) && !types.contains(FORM));
        Content content = multipart
                ? new Content(MULTIPART, Content.Format.MULTIPART, null, List.of())
                : new Content(FORM, Content.Format.FORM, null, List.of());
        String other = multipart ? FORM : MULTIPART;
        return new RequestBody(
                "body",
                content,
                types.contains(other) ? List.of(other) : List.of(),
                fields.stream().anyMatch(Parameter::required),
                Meta.at(operation.location()));
    }

    private static boolean holdsFile(Type type) {
        return type instanceof Type.Scalar scalar
                ? scalar.kind() == ScalarKind.BINARY
                : type.inner().filter(BodyReader::holdsFile).isPresent();
    }

    private @Nullable RequestBody body(
            String name,
            Node node,
            List<Contents.Offer> offers,
            Origin origin,
            String key,
            @Nullable List<Parameter> parameters) {
        if (offers.isEmpty()) {
            spec.problems().warning(node.location(), "this request body has no content, so it is left out");
            return null;
        }
        // JSON cannot carry the files of a multipart body that is offered beside it.
        Contents.Offer chosen =
                offers.stream().filter(this::hasFiles).findFirst().orElseGet(() -> contents.best(offers));
        Content content = parameters != null && addFields(chosen, key, parameters)
                ? new Content(chosen.mediaType(), chosen.format(), null, chosen.examples())
                : contents.content(chosen, origin);
        List<String> others = new ArrayList<>();
        for (Contents.Offer offer : offers) {
            if (offer.format() != chosen.format() || !isSameSchema(offer, chosen)) {
                contents.passOver(offer);
            } else if (!offer.mediaType().equals(content.mediaType())) {
                others.add(offer.mediaType());
            }
        }
        return new RequestBody(name, content, List.copyOf(others), Nodes.isTrue(node.get("required")), Metas.of(node));
    }

    private static boolean isSameSchema(Contents.Offer one, Contents.Offer other) {
        return one.schema() == null
                || other.schema() == null
                || one.format() == Content.Format.BINARY
                || Nodes.same(one.schema(), other.schema())
                || one.schema().toJson().equals(other.schema().toJson());
    }

    private boolean hasFiles(Contents.Offer offer) {
        return offer.format() == Content.Format.MULTIPART
                && offer.schema() != null
                && spec.schemas().propertySchemas(offer.schema()).values().stream()
                        .map(schema -> spec.schemas().itemsOf(schema).orElse(schema))
                        .anyMatch(schema -> spec.schemas().isBinary(schema)
                                || spec.schemas().isRawPart(schema));
    }

    /** Makes a parameter of each property, if the body is a form that has nothing else. */
    private boolean addFields(Contents.Offer offer, String key, List<Parameter> parameters) {
        Node schema = offer.schema();
        if (schema == null || (offer.format() != Content.Format.FORM && offer.format() != Content.Format.MULTIPART)) {
            return false;
        }
        Optional<List<Property>> properties =
                spec.schemas().plainProperties(schema, name -> new Origin.OfOperation(key, name));
        Map<String, Node> schemas = spec.schemas().propertySchemas(schema);
        for (Property property : properties.orElse(List.of())) {
            if (property.access() != Property.Access.READ_ONLY) {
                parameters.add(field(property, schemas.get(property.name()), offer));
            }
        }
        return properties.isPresent();
    }

    private Parameter field(Property property, @Nullable Node schema, Contents.Offer offer) {
        Node encoding =
                Nodes.members(offer.node(), "encoding").getOrDefault(property.name(), new Node.Null(Location.NONE));
        Styles.Spelling spelling = Styles.of(encoding, Parameter.In.FORM, spec.problems());
        Type type = property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
        String mediaType = Nodes.text(encoding, "contentType");
        if (schema != null && offer.format() == Content.Format.MULTIPART) {
            if (spec.schemas().isRawPart(schema)
                    || (spec.schemas().isFreeForm(schema) && !mediaType.contains("json"))) {
                type = Contents.BINARY;
            } else if (spec.schemas()
                    .itemsOf(schema)
                    .filter(spec.schemas()::isRawPart)
                    .isPresent()) {
                type = new Type.ListOf(Contents.BINARY);
            }
        }
        return new Parameter(
                property.name(),
                Parameter.In.FORM,
                type,
                property.required(),
                spelling.style(),
                spelling.explode(),
                Nodes.isTrue(encoding.get("allowReserved")),
                mediaType.isEmpty() ? null : mediaType,
                spec.schemas().checkedDefault(property.defaultValue(), type),
                property.meta());
    }
}
