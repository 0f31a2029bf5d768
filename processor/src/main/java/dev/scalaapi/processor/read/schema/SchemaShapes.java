package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.OptionalChecks;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers what a flattened schema allows: its JSON types, its constants, null, and so its {@link SchemaKind}. */
final class SchemaShapes {
    private static final List<String> TYPES = List.of("string", "integer", "number", "boolean", "array", "object");
    private static final List<String> OF_OBJECTS =
            List.of("properties", "additionalProperties", "patternProperties", "discriminator");
    private static final Set<String> STRING_FORMATS = Set.of("date", "date-time", "uuid", "byte", "binary", "uri");

    private final SchemaFlattener flattener;
    private final AdditionalSchemas additional;
    private final Edition edition;
    private final Problems problems;
    private final Set<SchemaChoice> inProgress = new HashSet<>();
    private final Map<SchemaChoice, Boolean> nullableChoices = new HashMap<>();

    // Only for schemas without choices: what a choice means is provisional while it is worked out.
    private final IdentityHashMap<FlatSchema, SchemaKind> kinds = new IdentityHashMap<>();

    SchemaShapes(SchemaFlattener flattener, AdditionalSchemas additional, Edition edition, Problems problems) {
        this.additional = additional;
        this.edition = edition;
        this.flattener = flattener;
        this.problems = problems;
    }

    SchemaKind kind(FlatSchema schema) {
        SchemaKind kind = kinds.get(schema);
        if (kind == null) {
            kind = workOutKind(schema);
            if (schema.choices().isEmpty()) {
                kinds.put(schema, kind);
            }
        }
        return kind;
    }

    private SchemaKind workOutKind(FlatSchema schema) {
        List<String> types = types(schema);
        if (!choices(schema, SchemaChoice.Meaning.TYPES).isEmpty() || types.size() > 1) {
            return SchemaKind.UNION;
        } else if (types.isEmpty()) {
            return SchemaKind.ANY;
        } else if (types.get(0).equals("array")) {
            return SchemaKind.LIST;
        } else if (types.get(0).equals("object")) {
            return objectKind(schema);
        }
        List<EnumModel.Constant> listed = isOpenEnum(schema) ? knownValues(schema) : constants(schema);
        int constants =
                listed.isEmpty() ? 0 : EnumValues.ofType(listed, types.get(0)).size();
        return constants > 0 && constants <= mostConstants(types.get(0)) ? SchemaKind.ENUM : SchemaKind.SCALAR;
    }

    /** Beyond this, the initialiser of one class would pass 64 KB. */
    static int mostConstants(String type) {
        return type.equals("number") ? 2000 : 5000;
    }

    private SchemaKind objectKind(FlatSchema schema) {
        Node additional = this.additional.declared(schema);
        boolean forbidden = AdditionalSchemas.leavesNoRoom(additional, edition);
        if (!schema.properties().isEmpty() || !schema.required().isEmpty() || schema.has("discriminator")) {
            return SchemaKind.OBJECT;
        } else if (schema.has("patternProperties") || (additional != null && !forbidden)) {
            return SchemaKind.MAP;
        }
        return forbidden ? SchemaKind.OBJECT : SchemaKind.ANY_OBJECT;
    }

    /** The JSON types besides null that the schema allows; none if it allows all. */
    List<String> types(FlatSchema schema) {
        if (schema.onlyType() != null) {
            return List.of(schema.onlyType());
        }
        List<String> declared = declaredTypes(schema, new ArrayList<>());
        String number = edition.retypesDialects() ? NumberChoices.typeOf(schema, declared) : null;
        if (number != null) {
            return List.of(number);
        }
        FlatSchema branch = numberBranchOf(schema);
        return branch != null ? types(branch) : declared.isEmpty() ? impliedTypes(schema) : declared;
    }

    /** Whether it is a number here though its types have a string too. */
    boolean isQuotableNumber(FlatSchema schema) {
        return edition.retypesDialects()
                && schema.onlyType() == null
                && NumberChoices.typeOf(schema, declaredTypes(schema, new ArrayList<>())) != null;
    }

    /** The schema joined with the number of a choice that is {@link SchemaChoice.Meaning#ONE_NUMBER one}. */
    FlatSchema withNumberBranch(FlatSchema schema) {
        FlatSchema branch = numberBranchOf(schema);
        return branch == null
                ? schema
                : flattener.branch(
                        schema, choices(schema, SchemaChoice.Meaning.ONE_NUMBER).get(0), branch.anchor());
    }

    private @Nullable FlatSchema numberBranchOf(FlatSchema schema) {
        List<SchemaChoice> numbers = choices(schema, SchemaChoice.Meaning.ONE_NUMBER);
        return numbers.isEmpty()
                ? null
                : numbers.get(0).branches.stream()
                        .map(flattener::flatten)
                        .filter(this::isNumber)
                        .findFirst()
                        .orElse(null);
    }

    private boolean isNumber(FlatSchema schema) {
        return schema.choices().isEmpty()
                && kind(schema) == SchemaKind.SCALAR
                && isNumeric(types(schema).get(0));
    }

    /** Whether two parts ask for different types, so that no value could fit both. */
    boolean isContradictory(FlatSchema schema) {
        List<Node> overruled = new ArrayList<>();
        declaredTypes(schema, overruled);
        return !overruled.isEmpty();
    }

    void warnOfContradictions(FlatSchema schema) {
        List<Node> overruled = new ArrayList<>();
        List<String> types = declaredTypes(schema, overruled);
        for (Node part : overruled) {
            problems.warning(
                    part.location(),
                    "this schema's type contradicts one that it is combined with; " + String.join(" or ", types)
                            + " is used there");
        }
    }

    /** Published specs often say "type: object" beside branches or references of another type; those win. */
    private List<String> declaredTypes(FlatSchema schema, List<Node> overruled) {
        List<String> types = List.of();
        for (boolean besideChoice : new boolean[] {false, true}) {
            for (Node part : schema.parts()) {
                if (besideChoice != (part.get("oneOf") != null || part.get("anyOf") != null)) {
                    continue;
                }
                List<String> own = typesOf(part);
                List<String> common = types.isEmpty() ? own : intersect(types, own);
                if (!common.isEmpty()) {
                    types = common;
                } else if (!own.isEmpty()) {
                    overruled.add(part);
                }
            }
        }
        return types;
    }

    private static List<String> intersect(List<String> some, List<String> others) {
        List<String> common = new ArrayList<>();
        for (String type : some) {
            if (others.contains(type)) {
                common.add(type);
            } else if (isNumeric(type) && others.stream().anyMatch(SchemaShapes::isNumeric)) {
                common.add("integer");
            }
        }
        return common;
    }

    static boolean isNumeric(String type) {
        return type.equals("integer") || type.equals("number");
    }

    private List<String> typesOf(Node part) {
        if (Nodes.isTrue(part.get("x-kubernetes-int-or-string"))
                || Nodes.text(part, "format").equals("int-or-string")) {
            return List.of("integer", "string");
        }
        Node type = part.get("type");
        if (type == null) {
            return List.of();
        }
        List<String> types = new ArrayList<>(1);
        for (String name : Nodes.texts(type)) {
            String known = name.equals("file") ? "string" : name;
            if (TYPES.contains(known)) {
                types.add(known);
            } else if (!known.equals("null")) {
                problems.warning(
                        type.location(),
                        "\"" + name + "\" is no type, so it is ignored" + Suggestions.didYouMean(name, TYPES));
            }
        }
        return simplified(types);
    }

    private static List<String> simplified(List<String> types) {
        return types.size() < 2
                ? types
                : types.stream()
                        .distinct()
                        .filter(type -> !type.equals("integer") || !types.contains("number"))
                        .toList();
    }

    private List<String> impliedTypes(FlatSchema schema) {
        List<SchemaChoice> scalars = choices(schema, SchemaChoice.Meaning.ONE_SCALAR);
        List<EnumModel.Constant> constants = constants(schema);
        if (!scalars.isEmpty()) {
            return types(flattener.flatten(scalars.get(0).branches.get(0)));
        } else if (!choices(schema, SchemaChoice.Meaning.KNOWN_VALUES).isEmpty()) {
            return List.of("string");
        } else if (!constants.isEmpty()) {
            return simplified(constants.stream()
                    .map(constant -> EnumValues.typeOf(constant.value()))
                    .toList());
        } else if (OF_OBJECTS.stream().anyMatch(schema::has)
                || !schema.required().isEmpty()) {
            return List.of("object");
        } else if (schema.has("items") || schema.has("prefixItems")) {
            return List.of("array");
        }
        return STRING_FORMATS.contains(schema.text("format")) ? List.of("string") : List.of();
    }

    /** The values besides null that the schema lists; none if it lists none. */
    List<EnumModel.Constant> constants(FlatSchema schema) {
        List<EnumModel.Constant> constants = List.of();
        for (Node part : schema.parts()) {
            if (!edition.hasOpenEnums() || !EnumValues.listsOnlyKnown(part)) {
                constants = EnumValues.narrow(constants, EnumValues.listedIn(part));
            }
        }
        for (SchemaChoice choice : choices(schema, SchemaChoice.Meaning.CONSTANTS)) {
            List<EnumModel.Constant> listed = new ArrayList<>();
            for (Node branch : choice.branches) {
                FlatSchema option = flattener.flatten(branch);
                listed.addAll(EnumValues.describedBy(branch, constants(option), types(option)));
            }
            constants = EnumValues.narrow(constants, listed);
        }
        return constants;
    }

    /** Whether it takes any string, and names some. */
    boolean isOpenEnum(FlatSchema schema) {
        return edition.hasOpenEnums()
                && !knownValues(schema).isEmpty()
                && constants(schema).isEmpty()
                && types(schema).equals(List.of("string"));
    }

    /** The values that the schema names without ruling out others. */
    List<EnumModel.Constant> knownValues(FlatSchema schema) {
        List<EnumModel.Constant> known = new ArrayList<>();
        schema.parts().forEach(part -> known.addAll(EnumValues.knownIn(part)));
        choices(schema, SchemaChoice.Meaning.KNOWN_VALUES).forEach(choice -> known.addAll(choice.knownValues));
        return known;
    }

    boolean isNullable(FlatSchema schema) {
        for (int i = schema.parts().size() - 1; i >= 0; i--) {
            Node part = schema.parts().get(i);
            Node said = part.get("nullable") != null ? part.get("nullable") : part.get("x-nullable");
            if (said != null) {
                return Nodes.isTrue(said);
            } else if (listsNull(part)) {
                return true;
            }
        }
        return !schema.choices().isEmpty() && schema.choices().stream().anyMatch(this::hasNullableBranch);
    }

    private boolean listsNull(Node part) {
        Node type = part.get("type");
        if (type != null && Nodes.texts(type).contains("null")) {
            return true;
        }
        for (Node value : Nodes.items(part, "enum")) {
            if (value instanceof Node.Null) {
                return true;
            }
        }
        return hasNullBranch(part.get("oneOf")) || hasNullBranch(part.get("anyOf"));
    }

    private boolean hasNullBranch(@Nullable Node branches) {
        return branches != null && branches.items().stream().anyMatch(flattener::isNullOnly);
    }

    private boolean hasNullableBranch(SchemaChoice choice) {
        if (nullableChoices.putIfAbsent(choice, false) == null) {
            boolean types = meaning(choice) == SchemaChoice.Meaning.TYPES;
            nullableChoices.put(
                    choice,
                    choice.branches.stream()
                            .map(flattener::flatten)
                            .anyMatch(branch -> isNullable(branch) || (types && Keywords.saysNothing(branch))));
        }
        return nullableChoices.getOrDefault(choice, false);
    }

    List<SchemaChoice> choices(FlatSchema schema, SchemaChoice.Meaning meaning) {
        return schema.choices().isEmpty()
                ? List.of()
                : schema.choices().stream()
                        .filter(choice -> meaning(choice) == meaning)
                        .toList();
    }

    private SchemaChoice.Meaning meaning(SchemaChoice choice) {
        if (choice.meaning == null) {
            if (!inProgress.add(choice)) {
                return SchemaChoice.Meaning.TYPES;
            }
            choice.meaning = interpret(
                    choice, choice.branches.stream().map(flattener::flatten).toList());
            inProgress.remove(choice);
            if (choice.meaning == SchemaChoice.Meaning.RULES) {
                OptionalChecks.warn(
                        problems,
                        choice.list.location(),
                        "a choice whose branches hold only constraints is not supported: values are not checked against it");
            }
        }
        return choice.meaning;
    }

    private SchemaChoice.Meaning interpret(SchemaChoice choice, List<FlatSchema> branches) {
        if (branches.stream().allMatch(Keywords::onlyRequires)) {
            return SchemaChoice.Meaning.REQUIRED_SETS;
        } else if (branches.stream().allMatch(this::isConstants)) {
            return SchemaChoice.Meaning.CONSTANTS;
        } else if (branches.stream().allMatch(branch -> branch.choices().isEmpty() && !Keywords.tellsType(branch))) {
            return SchemaChoice.Meaning.RULES;
        } else if (edition.hasOpenEnums() && gatherKnownValues(choice, branches)) {
            return SchemaChoice.Meaning.KNOWN_VALUES;
        } else if (edition.retypesDialects() && isOneNumber(choice, branches)) {
            return SchemaChoice.Meaning.ONE_NUMBER;
        }
        boolean oneScalar = branches.stream()
                .allMatch(branch -> Keywords.onlyNamesType(branch)
                        && kind(branch) == SchemaKind.SCALAR
                        && types(branch).equals(types(branches.get(0))));
        return oneScalar ? SchemaChoice.Meaning.ONE_SCALAR : SchemaChoice.Meaning.TYPES;
    }

    /** Whether each branch is any string, or lists or knows some, and one does. */
    private boolean gatherKnownValues(SchemaChoice choice, List<FlatSchema> branches) {
        List<EnumModel.Constant> known = new ArrayList<>();
        for (FlatSchema branch : branches) {
            if (!types(branch).equals(List.of("string")) || kind(branch) == SchemaKind.UNION) {
                return false;
            } else if (isConstants(branch)) {
                known.addAll(EnumValues.describedBy(branch.anchor(), constants(branch), types(branch)));
            } else if (Keywords.usesOnly(branch, Set.of("type", "enum", "anyOf", "oneOf"))) {
                known.addAll(knownValues(branch));
            } else {
                return false;
            }
        }
        choice.knownValues = EnumValues.ofType(known, "string");
        return !known.isEmpty();
    }

    private boolean isOneNumber(SchemaChoice choice, List<FlatSchema> branches) {
        List<FlatSchema> numbers = branches.stream().filter(this::isNumber).toList();
        if (numbers.size() != 1) {
            return false;
        }
        FlatSchema number = numbers.get(0);
        FlatSchema owner = flattener.flatten(choice.owner);
        return branches.stream()
                .filter(branch -> !isNumber(branch))
                .allMatch(branch -> NumberChoices.namesNonFinite(branch)
                        ? types(number).contains("number")
                        : types(branch).equals(List.of("string"))
                                && Keywords.usesOnly(branch, Set.of("type", "pattern", "format"))
                                && NumberChoices.holdsDigits(branch.has("pattern") ? branch : owner)
                                && (owner.has("format") || number.has("format")));
    }

    private boolean isConstants(FlatSchema branch) {
        List<EnumModel.Constant> constants = constants(branch);
        return !constants.isEmpty()
                && choices(branch, SchemaChoice.Meaning.TYPES).isEmpty()
                && !types(branch).contains("array")
                && constants.stream().allMatch(constant -> constant.value().asText() != null);
    }
}
