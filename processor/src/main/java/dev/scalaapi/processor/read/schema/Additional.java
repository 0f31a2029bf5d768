package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a schema says of undeclared properties, and of the items of a list. */
final class Additional {
    private static final Set<String> ANY_KEY = Set.of("", ".*", "^.*$", ".+", "^.+$", "^.*", ".");

    private final Problems problems;

    /** Made-up choices are kept, since models are known by the nodes that they come from. */
    private final IdentityHashMap<Node, Node> madeUp = new IdentityHashMap<>();

    Additional(Problems problems) {
        this.problems = problems;
    }

    static @Nullable Node declared(Schema schema) {
        Node additional = schema.last("additionalProperties");
        return additional != null ? additional : schema.last("unevaluatedProperties");
    }

    /** The schemas that undeclared properties must fit; none if they are not kept. */
    List<Node> valueSchemas(Schema schema) {
        Node additional = declared(schema);
        boolean forbidden = additional instanceof Node.Bool allowed && !allowed.value();
        Node patterns = schema.last("patternProperties");
        if (patterns == null || patterns.members().isEmpty()) {
            if (additional == null || forbidden) {
                return List.of();
            }
            List<Node> typed = schema.all("additionalProperties").stream()
                    .filter(Node.Mapping.class::isInstance)
                    .toList();
            return typed.isEmpty() ? List.of(additional) : typed;
        }
        List<Node> options = new ArrayList<>(patterns.members().values());
        if (!ANY_KEY.containsAll(patterns.members().keySet())) {
            problems.warning(
                    patterns.location(),
                    "the patterns of \"patternProperties\" are not checked: any key may hold any of its types");
            if (!forbidden) {
                options.add(additional != null ? additional : new Node.Mapping(Map.of(), patterns.location()));
            }
        }
        return List.of(anyOf(patterns, options));
    }

    /** The schemas that each item must fit. A tuple becomes a list of a choice. */
    List<Node> itemSchemas(Schema schema) {
        Node items = schema.last("items");
        Node tuple = items instanceof Node.Sequence ? items : schema.last("prefixItems");
        if (tuple == null || tuple.items().isEmpty()) {
            return schema.all("items").stream()
                    .filter(each -> !(each instanceof Node.Sequence))
                    .toList();
        }
        Map<String, Node> options = new LinkedHashMap<>();
        tuple.items().forEach(item -> options.putIfAbsent(item.toJson(), item));
        Node rest = items instanceof Node.Sequence ? schema.last("additionalItems") : items;
        if (rest instanceof Node.Mapping) {
            options.putIfAbsent(rest.toJson(), rest);
        }
        if (options.size() > 1) {
            problems.warning(
                    tuple.location(), "a tuple is read as a list of any of its types: positions are not checked");
        }
        return List.of(anyOf(tuple, List.copyOf(options.values())));
    }

    private Node anyOf(Node source, List<Node> options) {
        return madeUp.computeIfAbsent(
                source,
                unused -> new Node.Mapping(
                        Map.of("anyOf", new Node.Sequence(options, source.location())), source.location()));
    }
}
