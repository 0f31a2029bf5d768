package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code xml} object of a schema. */
final class XmlObjects {
    private XmlObjects() {}

    /** From the parts of a schema that are written in place. */
    static Xml of(Node schema, List<Node> parts, SpecVersion version) {
        return written(parts, version).asReference(version.isAtLeast(SpecVersion.OPENAPI_3_2) && isReference(schema));
    }

    /** A choice between a reference and null is one too. */
    private static boolean isReference(Node schema) {
        List<Node> branches = Nodes.items(schema, schema.get("oneOf") != null ? "oneOf" : "anyOf");
        return schema.get("$ref") != null
                || schema.get("$dynamicRef") != null
                || (branches.size() == 2
                        && branches.stream().anyMatch(each -> each.get("$ref") != null)
                        && branches.stream()
                                .anyMatch(each -> Nodes.text(each, "type").equals("null")));
    }

    private static Xml written(List<Node> parts, SpecVersion version) {
        Node items = FlatSchema.lastIn(parts, "items");
        Xml ofItems = items == null ? Xml.NONE : of(items, withAllOf(items), version);
        Xml inner = ofItems.equals(Xml.NONE) ? null : ofItems;
        Node tuple = items instanceof Node.Sequence ? items : FlatSchema.lastIn(parts, "prefixItems");
        List<Xml> positions = tuple == null
                ? List.of()
                : tuple.items().stream()
                        .map(item -> of(item, withAllOf(item), version))
                        .toList();
        Node xml = FlatSchema.lastIn(parts, "xml");
        if (xml == null) {
            return inner == null && positions.isEmpty() ? Xml.NONE : new Xml("", "", "", null, inner, positions);
        }
        return new Xml(
                Nodes.text(xml, "name"),
                Nodes.text(xml, "namespace"),
                Nodes.text(xml, "prefix"),
                nodeType(xml),
                inner,
                positions);
    }

    private static List<Node> withAllOf(Node schema) {
        List<Node> parts = new ArrayList<>(Nodes.items(schema, "allOf"));
        parts.add(schema);
        return parts;
    }

    private static Xml.@Nullable NodeType nodeType(Node xml) {
        return switch (Nodes.text(xml, "nodeType")) {
            case "element" -> Xml.NodeType.ELEMENT;
            case "attribute" -> Xml.NodeType.ATTRIBUTE;
            case "text" -> Xml.NodeType.TEXT;
            case "cdata" -> Xml.NodeType.CDATA;
            case "none" -> Xml.NodeType.NONE;
            default ->
                Nodes.isTrue(xml.get("attribute"))
                        ? Xml.NodeType.ATTRIBUTE
                        : Nodes.isTrue(xml.get("wrapped")) ? Xml.NodeType.ELEMENT : null;
        };
    }
}
