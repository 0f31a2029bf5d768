package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.values.FlagValues;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Gives schemas their types, and has models built for those that need one. */
final class TypeResolver {
    final SchemaFlattener flattener;
    final SchemaShapes shapes;
    final ScalarTypes scalars;
    final ModelRegistry registry = new ModelRegistry();
    final NamedSchemas declarations;
    final ConstraintReader constraints;
    final FurtherRules further;
    final AdditionalSchemas additional;
    final PlacedTypes placed = new PlacedTypes(this);
    final FileSchemas files = new FileSchemas(this);
    final PlainReferences plainReferences;
    final SubtypeFamilies families;
    final SpecVersion version;
    final Edition edition;
    final Problems problems;
    private final Subschemas subschemas;
    private final Set<String> distinctTypes;

    TypeResolver(
            Map<String, Node> declared,
            References references,
            SpecVersion version,
            Edition edition,
            Dialect dialect,
            SchemaOptions options,
            Problems problems) {
        this.version = version;
        this.edition = edition;
        this.problems = problems;
        this.flattener = new SchemaFlattener(references, edition, problems);
        this.distinctTypes = Set.copyOf(options.distinctTypes());
        this.subschemas = new Subschemas(flattener);
        this.additional = new AdditionalSchemas(subschemas, options, edition);
        this.shapes = new SchemaShapes(flattener, additional, edition, problems);
        this.scalars = new ScalarTypes(flattener, shapes, edition, dialect);
        this.declarations = new NamedSchemas(declared, flattener);
        this.constraints = new ConstraintReader(options, edition, problems);
        this.plainReferences = new PlainReferences(flattener, shapes, scalars, edition);
        this.families = new SubtypeFamilies(flattener, shapes, declarations, problems);
        SchemaTranslator translator = new SchemaTranslator(flattener, subschemas, constraints, options);
        this.further = new FurtherRules(
                shapes,
                subschemas,
                translator,
                additional,
                node -> !families.descendantsOf(node).isEmpty(),
                options,
                edition,
                problems);
    }

    void warn(Node at, String message) {
        problems.warning(at.location(), message);
    }

    FlatSchema flatten(Node schema) {
        return flattener.flatten(schema);
    }

    Type typeOf(FlatSchema schema, UseSite site) {
        Type type = nonNullTypeOf(schema, site);
        return shapes.isNullable(schema) && shapes.kind(schema) != SchemaKind.ANY ? new Type.OrNull(type) : type;
    }

    Type nonNullTypeOf(FlatSchema schema, UseSite site) {
        Optional<Node> target = plainReferences.coveringTarget(schema);
        if (target.isPresent()) {
            FlatSchema covered = flatten(target.get());
            List<Node> added = schema.parts().stream()
                    .filter(part -> !covered.includes(part))
                    .toList();
            List<Constraint> rules = new ArrayList<>(constraints.of(added, scalars.ruledTypes(covered)));
            rules.addAll(requiredSets(schema));
            rules.removeAll(requiredSets(covered));
            rules.addAll(further.of(schema, added, false));
            return constrained(typeOfTarget(target.get()), rules);
        } else if (shapes.kind(schema) == SchemaKind.OBJECT) {
            List<Node> ofUse = partsOfUse(schema);
            return constrained(modelFor(identify(schema), schema, site, ofUse), further.of(schema, ofUse, true));
        }
        return shapes.kind(schema).isNominal()
                ? withRulesOfEnum(modelFor(identify(schema), schema, site), schema)
                : structureOf(schema, site);
    }

    /** The parts that other schemas with the same {@link #identify model} may lack. Their rules cannot be the model's. */
    private List<Node> partsOfUse(FlatSchema schema) {
        if (isShaping(schema.anchor(), schema)
                && schema.settled().isEmpty()
                && schema.parts().size() == flatten(schema.anchor()).parts().size()) {
            return List.of();
        }
        List<Node> rest = new ArrayList<>(schema.parts());
        for (Node part : schema.parts()) {
            if (isShaping(part, schema)) {
                rest.removeIf(flatten(part)::includes);
            }
        }
        return rest;
    }

    /** The class of an enum has no rules. The strings of an open one may need some, and any may have conditions. */
    private Type withRulesOfEnum(Type.Ref model, FlatSchema schema) {
        if (shapes.kind(schema) != SchemaKind.ENUM) {
            return model;
        }
        List<Constraint> rules = new ArrayList<>(further.of(schema));
        if (shapes.isOpenEnum(schema)) {
            rules.addAll(0, constraints.of(schema.parts(), List.of("string")));
        }
        return constrained(model, rules);
    }

    /** The type that a reference to this node has. */
    Type typeOfTarget(Node target) {
        Node node = declarations.canonical(target);
        FlatSchema schema = flatten(node);
        Optional<String> name = declarations.nameOf(node);
        if (name.isPresent()) {
            return withRulesOfEnum(
                    modelFor(new ModelId(name.get()), schema, UseSite.of(new Origin.Declared(name.get()))), schema);
        }
        UseSite site = UseSite.of(new Origin.Referenced(declarations.wordFor(node)));
        SchemaKind kind = shapes.kind(schema);
        if (isCircular(schema)) {
            return new Type.FreeForm();
        } else if (families.isMember(node)
                || ((kind == SchemaKind.LIST || kind == SchemaKind.MAP)
                        && plainReferences.coveringTarget(schema).isEmpty())) {
            // A list may hold itself, which needs a name.
            return modelFor(families.isMember(node) ? new ModelId(place(node)) : identify(schema), schema, site);
        }
        return nonNullTypeOf(schema, site);
    }

    /** References or allOfs that lead back to where they began, with nothing in between. */
    private boolean isCircular(FlatSchema schema) {
        boolean circular = Nodes.containsSame(schema.targets(), schema.anchor());
        if (circular) {
            problems.error(schema.anchor().location(), "this schema is defined as itself, through $ref or allOf");
        }
        return circular;
    }

    private Type.Ref modelFor(ModelId id, FlatSchema schema, UseSite site) {
        return modelFor(id, schema, site, List.of());
    }

    private Type.Ref modelFor(ModelId id, FlatSchema schema, UseSite site, List<Node> partsOfUse) {
        return registry.claim(id, site, lastShaping(schema), () -> build(id, site.origin(), schema, partsOfUse));
    }

    private Model build(ModelId id, Origin origin, FlatSchema schema, List<Node> partsOfUse) {
        Meta meta = MetadataReader.of(schema, version);
        SchemaKind kind = shapes.kind(schema);
        shapes.warnOfContradictions(schema);
        // An object that extends another is a type of its own even if it adds nothing.
        boolean extending = kind == SchemaKind.OBJECT && schema.anchor().get("allOf") != null;
        if (origin instanceof Origin.Declared && isCircular(schema)) {
            return new AliasModel(id, origin, meta, new Type.FreeForm());
        } else if (!kind.isNominal()
                || (!extending && plainReferences.coveringTarget(schema).isPresent())) {
            String inner = origin.name() + (kind == SchemaKind.MAP ? " value" : " item");
            Type type = nonNullTypeOf(schema, UseSite.of(new Origin.Referenced(inner)));
            return new AliasModel(
                    id, origin, meta, type, origin instanceof Origin.Declared && isDistinct(origin.name(), schema));
        } else if (kind == SchemaKind.ENUM) {
            return buildEnum(id, origin, meta, schema);
        }
        List<Node> own = schema.parts().stream()
                .filter(part -> !Nodes.containsSame(partsOfUse, part))
                .toList();
        return kind == SchemaKind.OBJECT
                ? new ObjectBuilder(this, schema).build(id, origin, meta, further.of(schema, own, true))
                : new UnionBuilder(this, schema).build(id, origin, meta);
    }

    private boolean isDistinct(String name, FlatSchema schema) {
        return (distinctTypes.contains(name) || distinctTypes.contains("*"))
                && shapes.kind(schema) == SchemaKind.SCALAR
                && scalars.of(schema).kind() != ScalarKind.BINARY;
    }

    /** The nearest distinct scalar that the map's {@code propertyNames} refers to, if any. */
    private Type.@Nullable Ref keyOf(FlatSchema map) {
        if (distinctTypes.isEmpty()) {
            return null;
        }
        for (Node names : map.all("propertyNames")) {
            for (Node part : subschemas.unconditional(names)) {
                String name = declarations.nameOf(part).orElse(null);
                if (name != null && isDistinct(name, flatten(declarations.canonical(part)))) {
                    return new Type.Ref(new ModelId(name));
                }
            }
        }
        return null;
    }

    private Model buildEnum(ModelId id, Origin origin, Meta meta, FlatSchema schema) {
        String type = shapes.types(schema).get(0);
        if (shapes.isOpenEnum(schema)) {
            return new EnumModel(
                    id,
                    origin,
                    meta,
                    ScalarKind.STRING,
                    EnumValues.ofType(shapes.knownValues(schema), type),
                    EnumModel.Range.OPEN);
        }
        List<EnumModel.Constant> listed = shapes.constants(schema);
        List<EnumModel.Constant> exact = listed.stream()
                .filter(constant -> EnumValues.isOfType(constant.value(), type))
                .toList();
        if (schema.onlyType() != null && !exact.isEmpty()) {
            listed = exact;
        }
        for (EnumModel.Constant constant : listed) {
            if (!EnumValues.isOfType(EnumValues.coerce(constant.value(), type), type)) {
                warn(constant.value(), "this enum value is not of type " + type + ", so it is left out");
            }
        }
        List<EnumModel.Constant> constants = EnumValues.ofType(listed, type);
        ScalarKind kind = type.equals("string") ? ScalarKind.STRING : ScalarKinds.of(schema, type);
        if (kind == ScalarKind.INT32
                && !constants.stream().allMatch(each -> ScalarKinds.fitsInt(((Node.Numeral) each.value()).value()))) {
            kind = ScalarKind.BIG_INTEGER;
        }
        return schema.isTrue("x-enumFlags") && (type.equals("integer") || type.equals("string"))
                ? checkedFlags(new EnumModel(id, origin, meta, kind, constants, EnumModel.Range.FLAGS))
                : new EnumModel(id, origin, meta, kind, constants);
    }

    private EnumModel checkedFlags(EnumModel flags) {
        if (!edition.retypesDialects() && !FlagValues.areFew(flags)) {
            problems.add(new Problem(
                    Problem.Severity.NOTE,
                    flags.meta().location(),
                    "a Java enum has no room for all combinations of these flags, and a getter throws on one that it"
                            + " lacks; with edition = 3 or keepUnknownValues they are a class that holds any"));
        }
        return flags;
    }

    private Type structureOf(FlatSchema schema, UseSite site) {
        List<String> types = shapes.types(schema);
        SchemaKind kind = shapes.kind(schema);
        shapes.warnOfContradictions(schema);
        Type type = switch (kind) {
            case SCALAR -> scalarOf(schema);
            case LIST -> new Type.ListOf(placed.itemOf(schema, site));
            case MAP -> new Type.MapOf(placed.valueOf(schema, site), keyOf(schema));
            default -> new Type.FreeForm(kind == SchemaKind.ANY_OBJECT);
        };
        List<Constraint> rules =
                new ArrayList<>(constraints.of(shapes.withNumberBranch(schema).parts(), scalars.ruledTypes(schema)));
        rules.addAll(requiredSets(schema));
        addListedValues(schema, types, rules);
        rules.addAll(further.of(schema));
        return constrained(type, rules);
    }

    private Type scalarOf(FlatSchema schema) {
        Type.Scalar scalar = scalars.of(schema);
        if (scalar.kind() == ScalarKind.BINARY) {
            files.warnOfUnchecked(schema);
        }
        if (scalar.kind() == ScalarKind.STRING && edition.typesStringFormats()) {
            scalars.misfitIn(schema)
                    .ifPresent(value -> warn(
                            value,
                            "this value does not have the format \"" + scalar.format()
                                    + "\", so its schema is a plain string"));
        }
        return scalar;
    }

    /** For an {@code enum} that cannot be a type of its own. */
    private void addListedValues(FlatSchema schema, List<String> types, List<Constraint> rules) {
        List<EnumModel.Constant> listed = shapes.constants(schema);
        if (types.isEmpty()) {
            if (schema.parts().stream().anyMatch(this::allowsOnlyNull)) {
                rules.add(new Constraint.Among(
                        List.of(new Node.Null(schema.anchor().location()))));
            }
        } else if (!listed.isEmpty()) {
            List<EnumModel.Constant> fitting = EnumValues.ofType(listed, types.get(0));
            if (fitting.isEmpty()) {
                warn(schema.anchor(), "no enum value is of type " + types.get(0) + ", so the enum is ignored");
                return;
            } else if (fitting.size() > SchemaShapes.mostConstants(types.get(0))) {
                warn(
                        schema.anchor(),
                        "an enum of more than " + SchemaShapes.mostConstants(types.get(0))
                                + " values does not fit in a class; it is a plain " + types.get(0)
                                + " here, and validation checks its value");
            }
            rules.add(new Constraint.Among(
                    fitting.stream().map(EnumModel.Constant::value).toList()));
        }
    }

    private boolean allowsOnlyNull(Node part) {
        List<Node> branches = Nodes.items(part, part.get("oneOf") != null ? "oneOf" : "anyOf");
        return (edition.followsSeals() && !branches.isEmpty())
                ? branches.stream().allMatch(branch -> branch.get("nullable") == null && flattener.isNullOnly(branch))
                : (part.get("nullable") == null && flattener.isNullOnly(part));
    }

    /** The type that fits all of these schemas. Where they contradict each other, the last was meant to override. */
    Type typeOfAll(List<Node> schemas, UseSite site) {
        return schemas.isEmpty() ? new Type.FreeForm() : typeOf(combine(schemas), site);
    }

    FlatSchema combine(List<Node> schemas) {
        FlatSchema all = flattener.flatten(schemas);
        if (schemas.size() > 1 && shapes.isContradictory(all)) {
            Node last = schemas.get(schemas.size() - 1);
            warn(last, "this contradicts the type that another part of the allOf gives, and replaces it");
            return flatten(last);
        }
        return all;
    }

    List<Constraint> requiredSets(FlatSchema schema) {
        List<Constraint> rules = new ArrayList<>();
        for (SchemaChoice choice : shapes.choices(schema, SchemaChoice.Meaning.REQUIRED_SETS)) {
            rules.add(new Constraint.RequiredSets(
                    choice.branches.stream()
                            .map(branch ->
                                    List.copyOf(flatten(branch).required().keySet()))
                            .toList(),
                    choice.exclusive));
        }
        return rules;
    }

    static Type constrained(Type type, List<Constraint> rules) {
        if (rules.isEmpty()) {
            return type;
        }
        return type instanceof Type.OrNull orNull
                ? new Type.OrNull(constrained(orNull.value(), rules))
                : new Type.Constrained(type, List.copyOf(rules));
    }

    /** Schemas with the same shaping parts are one model. The "#" of a place keeps these ids apart from declared names. */
    private ModelId identify(FlatSchema schema) {
        StringJoiner id = new StringJoiner(" & ");
        schema.parts().stream().filter(part -> isShaping(part, schema)).forEach(part -> id.add(place(part)));
        schema.choices().forEach(choice -> id.add(place(choice.list)));
        return new ModelId((id.length() == 0 ? place(schema.anchor()) : id.toString()) + " " + shapes.types(schema));
    }

    private static boolean isShaping(Node part, FlatSchema schema) {
        return Keywords.shapes(part)
                || part.get("x-extensible-enum") != null
                || part.get("type") instanceof Node.Sequence
                || part.get("minProperties") != null
                || part.get("maxProperties") != null
                || schema.choices().stream().anyMatch(choice -> Nodes.same(choice.owner, part));
    }

    private static Node lastShaping(FlatSchema schema) {
        for (int i = schema.parts().size() - 1; i >= 0; i--) {
            if (isShaping(schema.parts().get(i), schema)) {
                return schema.parts().get(i);
            }
        }
        return schema.anchor();
    }

    private static String place(Node node) {
        return node.location().file() + "#" + node.location().pointer();
    }
}
