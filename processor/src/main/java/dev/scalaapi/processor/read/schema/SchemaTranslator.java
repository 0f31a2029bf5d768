package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.locate.Checksum;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.values.SpecPatterns;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes schemas of any OpenAPI version in the one dialect of the runtime's {@code SchemaCheck}. Notes are left out, and
 * each reference is resolved here, so the runtime has nothing to load.
 */
final class SchemaTranslator {
    static final Node TRUE = new Node.Bool(true, Location.NONE);

    private static final Set<String> TYPES =
            Set.of("string", "integer", "number", "boolean", "array", "object", "null");

    /** A longer schema goes into the table, since a rule is spelt out wherever its type is used or inherited. */
    private static final int LONGEST_IN_PLACE = 240;

    private final SchemaFlattener flattener;
    private final Subschemas subschemas;
    private final ConstraintReader constraints;
    private final SchemaOptions options;
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private final Map<String, Optional<Constraint>> finished = new HashMap<>();
    private Definition current = new Definition();

    /**
     * Where a schema stands.
     *
     * @param isExact whether fitting it may count against a value, as under {@code not}. Elsewhere we are as lenient as in a
     *     model: a {@code oneOf} may overlap, and a property that travels one way is required on that way alone
     * @param oneWay the keyword that requires each such property of the value
     * @param anchors the dynamic anchors that are bound
     * @param parts the schemas that are known to apply to the value, which tell what travels one way below it
     */
    record Scope(boolean isExact, Map<String, String> oneWay, Map<String, Node> anchors, List<Node> parts) {
        static final Scope TOP = new Scope(false, Map.of(), Map.of(), List.of());

        Scope exact() {
            return new Scope(true, Map.of(), anchors, List.of());
        }

        Scope below() {
            return new Scope(isExact, Map.of(), anchors, List.of());
        }
    }

    private static final class Definition {
        final Set<String> uses = new HashSet<>();
        String json = "";
        String checksum = "";
        boolean isIncomplete;
    }

    SchemaTranslator(
            SchemaFlattener flattener, Subschemas subschemas, ConstraintReader constraints, SchemaOptions options) {
        this.flattener = flattener;
        this.subschemas = subschemas;
        this.constraints = constraints;
        this.options = options;
    }

    /** The rule for what {@code write} translates; empty if that has a mistake, or a pattern that Java cannot compile. */
    Optional<Constraint> rule(Supplier<Node> write) {
        Definition root = new Definition();
        define(root, write);
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        return root.isIncomplete ? Optional.empty() : finished.computeIfAbsent(root.json, unused -> finish(root));
    }

    private void define(Definition definition, Supplier<Node> write) {
        current = definition;
        Node schema = write.get();
        definition.json = (schema instanceof Node.Mapping ? schema : one("allOf", list(List.of(schema)))).toJson();
        definition.checksum = new Checksum().add(definition.json).value();
    }

    private Optional<Constraint> finish(Definition root) {
        Map<String, String> reached = new TreeMap<>();
        Checksum sum = new Checksum();
        for (Deque<String> next = new ArrayDeque<>(root.uses); !next.isEmpty(); ) {
            String name = next.remove();
            Definition used = Objects.requireNonNull(definitions.get(name));
            if (used.isIncomplete) {
                return Optional.empty();
            } else if (reached.put(name, used.json) == null) {
                next.addAll(used.uses);
            }
        }
        reached.keySet().forEach(name -> sum.add(Objects.requireNonNull(definitions.get(name)).checksum));
        String json = root.json;
        if (json.length() > LONGEST_IN_PLACE) {
            reached.put(root.checksum, json);
            json = one("ref", text(root.checksum)).toJson();
        }
        return Optional.of(new Constraint.Schema(json, new Constraint.Definitions(reached, sum.value())));
    }

    /** The scope inside these schemas, which all apply to one value. */
    Scope entering(List<Node> parts, Scope outer) {
        Map<String, String> oneWay = new TreeMap<>(outer.oneWay());
        Map<String, Node> anchors = new TreeMap<>(outer.anchors());
        for (Node part : parts) {
            DynamicScopes.anchorsOf(part, true).forEach(anchors::putIfAbsent);
            Nodes.members(part, "properties").forEach((name, property) -> {
                for (Node each : outer.isExact() ? List.<Node>of() : subschemas.unconditional(property)) {
                    if (Nodes.isTrue(each.get("readOnly"))) {
                        oneWay.put(name, "requiredInResponse");
                    } else if (Nodes.isTrue(each.get("writeOnly"))) {
                        oneWay.put(name, "requiredInRequest");
                    }
                }
            });
        }
        List<Node> all = Stream.concat(outer.parts().stream(), parts.stream()).toList();
        return new Scope(outer.isExact(), oneWay, anchors, all);
    }

    /** The scope of a property or an item, whose schema in each part {@code step} finds. */
    private Scope below(Scope scope, Function<Node, @Nullable Node> step) {
        List<Node> declared = scope.parts().stream()
                .flatMap(part -> Stream.ofNullable(step.apply(part)))
                .flatMap(schema -> subschemas.unconditional(schema).stream())
                .toList();
        Scope inner = entering(declared, scope.below());
        // They stand beside the way to the value, so they bind no anchors.
        return new Scope(scope.isExact(), inner.oneWay(), scope.anchors(), declared);
    }

    Node whole(Node schema, Scope outer) {
        if (!(schema instanceof Node.Mapping) || Keywords.isFalse(schema)) {
            current.isIncomplete |= !(schema instanceof Node.Mapping || schema instanceof Node.Bool);
            return new Node.Bool(!Keywords.isFalse(schema), Location.NONE);
        }
        Scope scope = entering(subschemas.unconditional(schema), outer);
        Map<String, Node> out = new LinkedHashMap<>();
        if (schema.get("$ref") != null || schema.get("$dynamicRef") != null || schema.get("$recursiveRef") != null) {
            Optional<Node> target = flattener.optionalTarget(schema, scope.anchors());
            current.isIncomplete |= target.isEmpty();
            target.ifPresent(found -> out.put("ref", text(nameOf(found, scope))));
        }
        if (!options.ignoresSiblingsIn(schema)) {
            addOnValue(schema, scope, out);
            addOnObjects(schema, scope, out);
            addItems(schema, scope, out);
            addConditions(schema, scope, out);
            put(out, "unevaluatedProperties", schema, value -> whole(value, scope.below()));
            put(out, "unevaluatedItems", schema, value -> whole(value, scope.below()));
            List<Node> all = new ArrayList<>(each(Nodes.items(schema, "allOf"), scope));
            for (String keyword : List.of("anyOf", "oneOf")) {
                if (!Nodes.items(schema, keyword).isEmpty()) {
                    all.add(one(scope.isExact() ? keyword : "anyOf", list(each(Nodes.items(schema, keyword), scope))));
                }
            }
            if (!all.isEmpty()) {
                out.put("allOf", list(all));
            }
        }
        return isNullable(schema) && !scope.isExact() ? orNull(object(out)) : object(out);
    }

    static Node orNull(Node schema) {
        return object(new TreeMap<>(Map.of("if", one("type", text("null")), "else", schema)));
    }

    static boolean isNullable(Node schema) {
        return Nodes.isTrue(schema.get("nullable")) || Nodes.isTrue(schema.get("x-nullable"));
    }

    List<Node> each(List<Node> schemas, Scope scope) {
        return schemas.stream().map(schema -> whole(schema, scope)).toList();
    }

    private String nameOf(Node target, Scope outer) {
        // Only what the target requires can make one copy of it differ from another.
        Map<String, String> oneWay = new TreeMap<>(outer.oneWay());
        if (!oneWay.isEmpty()) {
            oneWay.keySet().retainAll(namesIn(subschemas.all(List.of(target)), false));
        }
        Scope scope = new Scope(outer.isExact(), oneWay, outer.anchors(), List.of());
        List<Object> key = List.of(
                target.location(),
                scope.isExact(),
                oneWay,
                scope.anchors().values().stream().map(Node::location).toList());
        String name = names.get(key);
        if (name == null) {
            String word = target.location().pointer().token() + (scope.isExact() ? "!" : "");
            name = word;
            for (int i = 2; definitions.containsKey(name); i++) {
                name = word + " " + i;
            }
            Definition definition = new Definition();
            names.put(key, name);
            definitions.put(name, definition);
            pending.add(() -> define(definition, () -> whole(target, scope)));
        }
        current.uses.add(name);
        return name;
    }

    /** The properties that these schemas may require, and perhaps those that they describe or depend on. */
    static Set<String> namesIn(List<Node> schemas, boolean withDescribed) {
        Set<String> names = new HashSet<>();
        for (Node schema : schemas) {
            Nodes.items(schema, "required").forEach(name -> names.add(Nodes.textOf(name)));
            for (String keyword : List.of("dependentRequired", "dependencies", "dependentSchemas", "properties")) {
                Nodes.members(schema, keyword).forEach((name, value) -> {
                    value.items().forEach(other -> names.add(Nodes.textOf(other)));
                    if (withDescribed) {
                        names.add(name);
                    }
                });
            }
        }
        return names;
    }

    private void addOnValue(Node schema, Scope scope, Map<String, Node> out) {
        List<String> types = new ArrayList<>(Nodes.texts(schema.get("type")));
        boolean isIntOrString = Nodes.isTrue(schema.get("x-kubernetes-int-or-string"))
                || Nodes.text(schema, "format").equals("int-or-string");
        List<Node> listed = schema.get("const") != null ? List.of(schema.get("const")) : Nodes.items(schema, "enum");
        if (!listed.isEmpty() && (scope.isExact() || !EnumValues.listsOnlyKnown(schema))) {
            boolean coerces = types.size() == 1 && !scope.isExact();
            out.put(
                    "enum",
                    list(listed.stream()
                            .map(value -> coerces ? EnumValues.coerce(value, types.get(0)) : value)
                            .toList()));
        }
        current.isIncomplete |= !TYPES.containsAll(types) && !types.equals(List.of("file"));
        if (!types.isEmpty() && TYPES.containsAll(types) && !isIntOrString) {
            if (isNullable(schema) && scope.isExact() && !types.contains("null")) {
                types.add("null");
            }
            out.put("type", types.size() == 1 ? text(types.get(0)) : texts(types));
        }
        Node pattern = schema.get("pattern");
        current.isIncomplete |= pattern != null
                && scope.isExact()
                && SpecPatterns.toJava(Nodes.textOf(pattern)).isEmpty();
        for (Constraint rule : constraints.of(List.of(schema), List.of())) {
            if (rule instanceof Constraint.Minimum least) {
                out.put(least.exclusive() ? "exclusiveMinimum" : "minimum", number(least.bound()));
            } else if (rule instanceof Constraint.Maximum most) {
                out.put(most.exclusive() ? "exclusiveMaximum" : "maximum", number(most.bound()));
            } else if (rule instanceof Constraint.MultipleOf multiple) {
                out.put("multipleOf", number(multiple.factor()));
            } else if (rule instanceof Constraint.Size size) {
                out.put(size.keyword(), number(BigDecimal.valueOf(size.bound())));
            } else if (rule instanceof Constraint.Matches matches) {
                out.put("pattern", text(matches.regex()));
            } else if (rule instanceof Constraint.UniqueItems) {
                out.put("uniqueItems", TRUE);
            }
        }
        // Where fitting counts against a value, a format that is passed over would catch every string.
        String format = Nodes.text(schema, "format");
        if ((scope.isExact() || options.checksFormats())
                && (Keywords.OWN_FORMATS.contains(format)
                        || Keywords.FORMATS_OF_LIBRARY.contains(format)
                        || Keywords.DATES_AND_UUIDS.contains(format)
                        || (Keywords.isFormatOfLibrary(format) && (scope.isExact() || types.isEmpty())))) {
            out.put("hasFormat", text(format));
        }
    }

    /** With a type, a time or a duration has a class of its own, which reads more forms than the library does. */
    void addFormat(Node schema, boolean isUntyped, Map<String, Node> out) {
        String format = Nodes.text(schema, "format");
        if (options.checksFormats()
                && (Keywords.FORMATS_OF_LIBRARY.contains(format)
                        || (isUntyped
                                && (Keywords.isFormatOfLibrary(format)
                                        || Keywords.DATES_AND_UUIDS.contains(format))))) {
            out.put("hasFormat", text(format));
        }
    }

    private void addOnObjects(Node schema, Scope scope, Map<String, Node> out) {
        Map<String, Node> properties = new LinkedHashMap<>(Nodes.members(schema, "properties"));
        properties.replaceAll((name, value) -> whole(
                value, below(scope, part -> Nodes.members(part, "properties").get(name))));
        put(out, "properties", schema, written -> object(properties));
        addPatterns(schema, value -> whole(value, scope.below()), out);
        put(out, "additionalProperties", schema, value -> whole(value, scope.below()));
        Map<String, List<String>> required = new TreeMap<>();
        for (Node name : Nodes.items(schema, "required")) {
            required.computeIfAbsent(
                            scope.oneWay().getOrDefault(Nodes.textOf(name), "required"), unused -> new ArrayList<>())
                    .add(Nodes.textOf(name));
        }
        required.forEach((keyword, all) -> out.put(keyword, texts(all)));
    }

    void addPatterns(Node schema, UnaryOperator<Node> translate, Map<String, Node> out) {
        Map<String, Node> patterns = new LinkedHashMap<>();
        Nodes.members(schema, "patternProperties")
                .forEach((pattern, value) -> SpecPatterns.toJava(pattern)
                        .ifPresentOrElse(
                                regex -> patterns.put(regex, translate.apply(value)),
                                () -> current.isIncomplete = true));
        if (!patterns.isEmpty()) {
            out.put("patternProperties", object(patterns));
        }
    }

    void addItems(Node schema, Scope scope, Map<String, Node> out) {
        boolean isOldTuple = schema.get("items") instanceof Node.Sequence;
        List<Node> first = Nodes.items(schema, isOldTuple ? "items" : "prefixItems");
        if (!first.isEmpty()) {
            out.put("prefixItems", list(each(first, scope.below())));
        }
        Node rest = schema.get(isOldTuple ? "additionalItems" : "items");
        if (rest != null) {
            out.put("items", whole(rest, below(scope, part -> part.get("items"))));
        }
    }

    /** The keywords that no model can stand for, but for those on what is unevaluated. */
    void addConditions(Node schema, Scope scope, Map<String, Node> out) {
        if (!Keywords.isFalse(schema)) {
            put(out, "not", schema, value -> whole(value, scope.exact()));
            // What it says is lost on us, as with a misspelt keyword, and the rest would refuse every value.
            current.isIncomplete |= out.get("not") instanceof Node.Mapping denied
                    && denied.members().isEmpty();
        }
        if (schema.get("if") != null) {
            put(out, "if", schema, value -> whole(value, scope.exact()));
            put(out, "then", schema, value -> whole(value, scope));
            put(out, "else", schema, value -> whole(value, scope));
        }
        if (schema.get("contains") != null) {
            put(
                    out,
                    "contains",
                    schema,
                    value -> whole(value, schema.get("maxContains") == null ? scope.below() : scope.exact()));
            for (String bound : List.of("minContains", "maxContains")) {
                if (schema.get(bound) instanceof Node.Numeral count
                        && count.value().signum() >= 0) {
                    out.put(
                            bound,
                            number(BigDecimal.valueOf(count.value()
                                    .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                                    .intValue())));
                }
            }
        }
        Node keys = schema.get("propertyNames");
        if (keys != null && Keywords.restrictsNames(keys)) {
            // Specs write this for a map with numbers as keys, and it would refuse every key.
            current.isIncomplete |= subschemas.unconditional(keys).stream()
                    .map(part -> Nodes.texts(part.get("type")))
                    .anyMatch(types -> !types.isEmpty() && !types.contains("string"));
            put(out, "propertyNames", schema, value -> whole(value, scope.below()));
            out.computeIfPresent("propertyNames", (keyword, value) -> Keywords.restrictsNames(value) ? value : null);
        }
        Map<String, Node> lists = new LinkedHashMap<>();
        Map<String, Node> schemas = new LinkedHashMap<>();
        for (String keyword : List.of("dependencies", "dependentRequired", "dependentSchemas")) {
            Nodes.members(schema, keyword).forEach((name, value) -> {
                if (!(value instanceof Node.Sequence)) {
                    schemas.put(name, whole(value, scope));
                } else if (Nodes.texts(value).stream().noneMatch(scope.oneWay()::containsKey)) {
                    lists.put(name, texts(Nodes.texts(value)));
                } else {
                    schemas.putIfAbsent(name, whole(one("required", value), scope));
                }
            });
        }
        if (!lists.isEmpty()) {
            out.put("dependentRequired", object(lists));
        }
        if (!schemas.isEmpty()) {
            out.put("dependentSchemas", object(schemas));
        }
    }

    private static void put(Map<String, Node> out, String keyword, Node schema, UnaryOperator<Node> translate) {
        Node value = schema.get(keyword);
        if (value != null) {
            out.put(keyword, translate.apply(value));
        }
    }

    static Node object(Map<String, Node> members) {
        return new Node.Mapping(members, Location.NONE);
    }

    static Node one(String keyword, Node value) {
        return object(Map.of(keyword, value));
    }

    static Node list(List<Node> items) {
        return new Node.Sequence(items, Location.NONE);
    }

    private static Node texts(Collection<String> texts) {
        return list(texts.stream().map(SchemaTranslator::text).toList());
    }

    private static Node text(String text) {
        return new Node.Text(text, Location.NONE);
    }

    private static Node number(BigDecimal value) {
        return new Node.Numeral(value, value.toString(), Location.NONE);
    }
}
