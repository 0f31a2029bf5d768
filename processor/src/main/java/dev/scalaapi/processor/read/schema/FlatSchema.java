package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Schemas that all apply to one value, flattened: every {@code $ref} and {@code allOf} is followed. What is referred to
 * comes before what refers to it, so for a keyword that has one value the last part wins.
 *
 * @param anchor the node that stands for the whole in messages
 * @param own the parts that are written in place, and not reached by a reference
 * @param targets the nodes that references led to, the outermost first
 * @param choices the {@code oneOf}s and {@code anyOf}s that are still open
 * @param settled the lists of those that are not, because a branch has been taken
 * @param onlyType set for one branch of a type list
 */
record FlatSchema(
        Node anchor,
        List<Node> parts,
        List<Node> own,
        List<Node> targets,
        List<SchemaChoice> choices,
        List<Node> settled,
        @Nullable String onlyType) {

    @Nullable
    Node last(String keyword) {
        return lastIn(parts, keyword);
    }

    static @Nullable Node lastIn(List<Node> nodes, String keyword) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node value = nodes.get(i).get(keyword);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    List<Node> all(String keyword) {
        List<Node> values = new ArrayList<>(1);
        for (Node part : parts) {
            Node value = part.get(keyword);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    boolean has(String keyword) {
        return last(keyword) != null;
    }

    boolean isTrue(String keyword) {
        return Nodes.isTrue(last(keyword));
    }

    String text(String keyword) {
        return Nodes.textOf(last(keyword));
    }

    boolean includes(Node part) {
        return Nodes.containsSame(parts, part);
    }

    /** The schemas of each property, in declared order. */
    Map<String, List<Node>> properties() {
        Map<String, List<Node>> properties = new LinkedHashMap<>();
        for (Node declared : all("properties")) {
            declared.members().forEach((name, schema) -> {
                // Extensions stray in here, and only their values tell them from properties.
                if (schema instanceof Node.Mapping || !name.startsWith("x-")) {
                    properties
                            .computeIfAbsent(name, unused -> new ArrayList<>(1))
                            .add(schema);
                }
            });
        }
        return properties;
    }

    /** The names of the required properties, each with the place that asks for it. */
    Map<String, Node> required() {
        Map<String, Node> names = new LinkedHashMap<>();
        for (Node list : all("required")) {
            list.items().forEach(name -> names.putIfAbsent(Nodes.textOf(name), name));
        }
        return names;
    }

    FlatSchema withPart(Node part) {
        List<Node> more = new ArrayList<>(parts);
        more.add(part);
        return new FlatSchema(anchor, more, own, targets, choices, settled, onlyType);
    }

    FlatSchema withOnlyType(String type) {
        return new FlatSchema(anchor, parts, own, List.of(), choices, settled, type);
    }

    /** What is left when these choices are no longer open. */
    FlatSchema settling(List<SchemaChoice> done) {
        List<SchemaChoice> open = new ArrayList<>(choices);
        open.removeAll(done);
        List<Node> nowSettled = new ArrayList<>(settled);
        done.forEach(choice -> nowSettled.add(choice.list));
        return new FlatSchema(anchor, parts, own, List.of(), open, nowSettled, onlyType);
    }
}
