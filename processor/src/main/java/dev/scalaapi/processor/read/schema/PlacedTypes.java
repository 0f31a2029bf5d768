package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.SpecPatterns;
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
        List<Node> overruled = new ArrayList<>(list.all("prefixItems"));
        list.all("items").stream()
                .filter(each -> !each.equals(AdditionalSchemas.restOf(list)))
                .forEach(overruled::add);
        warnOfOthers(overruled, tuple, "tuple");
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
        Node rest = AdditionalSchemas.takesAnyKey(patterns) ? null : AdditionalSchemas.declared(object);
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
                types.warn(
                        other,
                        "the " + what
                                + " of another part of the schema replaces this: values are not checked against it");
            }
        }
    }

    private void warnOfNamedProperties(FlatSchema object, Pattern pattern, Node value) {
        FlatSchema demanded = types.flatten(value);
        Map<String, List<Node>> declared = object.properties();
        List<String> names = new ArrayList<>(declared.keySet());
        names.addAll(object.required().keySet());
        for (String name : names) {
            List<Node> own = declared.get(name);
            boolean repeats = own != null
                    && Keywords.onlyNamesType(demanded)
                    && types.combine(own).has("type")
                    && types.shapes.types(demanded).containsAll(types.shapes.types(types.combine(own)));
            if (SpecPatterns.finds(pattern, name) && !Keywords.saysNothing(demanded) && !repeats) {
                types.warn(
                        value, "\"" + name + "\" matches this pattern, but a named property is not checked against it");
            }
        }
    }
}
