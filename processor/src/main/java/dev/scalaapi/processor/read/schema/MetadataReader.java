package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Xml;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what a spec says about a thing besides its shape. */
public final class MetadataReader {
    private static final List<String> EXAMPLE_KEYWORDS = List.of("example", "x-example");

    private MetadataReader() {}

    /** For anything but a schema. */
    public static Meta of(Node node) {
        return new Meta(
                node.location(),
                Nodes.text(node, "description"),
                Nodes.isTrue(node.get("deprecated")),
                examples(node),
                extensions(List.of(node)),
                Xml.NONE);
    }

    /** The description is that of {@code info}, and the extensions are those of both. */
    public static Meta ofApi(Node root, Node info) {
        return new Meta(
                root.location(),
                Nodes.text(info, "description"),
                false,
                List.of(),
                extensions(List.of(root, info)),
                Xml.NONE);
    }

    /** For a tag or response, whose summary serves where it has no description. */
    public static Meta summarized(Node node) {
        Meta meta = of(node);
        return meta.description().isEmpty() ? meta.with(Nodes.text(node, "summary"), meta.examples()) : meta;
    }

    /** From the parts that are written in place: a schema does not take on the description of what it refers to. */
    static Meta of(FlatSchema schema, SpecVersion version) {
        List<Node> own = schema.own();
        Node description = FlatSchema.lastIn(own, "description");
        List<Node> examples = new ArrayList<>();
        for (int i = own.size() - 1; i >= 0; i--) {
            Node part = own.get(i);
            for (String keyword : EXAMPLE_KEYWORDS) {
                Node example = part.get(keyword);
                if (example != null) {
                    examples.add(example);
                }
            }
            examples.addAll(Nodes.items(part, "examples"));
        }
        return new Meta(
                schema.anchor().location(),
                Nodes.textOf(description != null ? description : FlatSchema.lastIn(own, "title")),
                Nodes.isTrue(FlatSchema.lastIn(own, "deprecated")),
                List.copyOf(examples),
                extensions(own),
                XmlObjects.of(schema.anchor(), own, version));
    }

    private static List<Node> examples(Node node) {
        Node example = node.get("example") != null ? node.get("example") : node.get("x-example");
        return example == null ? List.of() : List.of(example);
    }

    private static Map<String, Node> extensions(List<Node> nodes) {
        Map<String, Node> extensions = new LinkedHashMap<>();
        for (Node node : nodes) {
            node.members().forEach((key, value) -> {
                if (key.startsWith("x-")) {
                    extensions.put(key, value);
                }
            });
        }
        return extensions.isEmpty() ? Map.of() : Collections.unmodifiableMap(extensions);
    }
}
