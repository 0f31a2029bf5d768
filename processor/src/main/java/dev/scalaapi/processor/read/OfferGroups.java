package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the media types of a body by the value that they carry. Those of one value share a method, and each further
 * value gets a variant of it.
 */
public final class OfferGroups {
    private static final Pattern SERIALIZATION = Pattern.compile("yaml|cbor|protobuf|msgpack|smile|bson|octet-stream");

    private final SpecContext spec;
    private final SchemaReader schemas;
    private final ContentReader contents;
    private final FileOffers files;

    /**
     * The offers that carry one value. The first, its lead, gives the type.
     *
     * @param words for the media type, such as "csv"; empty for a group of the operation's own method
     * @param rawTypes notations of the value that no codec reads
     */
    public record Group(String words, List<Offer> offers, List<String> rawTypes) {
        private Group(String words, Offer lead) {
            this(words, new ArrayList<>(List.of(lead)), new ArrayList<>());
        }

        public Offer lead() {
            return offers.get(0);
        }

        public boolean isOwn() {
            return words.isEmpty();
        }

        public String bodyWords() {
            return isOwn() ? "" : "with " + words;
        }

        public String resultWords() {
            return isOwn() ? "" : "as " + words;
        }
    }

    OfferGroups(SpecContext spec, ContentReader contents) {
        this.spec = spec;
        this.schemas = spec.schemas();
        this.contents = contents;
        this.files = new FileOffers(spec);
    }

    /** The operation's own method sends the best offer, but files if it can, since JSON cannot carry them. */
    List<Group> ofRequest(List<Offer> listed) {
        List<Offer> offers = files.ofRequest(listed);
        Offer lead = offers.stream()
                .filter(offer -> offer.plainFormat() == Content.Format.MULTIPART && hasFiles(offer))
                .findFirst()
                .orElseGet(() -> Collections.min(offers, bestFirst()));
        return withLeads(List.of(lead), offers);
    }

    /** The operation's own method gets the best offer; for a success, also the files and streams beside it. */
    List<Group> ofResponse(List<Offer> listed, boolean success) {
        List<Offer> offers = success ? files.ofSuccess(listed) : files.ofFailure(listed);
        Offer best = Collections.min(offers, bestFirst());
        Map<Content.Format, Offer> leads = new LinkedHashMap<>(Map.of(best.plainFormat(), best));
        for (Offer offer : offers) {
            if (success && !spec.swagger() && isFileOrStream(offer)) {
                leads.putIfAbsent(offer.format(), offer);
            }
        }
        return withLeads(List.copyOf(leads.values()), offers);
    }

    private List<Group> withLeads(List<Offer> leads, List<Offer> offers) {
        List<Offer> others = new ArrayList<>(offers);
        leads.forEach(lead -> others.removeIf(offer -> offer.mediaType().equals(lead.mediaType())));
        others.sort(bestFirst());
        return spec.rules().groups(this, leads, others);
    }

    /** First the offers that keep most of the body's type, and of those the plainest. */
    private Comparator<Offer> bestFirst() {
        return Comparator.comparing(Offer::plainFormat).thenComparingInt(this::oddness);
    }

    private int oddness(Offer offer) {
        boolean isFalsePatch = offer.essence().equals("application/json-patch+json")
                && offer.schema() != null
                && !schemas.isList(offer.schema());
        return offer.mediaType().equals(ContentReader.JSON)
                ? 0
                : offer.essence().contains("*") || isFalsePatch ? 2 : 1;
    }

    /** A group of the operation's own method for each lead, and then the further groups that the others need. */
    public List<Group> group(List<Offer> leads, List<Offer> others) {
        List<Group> groups = new ArrayList<>();
        leads.forEach(lead -> groups.add(new Group("", lead)));
        others.forEach(offer -> place(offer, groups));
        return groups;
    }

    /** Adds the offer to the group that has its value, or to a new one. */
    public void place(Offer offer, List<Group> groups) {
        if (join(offer, groups)) {
            return;
        }
        // 2.0 lists these for all its bodies alike, and a method for each would multiply a large client.
        boolean isOtherNotation = spec.swagger()
                && offer.isRaw()
                && contents.isStructured(offer.schema())
                && SERIALIZATION.matcher(offer.essence()).find();
        if (!isOtherNotation) {
            add(VariantWords.of(offer), offer, groups);
        } else if (offer.ofRequest()) {
            add("raw", offer.as(Content.Format.BINARY), groups);
        } else {
            groups.get(0).rawTypes().add(offer.mediaType());
        }
    }

    /** Adds the offer under these words, or under longer ones if a group with another value has them. */
    public void add(String words, Offer offer, List<Group> groups) {
        Group namesake = groups.stream()
                .filter(group -> group.words().equals(words))
                .findFirst()
                .orElse(null);
        if (namesake == null) {
            groups.add(new Group(words, offer));
        } else if (carriesSameRaw(namesake.lead(), offer)) {
            namesake.offers().add(offer);
        } else {
            String full = VariantWords.inFull(offer);
            add(words.length() < full.length() ? full : words + " other", offer, groups);
        }
    }

    /** Adds the offer to the first of the groups that has its value, and tells whether there is one. */
    public boolean join(Offer offer, List<Group> groups) {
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
            return group.isOwn() && carriesSameRaw(lead, offer) ? offer : null;
        } else if (!isSameSchema(lead, offer) || lead.isMergePatch() != offer.isMergePatch()) {
            return null;
        } else if (offer.essence().equals("text/plain")
                && offer.schema() != null
                && lead.format() == Content.Format.JSON) {
            // ASP.NET lists plain text for every model, and means JSON.
            return contents.isPlainText(offer) ? offer : offer.as(Content.Format.JSON);
        } else if (offer.hasPartHeaders() || hasFiles(offer)) {
            return lead.format() == Content.Format.MULTIPART ? offer : null;
        }
        boolean takesFields =
                lead.ofRequest() && lead.isForm() && lead.schema() != null && schemas.isPlainObject(lead.schema());
        return (takesFields ? offer.isForm() : isTyped(offer)) ? offer : null;
    }

    private boolean carriesSameRaw(Offer lead, Offer offer) {
        Node schema = lead.schema();
        return lead.format() == offer.format()
                && switch (lead.format()) {
                    case BINARY -> true;
                    case TEXT ->
                        schema == null
                                || !contents.isPlainText(lead)
                                || schemas.isString(schema)
                                || isSameSchema(lead, offer);
                    case JSON_LINES, EVENTS -> isSameSchema(lead, offer);
                    default -> false;
                };
    }

    private static boolean isTyped(Offer offer) {
        return offer.format() == Content.Format.JSON || offer.format() == Content.Format.XML || offer.isForm();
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

    private boolean hasFiles(Offer offer) {
        return offer.format() == Content.Format.MULTIPART
                && offer.schema() != null
                && schemas.propertySchemas(offer.schema()).values().stream().anyMatch(schemas::holdsFiles);
    }

    private boolean isFileOrStream(Offer offer) {
        return offer.format() == Content.Format.EVENTS
                || offer.format() == Content.Format.JSON_LINES
                || (offer.schema() != null && schemas.isBinary(offer.schema()));
    }
}
