package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Representation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.read.ContentReader.Offer;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes one {@link Content} of the offers that carry one value. */
final class OfferMerger {
    private final SchemaReader schemas;
    private final ContentReader contents;
    private final EncodingReader encodings;

    OfferMerger(SpecContext spec, ContentReader contents, EncodingReader encodings) {
        this.schemas = spec.schemas();
        this.contents = contents;
        this.encodings = encodings;
    }

    /** For a form whose fields are parameters. */
    Content untyped(OfferGroups.Group group) {
        Offer lead = group.lead();
        return new Content(
                lead.mediaType(), lead.format(), null, lead.examples(), representations(group, true), List.of());
    }

    Content typed(OfferGroups.Group group, Origin origin, boolean ofRequest) {
        Offer lead = group.lead();
        Content content = contents.content(holdsRawItems(lead) ? lead.as(Content.Format.BINARY) : lead, origin);
        Type type = Objects.requireNonNull(content.type());
        return new Content(
                ofRequest ? content.mediaType() : acceptedType(content, group),
                lead.format(),
                lead.isMergePatch() ? schemas.patchOf(type) : holdsRawItems(lead) ? new Type.ListOf(type) : type,
                content.examples(),
                representations(group, ofRequest),
                List.copyOf(group.rawTypes()),
                contents.namedExamplesOf(lead));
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

    /** Raw content that comes in several types is described by a range that holds them all. */
    private static String acceptedType(Content content, OfferGroups.Group group) {
        List<String> types =
                group.offers().stream().map(Offer::essence).distinct().toList();
        boolean isRaw =
                group.lead().format() == Content.Format.BINARY || group.lead().format() == Content.Format.TEXT;
        if (!isRaw || types.size() < 2) {
            return content.mediaType();
        }
        List<String> families = types.stream()
                .map(type -> type.replaceFirst("/.*", ""))
                .distinct()
                .toList();
        return families.size() == 1 ? families.get(0) + "/*" : "*/*";
    }

    private List<Representation> representations(OfferGroups.Group group, boolean ofRequest) {
        Map<String, Representation> all = new LinkedHashMap<>();
        for (Offer offer : group.offers()) {
            boolean isRange =
                    offer.format() == Content.Format.JSON && offer.mediaType().contains("*");
            List<Representation> own = isRange
                    ? ofRange(offer, ofRequest, all.isEmpty())
                    : List.of(new Representation(offer.mediaType(), offer.format(), encodings.of(offer), xmlOf(offer)));
            own.forEach(each -> all.putIfAbsent(ContentReader.essence(each.mediaType()), each));
        }
        return List.copyOf(all.values());
    }

    private Xml xmlOf(Offer offer) {
        Node schema = offer.schema();
        return schema != null && offer.format() == Content.Format.XML
                ? schemas.metaOf(schema).xml()
                : Xml.NONE;
    }

    /** Specs derived from code put every body under a range. A model is then JSON, but bytes and text are themselves. */
    private List<Representation> ofRange(Offer offer, boolean ofRequest, boolean isFirst) {
        Node schema = offer.schema();
        String range = offer.mediaType();
        Representation json = new Representation(ContentReader.JSON, Content.Format.JSON);
        if (schema != null
                && !MediaTypes.isJson(range)
                && schemas.isBase64(schemas.itemsOf(schema).orElse(schema))) {
            return List.of(new Representation(range, Content.Format.BINARY), json);
        } else if (schema != null && range.startsWith("*/*") && schemas.isString(schema)) {
            return List.of(json, new Representation(range, Content.Format.TEXT));
        }
        List<Representation> own = new ArrayList<>(isFirst ? List.of(json) : List.of());
        if (ofRequest) {
            own.add(new Representation(range, Content.Format.JSON));
        }
        return own;
    }
}
