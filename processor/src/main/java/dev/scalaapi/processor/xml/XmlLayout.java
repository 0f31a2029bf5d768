package dev.scalaapi.processor.xml;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Xml.NodeType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a document, with all defaults applied.
 *
 * @param items of a list that is no tuple, or the values of a map
 * @param contentKey of the {@link Content} of an object, a union or a tuple; else empty
 * @param tag a discriminator that the union adds to this branch, and its value
 * @param held for an element that only wraps the value's own node, that node
 * @param formerName that of the property, if only since OpenAPI 3.2 the node has another; else empty
 */
public record XmlLayout(
        NodeType kind,
        Name name,
        @Nullable XmlLayout items,
        String contentKey,
        Map.@Nullable Entry<String, String> tag,
        @Nullable XmlLayout held,
        String formerName) {

    XmlLayout(NodeType kind, Name name, @Nullable XmlLayout items, String contentKey) {
        this(kind, name, items, contentKey, null, null, "");
    }

    /**
     * The name of an element or attribute. What it lacks is empty.
     *
     * @param isMadeUp whether the spec implies none
     */
    public record Name(String local, String prefix, String namespace, boolean isMadeUp) {
        public static Name plain(String local) {
            return new Name(local, "", "", false);
        }
    }

    /**
     * What a model holds. It stands apart, since a model may be in many places, and in itself.
     *
     * @param others the items after the positions of a tuple, or the undeclared properties
     */
    public record Content(
            Map<String, XmlLayout> members,
            List<XmlLayout> branches,
            List<XmlLayout> positions,
            @Nullable XmlLayout others) {

        /** As the runtime reads it, which needs no word of a property that is a plain element. */
        public String toJson() {
            Map<String, Node> unusual = new LinkedHashMap<>();
            members.forEach((property, member) -> {
                if (!member.equals(element(property))) {
                    unusual.put(property, member.toNode());
                }
            });
            Map<String, Node> json = new LinkedHashMap<>();
            json.put("members", new Node.Mapping(unusual, Location.NONE));
            json.put("branches", listOf(branches));
            json.put("positions", listOf(positions));
            json.values().removeIf(all -> all.members().isEmpty() && all.items().isEmpty());
            if (others != null) {
                json.put("items", others.toNode());
            }
            return new Node.Mapping(json, Location.NONE).toJson();
        }

        private static Node listOf(List<XmlLayout> layouts) {
            return new Node.Sequence(layouts.stream().map(XmlLayout::toNode).toList(), Location.NONE);
        }
    }

    public static XmlLayout element(String name) {
        return new XmlLayout(NodeType.ELEMENT, Name.plain(name), null, "");
    }

    XmlLayout tagged(String discriminator, String value) {
        return held != null
                ? holding(held.tagged(discriminator, value))
                : new XmlLayout(kind, name, items, contentKey, Map.entry(discriminator, value), null, formerName);
    }

    XmlLayout holding(XmlLayout node) {
        return new XmlLayout(kind, name, items, contentKey, tag, node, formerName);
    }

    XmlLayout formerly(String other) {
        return new XmlLayout(kind, name, items, contentKey, tag, held, other);
    }

    /** The node that stands in the parent, which for a list without a wrapper is that of an item. */
    XmlLayout visible() {
        return kind == NodeType.NONE && items != null ? items : this;
    }

    XmlLayout withoutFormerName() {
        return new XmlLayout(kind, name, items == null ? null : items.withoutFormerName(), contentKey, tag, held, "");
    }

    public boolean isNamed() {
        return kind == NodeType.ELEMENT || kind == NodeType.ATTRIBUTE;
    }

    /** As the runtime reads it. */
    public String toJson() {
        return toNode().toJson();
    }

    private Node toNode() {
        Map<String, Node> json = new LinkedHashMap<>();
        put(json, "as", kind == NodeType.ELEMENT ? "" : kind.name().toLowerCase(Locale.ROOT));
        put(json, "name", name.local());
        put(json, "formerly", formerName);
        put(json, "prefix", name.prefix());
        put(json, "namespace", name.namespace());
        if (name.isMadeUp()) {
            json.put("madeUp", new Node.Bool(true, Location.NONE));
        }
        put(json, "of", contentKey);
        if (items != null) {
            json.put("items", items.toNode());
        }
        if (held != null) {
            json.put("holds", held.toNode());
        }
        if (tag != null) {
            put(json, "tagName", tag.getKey());
            put(json, "tagValue", tag.getValue());
        }
        return new Node.Mapping(json, Location.NONE);
    }

    private static void put(Map<String, Node> json, String key, String text) {
        if (!text.isEmpty()) {
            json.put(key, new Node.Text(text, Location.NONE));
        }
    }
}
