package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.List;
import java.util.stream.Stream;

/** Reads a parameter that stands for the whole query. */
final class QueryStrings {
    private final SpecContext spec;
    private final ContentReader contents;

    QueryStrings(SpecContext spec, ContentReader contents) {
        this.spec = spec;
        this.contents = contents;
    }

    /** What a caller passes for {@code whole}. A form is what query parameters are, so it becomes those. */
    List<Parameter> read(Parameter whole, Node node, String operationKey) {
        Offer offer = contents.offersIn(node, true).stream().findFirst().orElse(null);
        Node schema = offer == null ? null : offer.schema();
        if (offer == null || schema == null || offer.format() != Content.Format.FORM) {
            return List.of(whole);
        }
        if (spec.schemas().isPlainObject(schema)) {
            return spec.schemas().fieldsOf(schema, operationKey).stream()
                    .map(property -> field(property, whole.required(), offer, schema))
                    .toList();
        }
        Type type = spec.schemas().nonNullTypeOf(schema, new Origin.OfOperation(operationKey, whole.name()));
        return List.of(Parameter.plain(whole.name(), Parameter.In.QUERY, type, whole.required(), true, whole.meta()));
    }

    private Parameter field(Property property, boolean queryRequired, Offer offer, Node form) {
        Node encoding =
                Nodes.members(offer.node(), "encoding").getOrDefault(property.name(), new Node.Null(Location.NONE));
        StyleReader.Spelling spelling = StyleReader.of(encoding, Parameter.In.QUERY, spec.problems());
        Type type = property.type() instanceof Type.OrNull orNull ? orNull.value() : property.type();
        Node schema = spec.schemas().propertySchemas(form).get(property.name());
        boolean styled = Stream.of("style", "explode", "allowReserved").anyMatch(key -> encoding.get(key) != null);
        boolean json = encoding.get("contentType") != null
                ? MediaTypes.isJson(Nodes.text(encoding, "contentType"))
                : schema != null
                        && !spec.schemas().isScalar(schema)
                        && !spec.schemas().isList(schema)
                        && !spec.schemas().isFreeForm(schema);
        return new Parameter(
                property.name(),
                Parameter.In.QUERY,
                type,
                queryRequired && property.required(),
                spelling.style(),
                spelling.explode(),
                Nodes.isTrue(encoding.get("allowReserved")),
                json && !styled ? ContentReader.JSON : null,
                spec.schemas().checkedDefault(property.defaultValue(), type),
                property.meta(),
                false);
    }
}
