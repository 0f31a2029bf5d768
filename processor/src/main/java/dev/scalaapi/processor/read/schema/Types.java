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
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Gives schemas their types, and has models built for those that need one. */
final class Types {
    final Expander expander;
    final Shapes shapes;
    final Registry registry = new Registry();
    final Declarations declarations;
    final Constraints constraints;
    final Additional additional;
    final Coverage coverage;
    final Families families;
    final Problems problems;

    Types(Map<String, Node> declared, References references, Problems problems) {
        this.problems = problems;
        this.expander = new Expander(references, problems);
        this.shapes = new Shapes(expander, problems);
        this.declarations = new Declarations(declared, expander);
        this.constraints = new Constraints(problems);
        this.additional = new Additional(problems);
        this.coverage = new Coverage(expander, shapes);
        this.families = new Families(expander, shapes, declarations, problems);
    }

    Type typeOf(Schema schema, Site site) {
        Type type = nonNullTypeOf(schema, site);
        return shapes.isNullable(schema) && shapes.kind(schema) != Kind.ANY ? new Type.OrNull(type) : type;
    }

    Type nonNullTypeOf(Schema schema, Site site) {
        Optional<Node> target = coverage.coveringTarget(schema);
        if (target.isPresent()) {
            Schema covered = expander.expand(target.get());
            List<Node> added = schema.parts().stream()
                    .filter(part -> !covered.includes(part))
                    .toList();
            List<Constraint> rules = new ArrayList<>(constraints.of(added, shapes.types(covered)));
            rules.addAll(requiredSets(schema));
            rules.removeAll(requiredSets(covered));
            return constrained(typeOfTarget(target.get()), rules);
        }
        return shapes.kind(schema).isNominal() ? modelFor(identify(schema), schema, site) : structureOf(schema, site);
    }

    /** The type that a reference to this node has. */
    Type typeOfTarget(Node target) {
        Node node = declarations.canonical(target);
        Schema schema = expander.expand(node);
        Optional<String> name = declarations.nameOf(node);
        if (name.isPresent()) {
            return modelFor(new ModelId(name.get()), schema, Site.of(new Origin.Declared(name.get())));
        }
        Site site = Site.of(new Origin.Referenced(declarations.wordFor(node)));
        Kind kind = shapes.kind(schema);
        if (isCircular(schema)) {
            return new Type.FreeForm();
        } else if (families.isMember(node)
                || ((kind == Kind.LIST || kind == Kind.MAP)
                        && coverage.coveringTarget(schema).isEmpty())) {
            // A list may hold itself, which needs a name.
            return modelFor(families.isMember(node) ? new ModelId(place(node)) : identify(schema), schema, site);
        }
        return nonNullTypeOf(schema, site);
    }

    /** References or allOfs that lead back to where they began, with nothing in between. */
    private boolean isCircular(Schema schema) {
        boolean circular = Nodes.containsSame(schema.targets(), schema.anchor());
        if (circular) {
            problems.error(schema.anchor().location(), "this schema is defined as itself, through $ref or allOf");
        }
        return circular;
    }

    private Type.Ref modelFor(ModelId id, Schema schema, Site site) {
        return registry.claim(id, site, lastShaping(schema), () -> build(id, site.origin(), schema));
    }

    private Model build(ModelId id, Origin origin, Schema schema) {
        Meta meta = Metas.of(schema);
        Kind kind = shapes.kind(schema);
        shapes.warnOfContradictions(schema);
        // An object that extends another is a type of its own even if it adds nothing.
        boolean extending = kind == Kind.OBJECT && schema.anchor().get("allOf") != null;
        if (origin instanceof Origin.Declared && isCircular(schema)) {
            return new AliasModel(id, origin, meta, new Type.FreeForm());
        } else if (!kind.isNominal()
                || (!extending && coverage.coveringTarget(schema).isPresent())) {
            String inner = origin.name() + (kind == Kind.MAP ? " value" : " item");
            return new AliasModel(id, origin, meta, nonNullTypeOf(schema, Site.of(new Origin.Referenced(inner))));
        } else if (kind == Kind.ENUM) {
            return buildEnum(id, origin, meta, schema);
        }
        return kind == Kind.OBJECT
                ? new ObjectBuilder(this, schema).build(id, origin, meta)
                : new UnionBuilder(this, schema).build(id, origin, meta);
    }

    private Model buildEnum(ModelId id, Origin origin, Meta meta, Schema schema) {
        String type = shapes.types(schema).get(0);
        List<EnumModel.Constant> listed = shapes.constants(schema);
        List<EnumModel.Constant> exact = listed.stream()
                .filter(constant -> Constants.isOfType(constant.value(), type))
                .toList();
        if (schema.onlyType() != null && !exact.isEmpty()) {
            listed = exact;
        }
        for (EnumModel.Constant constant : listed) {
            if (!Constants.isOfType(Constants.coerce(constant.value(), type), type)) {
                problems.warning(
                        constant.value().location(), "this enum value is not of type " + type + ", so it is left out");
            }
        }
        List<EnumModel.Constant> constants = Constants.ofType(listed, type);
        ScalarKind kind = type.equals("string") ? ScalarKind.STRING : ScalarKinds.of(schema, type);
        if (kind == ScalarKind.INT32
                && !constants.stream().allMatch(each -> ScalarKinds.fitsInt(((Node.Numeral) each.value()).value()))) {
            kind = ScalarKind.BIG_INTEGER;
        }
        return new EnumModel(id, origin, meta, kind, constants);
    }

    private Type structureOf(Schema schema, Site site) {
        List<String> types = shapes.types(schema);
        Kind kind = shapes.kind(schema);
        shapes.warnOfContradictions(schema);
        Type type = switch (kind) {
            case SCALAR -> new Type.Scalar(ScalarKinds.of(schema, types.get(0)), schema.text("format"));
            case LIST -> new Type.ListOf(typeOfAll(additional.itemSchemas(schema), site));
            case MAP -> new Type.MapOf(typeOfAll(additional.valueSchemas(schema), site));
            default -> new Type.FreeForm(kind == Kind.ANY_OBJECT);
        };
        List<Constraint> rules = new ArrayList<>(constraints.of(schema.parts(), types));
        rules.addAll(requiredSets(schema));
        addListedValues(schema, types, rules);
        return constrained(type, rules);
    }

    /** For an {@code enum} that cannot be a type of its own. */
    private void addListedValues(Schema schema, List<String> types, List<Constraint> rules) {
        List<EnumModel.Constant> listed = shapes.constants(schema);
        if (types.isEmpty()) {
            if (schema.parts().stream().anyMatch(part -> part.get("nullable") == null && expander.isNullOnly(part))) {
                rules.add(new Constraint.Among(
                        List.of(new Node.Null(schema.anchor().location()))));
            }
        } else if (!listed.isEmpty()) {
            List<EnumModel.Constant> fitting = Constants.ofType(listed, types.get(0));
            if (fitting.isEmpty()) {
                problems.warning(
                        schema.anchor().location(),
                        "no enum value is of type " + types.get(0) + ", so the enum is ignored");
                return;
            } else if (fitting.size() > Shapes.mostConstants(types.get(0))) {
                problems.warning(
                        schema.anchor().location(),
                        "an enum of more than " + Shapes.mostConstants(types.get(0))
                                + " values does not fit in a class; it is a plain " + types.get(0)
                                + " here, and validation checks its value");
            }
            rules.add(new Constraint.Among(
                    fitting.stream().map(EnumModel.Constant::value).toList()));
        }
    }

    /** The type that fits all of these schemas. Where they contradict each other, the last was meant to override. */
    Type typeOfAll(List<Node> schemas, Site site) {
        return schemas.isEmpty() ? new Type.FreeForm() : typeOf(combine(schemas), site);
    }

    Schema combine(List<Node> schemas) {
        Schema all = expander.expand(schemas);
        if (schemas.size() > 1 && shapes.isContradictory(all)) {
            Node last = schemas.get(schemas.size() - 1);
            problems.warning(
                    last.location(), "this contradicts the type that another part of the allOf gives, and replaces it");
            return expander.expand(last);
        }
        return all;
    }

    List<Constraint> requiredSets(Schema schema) {
        List<Constraint> rules = new ArrayList<>();
        for (Choice choice : shapes.choices(schema, Choice.Meaning.REQUIRED_SETS)) {
            rules.add(new Constraint.RequiredSets(
                    choice.branches().stream()
                            .map(branch -> List.copyOf(
                                    expander.expand(branch).required().keySet()))
                            .toList(),
                    choice.isExclusive()));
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

    /** Schemas with the same shaping parts are one model. The mark keeps these ids apart from declared names. */
    private ModelId identify(Schema schema) {
        StringJoiner id = new StringJoiner(" & ");
        schema.parts().stream().filter(part -> isShaping(part, schema)).forEach(part -> id.add(place(part)));
        schema.choices().forEach(choice -> id.add(place(choice.list())));
        return new ModelId((id.length() == 0 ? place(schema.anchor()) : id.toString()) + " " + shapes.types(schema));
    }

    private static boolean isShaping(Node part, Schema schema) {
        return Keywords.shapes(part)
                || part.get("type") instanceof Node.Sequence
                || part.get("minProperties") != null
                || part.get("maxProperties") != null
                || schema.choices().stream().anyMatch(choice -> Nodes.same(choice.owner(), part));
    }

    private static Node lastShaping(Schema schema) {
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
