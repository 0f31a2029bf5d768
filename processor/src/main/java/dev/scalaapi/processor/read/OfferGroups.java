package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.ContentReader.Offer;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the media types of a body by the value that they carry. Those of one value share a method, and each further
 * value gets a variant of it.
 *
 * <p>An offer comes as edition 1 types it. Edition 2 and all variants refine that, as with the parts of
 * {@code multipart/related}. In edition 1 the operation's own method cannot change, so the client alone gets a variant.
 */
final class OfferGroups {
    private static final Pattern SERIALIZATION = Pattern.compile("yaml|cbor|protobuf|msgpack|smile|bson|octet-stream");
    private static final String RAW = "raw";

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final ContentReader contents;
    private final EncodingReader encodings;
    private final boolean ofRequest;

    /**
     * The offers that carry one value. The first gives its type.
     *
     * @param words empty for a group of the operation's own method
     * @param rawTypes notations of the value that no codec reads
     */
    record Group(String words, boolean clientOnly, List<Offer> offers, List<String> rawTypes) {
        private Group(String words, boolean clientOnly, Offer lead) {
            this(words, clientOnly, new ArrayList<>(List.of(lead)), new ArrayList<>());
        }

        Offer lead() {
            return offers.get(0);
        }
    }

    OfferGroups(SpecContext spec, ContentReader contents, EncodingReader encodings, boolean ofRequest) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.contents = contents;
        this.encodings = encodings;
        this.ofRequest = ofRequest;
    }

    /** {@code leads} are those of the offers that the operation's own method is for. Their groups come first. */
    List<Group> of(List<Offer> offers, List<Offer> leads) {
        boolean refinesAll = spec.edition().typesEveryBody();
        List<Group> groups = new ArrayList<>();
        leads.forEach(lead -> groups.add(new Group("", false, refinesAll ? refined(lead) : lead)));
        List<Offer> others = new ArrayList<>(offers);
        others.removeIf(
                offer -> leads.stream().anyMatch(lead -> lead.mediaType().equals(offer.mediaType())));
        others.sort(contents.bestFirst());
        List<Offer> unrefined = new ArrayList<>(refinesAll ? List.of() : leads);
        for (Offer offer : others) {
            if (!refinesAll && join(offer, groups.subList(0, leads.size()))) {
                unrefined.add(offer);
            } else {
                place(refined(offer), false, groups);
            }
        }
        unrefined.stream().map(this::refined).filter(Offer::isRefined).forEach(offer -> place(offer, true, groups));
        return groups;
    }

    private void place(Offer offer, boolean clientOnly, List<Group> groups) {
        Group usual = groups.get(0);
        boolean isText = offer.format() == Content.Format.TEXT;
        boolean lacksCodec = (isText || offer.format() == Content.Format.BINARY) && isStructured(offer.schema());
        if (join(
                offer,
                groups.stream()
                        .filter(group -> group.clientOnly() == clientOnly)
                        .toList())) {
            return;

        } else if (lacksCodec
                && spec.swagger()
                && SERIALIZATION.matcher(offer.essence()).find()) {
            // 2.0 lists these for all its bodies alike, and a method for each would multiply a large client.
            if (ofRequest) {
                add(RAW, false, offer.as(Content.Format.BINARY), groups);
            } else {
                usual.rawTypes().add(offer.mediaType());
            }
        } else {
            boolean hasParts = clientOnly && offer.format() == Content.Format.MULTIPART;
            add(hasParts ? "parts" : VariantWords.of(offer), clientOnly, offer, groups);
        }
    }

    private void add(String words, boolean clientOnly, Offer offer, List<Group> groups) {
        Group namesake = groups.stream()
                .filter(group -> group.words().equals(words))
                .findFirst()
                .orElse(null);
        if (namesake == null) {
            groups.add(new Group(words, clientOnly, offer));
        } else if (namesake.lead().format() == offer.format() && carriesSameRaw(namesake.lead(), offer)) {
            namesake.offers().add(offer);
        } else {
            String full = VariantWords.inFull(offer);
            add(words.length() < full.length() ? full : words + " other", clientOnly, offer, groups);
        }
    }

    /** Adds the offer to the first of the groups that has its value. */
    private boolean join(Offer offer, List<Group> groups) {
        for (Group group : groups) {
            Offer joined = joined(group, offer);
            if (joined != null) {
                return group.offers().add(joined);
            }
        }
        return false;
    }

    /** The offer in the format in which it carries the group's value, or null if it has another. */
    private @Nullable Offer joined(Group group, Offer offer) {
        Offer lead = group.lead();
        if (!isTyped(lead)) {
            // Text or files in two types differ in content, so only the operation's own method has several.
            return group.words().isEmpty() && lead.format() == offer.format() && carriesSameRaw(lead, offer)
                    ? offer
                    : null;
        } else if (!isSameSchema(lead, offer) || lead.isMergePatch() != offer.isMergePatch()) {
            return null;
        } else if (offer.essence().equals("text/plain")
                && offer.schema() != null
                && lead.format() == Content.Format.JSON) {
            // ASP.NET lists plain text for every model, and means JSON.
            return contents.isPlainText(offer) ? offer : offer.as(Content.Format.JSON);
        }
        boolean needsParts =
                offer.format() == Content.Format.MULTIPART && (hasFiles(offer) || hasHeaderArguments(offer));
        boolean isFlat = ofRequest && lead.isForm() && lead.schema() != null && schemas.isPlainObject(lead.schema());
        boolean fits =
                needsParts ? lead.format() == Content.Format.MULTIPART : isFlat ? offer.isForm() : isTyped(offer);
        return fits ? offer : null;
    }

    private boolean carriesSameRaw(Offer lead, Offer offer) {
        Node schema = lead.schema();
        return switch (lead.format()) {
            case BINARY -> true;
            case TEXT ->
                schema == null || !contents.isPlainText(lead) || schemas.isString(schema) || isSameSchema(lead, offer);
            case JSON_LINES, EVENTS -> isSameSchema(lead, offer);
            default -> false;
        };
    }

    private static boolean isTyped(Offer offer) {
        return offer.format() == Content.Format.JSON || offer.format() == Content.Format.XML || offer.isForm();
    }

    private boolean isStructured(@Nullable Node schema) {
        return schema != null && !schemas.isScalar(schema) && !schemas.isBinary(schema);
    }

    private static boolean isSameSchema(Offer one, Offer other) {
        return one.schema() == null
                || other.schema() == null
                || Nodes.same(one.schema(), other.schema())
                || withoutXml(one.schema())
                        .toJson()
                        .equals(withoutXml(other.schema()).toJson());
    }

    /** The root of a document, and its items, often have their names in the schema for XML alone. */
    private static Node withoutXml(Node schema) {
        Map<String, Node> members = new LinkedHashMap<>(schema.members());
        members.remove("xml");
        members.computeIfPresent("items", (key, items) -> withoutXml(items));
        return schema instanceof Node.Mapping ? new Node.Mapping(members, schema.location()) : schema;
    }

    boolean hasFiles(Offer offer) {
        return offer.format() == Content.Format.MULTIPART
                && offer.schema() != null
                && schemas.propertySchemas(offer.schema()).values().stream()
                        .map(schema -> schemas.itemsOf(schema).orElse(schema))
                        .anyMatch(schema -> schemas.isBinary(schema) || schemas.isRawPart(schema));
    }

    private boolean hasHeaderArguments(Offer offer) {
        return ofRequest
                && offer.isRefined()
                && !encodings.variableHeaders(offer).isEmpty();
    }

    /** A string, or a schema that says nothing, stands for the document as text. */
    private boolean describesXml(Node schema) {
        return !schemas.isFreeForm(schema)
                && !schemas.isBareObject(schema)
                && (!schemas.isString(schema)
                        || !schemas.metaOf(schema).xml().name().isEmpty());
    }

    /** The offer with all the type that it can have. */
    private Offer refined(Offer offer) {
        Node schema = offer.schema();
        String type = offer.essence();
        if (schema != null && offer.format() == Content.Format.TEXT && offer.isXml()) {
            return describesXml(schema) ? offer.refinedAs(Content.Format.XML) : offer;
        } else if (schema == null || !isStructured(schema) || schemas.isFreeForm(schema)) {
            return offer;
        } else if (offer.format() == Content.Format.MULTIPART) {
            return encodings.variableHeaders(offer).isEmpty() ? offer : offer.refinedAs(offer.format());
        } else if (offer.format() == Content.Format.JSON) {
            boolean isPatch = ofRequest
                    && type.endsWith("merge-patch+json")
                    && schemas.isObject(schema)
                    && !schemas.isBareObject(schema);
            return isPatch ? offer.refinedAs(offer.format()) : offer;
        } else if (offer.format() != Content.Format.BINARY || (schemas.isList(schema) && type.contains("form"))) {
            return offer;
        } else if (type.startsWith("multipart/") && !type.contains("*") && !schemas.isBareObject(schema)) {
            return offer.refinedAs(Content.Format.MULTIPART);
        }
        return type.equals("application/x-www-form-urlencoded") ? offer.refinedAs(Content.Format.FORM) : offer;
    }
}
