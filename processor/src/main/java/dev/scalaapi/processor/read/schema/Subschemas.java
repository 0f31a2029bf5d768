package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the schemas that may apply to the same value as a given one, also those that flattening leaves alone. */
final class Subschemas {
    private static final List<String> ALWAYS = List.of("allOf");

    /** Each branch of a oneOf is a model of its own, in which it always applies. */
    private static final List<String> IN_ONE_MODEL = List.of("allOf", "oneOf");

    private static final List<String> EVALUATING =
            List.of("allOf", "oneOf", "anyOf", "if", "then", "else", "dependentSchemas", "dependencies");
    private static final List<String> ALL =
            List.of("allOf", "oneOf", "anyOf", "if", "then", "else", "dependentSchemas", "dependencies", "not");
    private static final List<String> ON_ANY_NAME =
            List.of("patternProperties", "additionalProperties", "unevaluatedProperties");

    private final SchemaFlattener flattener;

    Subschemas(SchemaFlattener flattener) {
        this.flattener = flattener;
    }

    /** The schema, and those that apply whenever it does. */
    List<Node> unconditional(Node schema) {
        return reached(List.of(schema), ALWAYS);
    }

    /** The schema, and those whose properties and items count as evaluated for it. */
    List<Node> evaluating(Node schema) {
        return reached(List.of(schema), EVALUATING);
    }

    List<Node> all(List<Node> schemas) {
        return reached(schemas, ALL);
    }

    /** Whether it depends on the value which properties the schema evaluates, so that no list of names can stand for that. */
    boolean evaluatesByCondition(Node schema) {
        List<Node> certain = reached(List.of(schema), IN_ONE_MODEL);
        Set<String> names = new HashSet<>();
        unconditional(schema)
                .forEach(part -> names.addAll(Nodes.members(part, "properties").keySet()));
        return evaluating(schema).stream()
                .anyMatch(part -> !Nodes.containsSame(certain, part) && evaluatesOthers(part, names::contains));
    }

    static boolean evaluatesOthers(Node part, Predicate<String> isKnown) {
        return !Nodes.members(part, "properties").keySet().stream().allMatch(isKnown)
                || ON_ANY_NAME.stream().map(part::get).anyMatch(value -> value != null && !Keywords.isFalse(value));
    }

    private List<Node> reached(List<Node> roots, List<String> keywords) {
        Set<Node> seen = Nodes.identitySet();
        List<Node> found = new ArrayList<>();
        List<Node> pending = new ArrayList<>(roots);
        for (int i = 0; i < pending.size(); i++) {
            Node schema = pending.get(i);
            if (schema instanceof Node.Mapping && seen.add(schema)) {
                found.add(schema);
                flattener.optionalTarget(schema, Map.of()).ifPresent(pending::add);
                for (String keyword : keywords) {
                    Node value = schema.get(keyword);
                    if (value instanceof Node.Sequence) {
                        pending.addAll(value.items());
                    } else if (value != null) {
                        pending.addAll(
                                keyword.startsWith("dependen") ? value.members().values() : List.of(value));
                    }
                }
            }
        }
        return found;
    }
}
