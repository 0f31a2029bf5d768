package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.SpecPatterns;
import dev.scalaapi.processor.report.OptionalChecks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The types of a list's items and of undeclared properties: one for all, and the one that each place must have. */
final class PlacedTypes {
    private final TypeResolver types;

    PlacedTypes(TypeResolver types) {
        this.types = types;
    }

    Type itemOf(FlatSchema list, UseSite site) {
        Type shared = types.typeOfAll(types.additional.itemSchemas(list), site);
        Node tuple = AdditionalSchemas.tupleOf(list);
        if (tuple == null) {
            return shared;
        }
        warnOfOthers(tuplesOf(list), tuple, "tuple");
        // Equal schemas are one branch of the shared type, which the first stands for.
        Map<String, Node> firstOfKind = new HashMap<>();
        List<Type> positions = new ArrayList<>();
        for (Node item : tuple.items()) {
            positions.add(typeOf(firstOfKind.computeIfAbsent(item.toJson(), unused -> item), site));
        }
        Node rest = AdditionalSchemas.restOf(list);
        Type otherwise = rest instanceof Node.Mapping && !Keywords.isFalse(rest)
                ? typeOf(firstOfKind.getOrDefault(rest.toJson(), rest), site)
                : null;
        return placed(shared, new Constraint.Placed(positions, List.of(), otherwise, Keywords.isFalse(rest)));
    }

    private static List<Node> tuplesOf(FlatSchema list) {
        List<Node> all = new ArrayList<>(list.all("prefixItems"));
        list.all("items").stream()
                .filter(each -> !each.equals(AdditionalSchemas.restOf(list)))
                .forEach(all::add);
        return all;
    }

    /** Whether the type of a list follows only one of several tuples. */
    static boolean hasRivalTuples(FlatSchema list) {
        // Without a tuple beside it, "items" is for the first positions too.
        return AdditionalSchemas.tupleOf(list) != null
                && (differ(tuplesOf(list))
                        || list.parts().stream()
                                .anyMatch(part -> part.get("items") instanceof Node.Mapping items
                                        && !KeywordCheck.isEmptySchema(items)
                                        && part.get("prefixItems") == null));
    }

    /** Whether the type of an object leaves some key patterns unchecked, for all keys or for a named property. */
    static boolean hasRivalPatterns(FlatSchema object) {
        Node patterns = object.last("patternProperties");
        List<String> names = namesOf(object);
        return differ(object.all("patternProperties"))
                || (patterns != null
                        && patterns.members().keySet().stream()
                                .flatMap(pattern -> SpecPatterns.toJava(pattern).stream())
                                .map(Pattern::compile)
                                .anyMatch(
                                        pattern -> names.stream().anyMatch(name -> SpecPatterns.finds(pattern, name))));
    }

    private static boolean differ(List<Node> schemas) {
        return schemas.size() > 1
                && schemas.stream().map(Node::toJson).distinct().count() > 1;
    }

    private static List<String> namesOf(FlatSchema object) {
        List<String> names = new ArrayList<>(object.properties().keySet());
        names.addAll(object.required().keySet());
        return names;
    }

    Type valueOf(FlatSchema object, UseSite site) {
        Type shared = types.typeOfAll(types.additional.valueSchemas(object), site);
        Node patterns = object.last("patternProperties");
        if (patterns == null || patterns.members().isEmpty()) {
            return shared;
        }
        warnOfOthers(object.all("patternProperties"), patterns, "patternProperties");
        List<String> regexes = new ArrayList<>();
        List<Type> values = new ArrayList<>();
        for (Map.Entry<String, Node> pattern : patterns.members().entrySet()) {
            Optional<String> regex = SpecPatterns.toJava(pattern.getKey());
            if (regex.isEmpty()) {
                types.warn(
                        pattern.getValue(),
                        "Java cannot compile this pattern, so any key may hold any type of the patternProperties");
                return shared;
            }
            warnOfNamedProperties(object, Pattern.compile(regex.get()), pattern.getValue());
            regexes.add(regex.get());
            values.add(typeOf(pattern.getValue(), site));
        }
        Node rest = AdditionalSchemas.takesAnyKey(patterns) ? null : types.additional.declared(object);
        Type otherwise = rest instanceof Node.Mapping && !Keywords.isFalse(rest) ? typeOf(rest, site) : null;
        return placed(shared, new Constraint.Placed(values, regexes, otherwise, Keywords.isFalse(rest)));
    }

    private static Type placed(Type shared, Constraint.Placed places) {
        boolean addsNothing = !places.closed() && places.allTypes().stream().allMatch(shared::equals);
        return addsNothing ? shared : TypeResolver.constrained(shared, List.of(places));
    }

    /** The name is provisional: an inline model is named after its branch of the shared type, if it has one. */
    private Type typeOf(Node schema, UseSite site) {
        Origin origin = site.origin() instanceof Origin.Nested nested
                ? new Origin.Nested(nested.owner(), nested.name() + " place")
                : new Origin.Referenced(site.origin().name() + " place");
        return types.typeOf(types.flatten(schema), UseSite.provisional(origin));
    }

    private void warnOfOthers(List<Node> all, Node used, String what) {
        for (Node other : all) {
            if (!other.toJson().equals(used.toJson())) {
                OptionalChecks.warn(
                        types.problems,
                        other.location(),
                        "the " + what
                                + " of another part of the schema replaces this: values are not checked against it");
            }
        }
    }

    private void warnOfNamedProperties(FlatSchema object, Pattern pattern, Node value) {
        FlatSchema demanded = types.flatten(value);
        Map<String, List<Node>> declared = object.properties();
        for (String name : namesOf(object)) {
            List<Node> own = declared.get(name);
            boolean repeats = own != null
                    && Keywords.onlyNamesType(demanded)
                    && types.combine(own).has("type")
                    && types.shapes.types(demanded).containsAll(types.shapes.types(types.combine(own)));
            if (SpecPatterns.finds(pattern, name) && !Keywords.saysNothing(demanded) && !repeats) {
                OptionalChecks.warn(
                        types.problems,
                        value.location(),
                        "\"" + name + "\" matches this pattern, but a named property is not checked against it");
            }
        }
    }
}
