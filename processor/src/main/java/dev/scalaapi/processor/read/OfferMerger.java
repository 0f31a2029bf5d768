package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.StreamLayout;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Content} of the offers that carry one value. */
final class OfferMerger {
    private final SchemaReader schemas;
    private final ContentReader contents;
    private final EncodingReader encodings;
    private final EventStreams events;

    OfferMerger(SpecContext spec, ContentReader contents, EncodingReader encodings) {
        this.schemas = spec.schemas();
        this.contents = contents;
        this.encodings = encodings;
        this.events = new EventStreams(spec);
    }

    /** For a form whose fields are parameters. */
    Content untyped(Group group) {
        Offer lead = group.lead();
        return new Content(
                lead.mediaType(), lead.format(), null, lead.examples(), representations(group, lead.layout()));
    }

    /** An inline schema is named after {@code use}, or after the media type object if that is a component. */
    Content typed(Group group, Origin use) {
        Offer lead = group.lead();
        Pointer place = lead.node().location().pointer();
        Origin origin = use;
        if (place.parent() != null && place.parent().token().equals("mediaTypes")) {
            origin = new Origin.Referenced(place.token());
        } else if (use instanceof Origin.Referenced && !group.isOwn()) {
            // A shared body or response may have a schema for each of its media types.
            origin = new Origin.Referenced(use.name() + " " + group.words());
        }
        List<Node> examples = new ArrayList<>(lead.examples());
        if (lead.schema() != null) {
            examples.addAll(schemas.metaOf(lead.schema()).examples());
        }
        Origin named = origin;
        EventStreams.Items items = lead.format() == Content.Format.EVENTS
                ? events.of(lead, origin, () -> itemType(lead.schema(), ContentReader.STRING, named))
                : null;
        Type type = items == null ? typeOf(lead, origin) : new Type.StreamOf(items.type(), true);
        return new Content(
                mediaTypeOf(group),
                lead.format(),
                lead.isMergePatch() ? schemas.patchOf(type) : type,
                List.copyOf(examples),
                representations(group, items == null ? lead.layout() : items.layout()),
                List.copyOf(group.rawTypes()),
                contents.namedExamplesOf(lead));
    }

    private Type typeOf(Offer offer, Origin origin) {
        Node schema = offer.schema();
        if (schema != null && holdsRawItems(offer)) {
            return offer.ofRequest() ? schemas.files().typeOfList(schema) : new Type.ListOf(ContentReader.BINARY);
        }
        return switch (offer.format()) {
            case JSON, FORM, MULTIPART, XML -> schema == null ? new Type.FreeForm() : schemas.typeOf(schema, origin);
            case TEXT ->
                contents.isPlainText(offer) && schema != null
                        ? schemas.nonNullTypeOf(schema, origin)
                        : ContentReader.STRING;
            case BINARY -> ContentReader.BINARY;
            case JSON_LINES ->
                new Type.StreamOf(
                        itemType(schema, new Type.FreeForm(), origin),
                        false,
                        offer.layout().kind() == StreamLayout.Kind.WATCH);
            case EVENTS -> throw new IllegalStateException("events have a layout as well as a type");
        };
    }

    /** The schema of a stream is that of one item, or of a list of them. A string stands for the raw text. */
    private Type itemType(@Nullable Node schema, Type otherwise, Origin origin) {
        if (schema == null || schemas.isScalar(schema) || schemas.isFreeForm(schema)) {
            return otherwise;
        }
        return schemas.nonNullTypeOf(schemas.itemOrSelf(schema), origin);
    }

    /** Whether the body is a list of parts that the schema gives no one type. */
    private boolean holdsRawItems(Offer offer) {
        Node schema = offer.schema();
        return offer.format() == Content.Format.MULTIPART
                && schema != null
                && schemas.isList(schema)
                && schemas.itemsOf(schema)
                        .map(item -> schemas.isFreeForm(item) || schemas.isRawPart(item))
                        .orElse(true);
    }

    /** A raw response that comes in several types is described by a range that holds them all. */
    private static String mediaTypeOf(Group group) {
        Offer lead = group.lead();
        List<String> types =
                group.offers().stream().map(Offer::essence).distinct().toList();
        if (lead.ofRequest() || !lead.isRaw() || types.size() < 2) {
            return lead.isJsonRange() ? ContentReader.JSON : lead.mediaType();
        }
        List<String> families = types.stream()
                .map(type -> type.replaceFirst("/.*", ""))
                .distinct()
                .toList();
        return families.size() == 1 ? families.get(0) + "/*" : "*/*";
    }

    private List<Representation> representations(Group group, StreamLayout layout) {
        Map<String, Representation> all = new LinkedHashMap<>();
        for (Offer offer : group.offers()) {
            List<Representation> own = offer.isJsonRange()
                    ? ofRange(offer, all.isEmpty())
                    : List.of(new Representation(
                            offer.mediaType(),
                            offer.format(),
                            encodings.of(offer),
                            xmlOf(offer),
                            layout,
                            lengthsOf(offer, group.lead())));
            own.forEach(each -> all.putIfAbsent(MediaTypes.essence(each.mediaType()), each));
        }
        return List.copyOf(all.values());
    }

    /** Plain text that leads its group has them in its type. */
    private List<Constraint.Size> lengthsOf(Offer offer, Offer lead) {
        boolean isTyped = offer.equals(lead) && offer.format() == Content.Format.TEXT && contents.isPlainText(offer);
        return offer.ofRequest() && offer.isRaw() && lead.isRaw() && !isTyped
                ? schemas.files().lengthsOf(offer.schema())
                : List.of();
    }

    private Xml xmlOf(Offer offer) {
        Node schema = offer.schema();
        return schema != null && offer.format() == Content.Format.XML
                ? schemas.metaOf(schema).xml()
                : Xml.NONE;
    }

    /** Under a range a model is JSON, but bytes and text are themselves. */
    private List<Representation> ofRange(Offer offer, boolean isFirst) {
        Node schema = offer.schema();
        String range = offer.mediaType();
        Representation json = new Representation(ContentReader.JSON, Content.Format.JSON);
        if (schema != null && !MediaTypes.isJson(range) && schemas.isBase64(schemas.itemOrSelf(schema))) {
            return List.of(new Representation(range, Content.Format.BINARY), json);
        } else if (schema != null && range.startsWith("*/*") && schemas.isString(schema)) {
            return List.of(json, new Representation(range, Content.Format.TEXT));
        }
        List<Representation> own = new ArrayList<>(isFirst ? List.of(json) : List.of());
        if (offer.ofRequest()) {
            own.add(new Representation(range, Content.Format.JSON));
        }
        return own;
    }
}
