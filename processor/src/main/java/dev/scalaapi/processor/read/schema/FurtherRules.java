package dev.scalaapi.processor.read.schema;

import static dev.scalaapi.processor.read.schema.SchemaTranslator.TRUE;
import static dev.scalaapi.processor.read.schema.SchemaTranslator.list;
import static dev.scalaapi.processor.read.schema.SchemaTranslator.object;
import static dev.scalaapi.processor.read.schema.SchemaTranslator.one;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.SchemaTranslator.Scope;
import dev.scalaapi.processor.report.OptionalChecks;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Picks out of a schema what its type and constraints cannot judge, as rules for the optional validator. The rest is left
 * out, so the rules stay small, and refuse nothing that a model takes on purpose.
 */
final class FurtherRules {
    private static final List<String> SEALS = List.of("unevaluatedProperties", "unevaluatedItems");

    private final SchemaShapes shapes;
    private final Subschemas subschemas;
    private final SchemaTranslator translator;
    private final AdditionalSchemas additional;
    private final Predicate<Node> hasSubtypes;
    private final SchemaOptions options;
    private final Edition edition;
    private final Problems problems;
    private final Set<String> mentionedFormats = new HashSet<>();

    FurtherRules(
            SchemaShapes shapes,
            Subschemas subschemas,
            SchemaTranslator translator,
            AdditionalSchemas additional,
            Predicate<Node> hasSubtypes,
            SchemaOptions options,
            Edition edition,
            Problems problems) {
        this.shapes = shapes;
        this.subschemas = subschemas;
        this.translator = translator;
        this.additional = additional;
        this.hasSubtypes = hasSubtypes;
        this.options = options;
        this.edition = edition;
        this.problems = problems;
    }

    /** For a schema that has a type of its own. */
    List<Constraint> of(FlatSchema schema) {
        return of(schema, schema.parts(), true);
    }

    /** @param isTyped whether the type was made from these parts too, and not from the others alone */
    List<Constraint> of(FlatSchema schema, List<Node> parts, boolean isTyped) {
        List<Constraint> rules = new ArrayList<>(0);
        for (Node part : hasCandidates(parts) ? parts : List.<Node>of()) {
            if (options.ignoresSiblingsIn(part)) {
                OptionalChecks.giveUpBelow(
                        problems, part.location(), "beside a $ref it means nothing before OpenAPI 3.1");
                continue;
            }
            add(rules, part, () -> sparingNull(unjudgedIn(part, schema), schema));
            for (String seal : SEALS) {
                if (needsValidator(seal, part, schema, isTyped)) {
                    add(rules, part, () -> sealOf(seal, part, scopeOf(schema)));
                }
            }
        }
        for (SchemaChoice choice : schema.choices()) {
            if (Nodes.containsSame(parts, choice.owner)
                    && !options.ignoresSiblingsIn(choice.owner)
                    && isUnjudged(choice, schema)) {
                add(
                        rules,
                        choice.owner,
                        () -> sparingNull(
                                one("anyOf", list(translator.each(choice.list.items(), scopeOf(schema)))), schema));
            }
        }
        return rules;
    }

    /** A quick look, since nearly all schemas have nothing for us. */
    private boolean hasCandidates(List<Node> parts) {
        for (Node part : parts) {
            for (Map.Entry<String, Node> member : part.members().entrySet()) {
                boolean isCandidate = switch (member.getKey()) {
                    case "format" ->
                        options.checksFormats() && Keywords.isFormatOfLibrary(Nodes.textOf(member.getValue()));
                    case "items" -> member.getValue() instanceof Node.Sequence;
                    case "prefixItems", "patternProperties", "unevaluatedProperties" -> true;
                    default -> KeywordCheck.isUnjudged(member.getKey(), member.getValue());
                };
                if (isCandidate) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(List<Constraint> rules, Node part, Supplier<Node> write) {
        translator
                .rule(write)
                .ifPresentOrElse(
                        rule -> {
                            if (!((Constraint.Schema) rule).json().equals("{}") && !rules.contains(rule)) {
                                rules.add(rule);
                            }
                        },
                        () -> OptionalChecks.giveUpBelow(
                                problems, part.location(), "a part of this schema is not understood"));
    }

    /** A free-form value holds its null itself, so that meets the rule. */
    private Node sparingNull(Node rule, FlatSchema schema) {
        return !rule.members().isEmpty()
                        && shapes.types(schema).isEmpty()
                        && schema.parts().stream().anyMatch(SchemaTranslator::isNullable)
                ? SchemaTranslator.orNull(rule)
                : rule;
    }

    private Scope scopeOf(FlatSchema schema) {
        List<Node> outermostFirst = new ArrayList<>(schema.parts());
        Collections.reverse(outermostFirst);
        return translator.entering(outermostFirst, Scope.TOP);
    }

    private Node unjudgedIn(Node part, FlatSchema schema) {
        Scope scope = scopeOf(schema);
        Map<String, Node> out = new LinkedHashMap<>();
        translator.addConditions(part, scope, out);
        if (PlacedTypes.hasRivalTuples(schema)) {
            translator.addItems(part, scope, out);
        }
        if (part.get("patternProperties") != null && PlacedTypes.hasRivalPatterns(schema)) {
            translator.addPatterns(part, value -> translator.whole(value, scope.below()), out);
        }
        List<String> types = shapes.types(schema);
        if (types.isEmpty() || (types.contains("string") && shapes.kind(schema) == SchemaKind.SCALAR)) {
            translator.addFormat(part, types.isEmpty(), out);
            String format = Nodes.text(part, "format");
            if (out.containsKey("hasFormat") && mentionedFormats.add(format)) {
                OptionalChecks.note(
                        problems,
                        part.location(),
                        "values are not checked against the format \"" + format + "\", here or elsewhere");
            }
        }
        return object(out);
    }

    /** A union's branches have their own rules. Of any other choice, the type has only what it has in common with an enum or the like. */
    private boolean isUnjudged(SchemaChoice choice, FlatSchema schema) {
        return shapes.choices(schema, SchemaChoice.Meaning.RULES).contains(choice)
                || (!shapes.choices(schema, SchemaChoice.Meaning.TYPES).contains(choice)
                        && subschemas.all(choice.branches).stream()
                                .flatMap(part -> part.members().entrySet().stream())
                                .anyMatch(member -> KeywordCheck.isUnjudged(member.getKey(), member.getValue())));
    }

    private boolean needsValidator(String seal, Node part, FlatSchema schema, boolean isTyped) {
        Node value = part.get(seal);
        List<String> types = shapes.types(schema);
        if (value == null
                || KeywordCheck.isEmptySchema(value)
                || !(types.isEmpty() || types.contains(seal.endsWith("Items") ? "array" : "object"))
                || subschemas.unconditional(part).stream().anyMatch(inner -> evaluatesAll(inner, part, seal))) {
            return false;
        } else if (!edition.bindsDynamicAnchors()
                && subschemas.evaluating(part).stream()
                        .anyMatch(inner -> inner.get("$dynamicRef") != null || inner.get("$recursiveRef") != null)) {
            OptionalChecks.giveUp(problems, value.location(), "edition 1 does not follow dynamic anchors");
            return false;
        } else if (seal.endsWith("Items")) {
            return true;
        }
        // The seal of a parent, or one beside a reference to it, would forbid all that its subtypes add.
        boolean sealsParent = part.get("oneOf") == null
                && part.get("anyOf") == null
                && (part.get("discriminator") != null
                        || (!isTyped && schema.targets().stream().limit(1).anyMatch(hasSubtypes)));
        boolean isNeeded = (!sealsParent && (!isTyped || types.isEmpty() || hasOutsiders(part, value, schema)))
                || subschemas.evaluatesByCondition(part);
        if (isNeeded) {
            OptionalChecks.note(
                    problems, value.location(), "values are not checked against all that \"" + seal + "\" means here");
        }
        return isNeeded;
    }

    /** Whether the model takes properties that the seal does not see. Older editions take the whole for sealed. */
    private boolean hasOutsiders(Node part, Node seal, FlatSchema schema) {
        if (!edition.followsSeals() || !(seal instanceof Node.Bool) || schema.has("discriminator")) {
            return false;
        }
        List<Node> inside = subschemas.evaluating(part);
        Set<String> names = new HashSet<>();
        inside.forEach(each -> names.addAll(Nodes.members(each, "properties").keySet()));
        return !Keywords.isFalse(additional.declared(schema))
                || schema.parts().stream()
                        .anyMatch(other -> !Nodes.containsSame(inside, other)
                                && Subschemas.evaluatesOthers(other, names::contains));
    }

    private static boolean evaluatesAll(Node inner, Node sealed, String seal) {
        Node rest = inner.get(
                !seal.endsWith("Items")
                        ? "additionalProperties"
                        : inner.get("items") instanceof Node.Sequence ? "additionalItems" : "items");
        Node innerSeal = Nodes.same(inner, sealed) ? null : inner.get(seal);
        return Stream.of(rest, innerSeal).anyMatch(value -> value != null && !Keywords.isFalse(value));
    }

    /** Of what always applies, the seal needs only the names and positions. The type checks their values. */
    private Node sealOf(String seal, Node part, Scope scope) {
        Map<String, Node> out = new LinkedHashMap<>();
        Map<String, Node> names = new LinkedHashMap<>();
        List<Node> others = new ArrayList<>();
        int positions = 0;
        for (Node inner : subschemas.unconditional(part)) {
            Nodes.members(inner, "properties").keySet().forEach(name -> names.put(name, TRUE));
            positions = Math.max(
                    positions,
                    Math.max(
                            Nodes.items(inner, "prefixItems").size(),
                            Nodes.items(inner, "items").size()));
            Map<String, Node> conditions = new LinkedHashMap<>();
            translator.addPatterns(inner, value -> TRUE, conditions);
            translator.addConditions(inner, scope, conditions);
            conditions.keySet().removeAll(List.of("not", "propertyNames", "dependentRequired"));
            if (!conditions.isEmpty()) {
                others.add(object(conditions));
            }
            for (String keyword : List.of("anyOf", "oneOf")) {
                if (!Nodes.items(inner, keyword).isEmpty()) {
                    others.add(one("anyOf", list(translator.each(Nodes.items(inner, keyword), scope))));
                }
            }
        }
        if (!names.isEmpty()) {
            out.put("properties", object(names));
        }
        if (positions > 0) {
            out.put("prefixItems", list(Collections.nCopies(positions, TRUE)));
        }
        if (!others.isEmpty()) {
            out.put("allOf", list(others));
        }
        out.put(seal, translator.whole(Objects.requireNonNull(part.get(seal)), scope.below()));
        return object(out);
    }

    /** Whether the rules ask about properties that the object does not declare, which its model must then keep. */
    boolean lookAtUndeclared(FlatSchema schema) {
        if (!edition.followsSeals() || of(schema).isEmpty()) {
            return false;
        }
        List<Node> all = subschemas.all(schema.parts());
        return all.stream().anyMatch(part -> Keywords.restrictsNames(part.get("propertyNames")))
                || (!schema.has("discriminator")
                        && schema.settled().isEmpty()
                        && !schema.properties().keySet().containsAll(SchemaTranslator.namesIn(all, true)));
    }
}
