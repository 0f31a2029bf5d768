package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.settings.Edition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a schema says of undeclared properties, and of the items of a list. */
final class AdditionalSchemas {
    private static final Set<String> ANY_KEY = Set.of("", ".*", "^.*$", ".+", "^.+$", "^.*", ".");

    /** A model is identified by its node, so each made-up {@code anyOf} must be the same node every time. */
    private final IdentityHashMap<Node, Map<Integer, Node>> madeUp = new IdentityHashMap<>();

    private final Subschemas subschemas;
    private final boolean isJsonSchema;
    private final Edition edition;

    AdditionalSchemas(Subschemas subschemas, SchemaOptions options, Edition edition) {
        this.isJsonSchema = options.isJsonSchema();
        this.subschemas = subschemas;
        this.edition = edition;
    }

    /** Whether a model has no room for what this schema describes. Older editions have room for {@code not: {}}. */
    static boolean leavesNoRoom(@Nullable Node schema, Edition edition) {
        return Keywords.isFalse(schema) && (schema instanceof Node.Bool || edition.retypesDialects());
    }

    static boolean takesAnyKey(Node patterns) {
        return ANY_KEY.containsAll(patterns.members().keySet());
    }

    /** The schemas of a list's first items, if it has such. */
    static @Nullable Node tupleOf(FlatSchema schema) {
        Node items = schema.last("items");
        Node tuple = items instanceof Node.Sequence ? items : schema.last("prefixItems");
        return tuple == null || tuple.items().isEmpty() ? null : tuple;
    }

    /** The schema of the items after those of a tuple. */
    static @Nullable Node restOf(FlatSchema tuple) {
        Node items = tuple.last("items");
        return items instanceof Node.Sequence ? tuple.last("additionalItems") : items;
    }

    @Nullable
    Node declared(FlatSchema schema) {
        Node outermost = edition.followsSeals() ? schema.last("unevaluatedProperties") : null;
        if (outermost != null && !schema.has("additionalProperties")) {
            for (Node part : schema.parts()) {
                Node seal = part.get("unevaluatedProperties");
                if (seal != null && Nodes.same(seal, outermost) && letsOthersPass(part)) {
                    return new Node.Bool(true, seal.location());
                }
            }
        }
        List<Node> all =
                schema.all(schema.has("additionalProperties") ? "additionalProperties" : "unevaluatedProperties");
        Node last = all.isEmpty() ? null : all.get(all.size() - 1);
        // TypeSpec seals even a model that extends a map, whose entries it still takes.
        return last instanceof Node.Mapping && Keywords.isFalse(last)
                ? all.stream()
                        .filter(each -> !Keywords.isFalse(each))
                        .reduce((earlier, later) -> later)
                        .orElse(last)
                : last;
    }

    /** Whether a condition, or a part that takes anything, evaluates properties before the seal sees them. */
    private boolean letsOthersPass(Node sealed) {
        return subschemas.evaluatesByCondition(sealed)
                || subschemas.unconditional(sealed).stream()
                        .anyMatch(inner ->
                                !Nodes.same(inner, sealed) && Nodes.isTrue(inner.get("unevaluatedProperties")));
    }

    /** The schemas that undeclared properties must fit; none if they are not kept. */
    List<Node> valueSchemas(FlatSchema schema) {
        Node additional = declared(schema);
        boolean forbidden = leavesNoRoom(additional, edition);
        Node patterns = schema.last("patternProperties");
        if (patterns == null || patterns.members().isEmpty()) {
            if (additional == null || forbidden) {
                return List.of();
            }
            List<Node> typed = schema.all("additionalProperties").stream()
                    .filter(each ->
                            each instanceof Node.Mapping && Keywords.isFalse(each) == Keywords.isFalse(additional))
                    .toList();
            // Older editions took the type from the seal, which says nothing of it.
            boolean isUntyped = !edition.retypesDialects()
                    && !schema.has("additionalProperties")
                    && Keywords.isFalse(schema.last("unevaluatedProperties"))
                    && !Keywords.isFalse(additional);
            return !typed.isEmpty()
                    ? typed
                    : List.of(isUntyped ? new Node.Bool(true, additional.location()) : additional);
        }
        List<Node> options = new ArrayList<>(patterns.members().values());
        if (!takesAnyKey(patterns) && !forbidden) {
            options.add(additional != null ? additional : new Node.Mapping(Map.of(), patterns.location()));
        }
        return List.of(anyOf(patterns, options));
    }

    /** The schemas that each item must fit. A tuple becomes a list of a choice. */
    List<Node> itemSchemas(FlatSchema schema) {
        Node tuple = tupleOf(schema);
        if (tuple == null) {
            return schema.all("items").stream()
                    .filter(each -> !(each instanceof Node.Sequence))
                    .toList();
        }
        Map<String, Node> options = new LinkedHashMap<>();
        tuple.items().forEach(item -> options.putIfAbsent(item.toJson(), item));
        Node rest = restOf(schema);
        if (rest instanceof Node.Mapping && !leavesNoRoom(rest, edition)) {
            options.putIfAbsent(rest.toJson(), rest);
        } else if (edition.followsSeals()
                && !Keywords.isFalse(rest)
                && !endsWith(tuple, schema)
                && (isJsonSchema || schema.has("prefixItems"))) {
            // Before 3.1, specs write a list of "items" for a choice among them.
            options.putIfAbsent("{}", new Node.Mapping(Map.of(), tuple.location()));
        }

        return List.of(anyOf(tuple, List.copyOf(options.values())));
    }

    /** Whether the list can have no items beyond those of this tuple. */
    private boolean endsWith(Node tuple, FlatSchema list) {
        BigDecimal size = BigDecimal.valueOf(tuple.items().size());
        return list.all("maxItems").stream()
                        .anyMatch(most -> most instanceof Node.Numeral bound
                                && bound.value().compareTo(size) <= 0)
                || list.parts().stream()
                        .anyMatch(part -> Keywords.isFalse(part.get("unevaluatedItems"))
                                && subschemas.evaluating(part).stream().allMatch(inner -> addsNoItems(inner, tuple)));
    }

    private static boolean addsNoItems(Node inner, Node tuple) {
        return Stream.of("prefixItems", "items", "contains", "unevaluatedItems")
                .map(inner::get)
                .allMatch(value -> value == null || Nodes.same(value, tuple) || Keywords.isFalse(value));
    }

    private Node anyOf(Node source, List<Node> options) {
        return madeUp.computeIfAbsent(source, unused -> new HashMap<>())
                .computeIfAbsent(
                        edition.followsSeals() ? options.size() : 0,
                        unused -> new Node.Mapping(
                                Map.of("anyOf", new Node.Sequence(options, source.location())), source.location()));
    }
}
