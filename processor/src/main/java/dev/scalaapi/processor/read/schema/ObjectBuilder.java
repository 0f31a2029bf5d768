package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the model of one object schema. */
final class ObjectBuilder {
    private final TypeResolver types;
    private final FlatSchema schema;
    private final List<Node> parents;

    ObjectBuilder(TypeResolver types, FlatSchema schema) {
        this.types = types;
        this.schema = schema;
        this.parents = types.families.parentsOf(schema.anchor());
    }

    ObjectModel build(ModelId id, Origin origin, Meta meta, List<Constraint> furtherRules) {
        Function<String, UseSite> sites = name -> new UseSite(new Origin.Nested(id, name), schema.anchor());
        List<Property> properties = properties(sites);
        return new ObjectModel(
                id,
                origin,
                meta,
                properties,
                additional(sites.apply("additional property")),
                isClosed(),
                Stream.concat(constraints().stream(), furtherRules.stream()).toList(),
                parents.stream().map(this::idOf).toList(),
                family());
    }

    List<Constraint> constraints() {
        List<Constraint> rules = new ArrayList<>(types.constraints.of(schema.parts(), List.of("object")));
        rules.addAll(types.requiredSets(schema));
        List<String> doubtful = doubtfullyRequired();
        if (!doubtful.isEmpty()) {
            rules.add(new Constraint.RequiredSets(List.of(doubtful), false));
        }
        List<EnumModel.Constant> listed = EnumValues.ofType(types.shapes.constants(schema), "object");
        if (!listed.isEmpty()) {
            rules.add(new Constraint.Among(
                    listed.stream().map(EnumModel.Constant::value).toList()));
        }
        return List.copyOf(rules);
    }

    List<Property> properties(Function<String, UseSite> sites) {
        Map<String, List<Node>> declared = schema.properties();
        Map<String, Node> required = schema.required();
        List<Property> properties = new ArrayList<>();
        String discriminator = Discriminators.propertyOf(schema);
        if (discriminator != null && !declared.containsKey(discriminator) && types.families.isMember(schema.anchor())) {
            Type string = new Type.Scalar(ScalarKind.STRING, "");
            properties.add(undeclared(
                    discriminator, string, Discriminators.defaultMappingOf(schema) == null, schema.anchor()));
            required.remove(discriminator);
        }
        declared.forEach((name, schemas) ->
                properties.add(property(name, schemas, required.containsKey(name), sites.apply(name))));
        List<String> doubtful = doubtfullyRequired();
        required.forEach((name, place) -> {
            if (!declared.containsKey(name)) {
                List<Node> values = types.additional.valueSchemas(schema);
                if (values.isEmpty()) {
                    types.warn(
                            place,
                            "\"" + name + "\" is required but not declared, so it is free-form JSON"
                                    + (doubtful.contains(name) ? " that only validation demands" : "")
                                    + Suggestions.didYouMean(name, declared.keySet()));
                }
                Type type = types.typeOfAll(values, sites.apply(name));
                properties.add(undeclared(name, type, !doubtful.contains(name), place));
            }
        });
        return List.copyOf(properties);
    }

    /**
     * The required names that are missing among declared properties. In published specs nearly all are typos, and a
     * decoder that demanded them would refuse every real answer.
     */
    private List<String> doubtfullyRequired() {
        Set<String> declared = schema.properties().keySet();
        if (declared.isEmpty() || types.additional.declared(schema) instanceof Node.Mapping) {
            return List.of();
        }
        return schema.required().keySet().stream()
                .filter(name -> !declared.contains(name) && !name.equals(Discriminators.propertyOf(schema)))
                .toList();
    }

    private static Property undeclared(String name, Type type, boolean required, Node place) {
        return new Property(name, type, required, Property.Access.READ_WRITE, null, Meta.at(place.location()));
    }

    private Property property(String name, List<Node> schemas, boolean required, UseSite site) {
        FlatSchema combined = types.combine(schemas);
        Type type = inheritedScalar(name, schemas, combined, site)
                .orElseGet(() -> types.typeOf(withExamplesOfOwner(name, schemas, combined), site));
        Property.Access access = combined.isTrue("readOnly")
                ? Property.Access.READ_ONLY
                : combined.isTrue("writeOnly") ? Property.Access.WRITE_ONLY : Property.Access.READ_WRITE;
        Node defaultValue = ownTag(name, type).filter(unused -> required).orElse(combined.last("default"));
        return new Property(name, type, required, access, defaultValue, MetadataReader.of(combined, types.version));
    }

    /** For a schema that extends the union which lists it. A family knows the tags of its members itself. */
    private Optional<Node> ownTag(String name, Type type) {
        Node self = schema.anchor();
        if (!name.equals(Discriminators.propertyOf(schema))
                || !parents.isEmpty()
                || FlatSchema.lastIn(schema.own(), "discriminator") != null
                || types.declarations.nameOf(self).isEmpty()
                || !(type.bare() instanceof Type.Scalar scalar && scalar.kind() == ScalarKind.STRING)) {
            return Optional.empty();
        }
        return new Discriminators(types)
                .tagsOfMember(self, name).stream().findFirst().map(tag -> new Node.Text(tag, self.location()));
    }

    /** An example of the whole object may show that one of its integers needs a wider type. */
    private FlatSchema withExamplesOfOwner(String name, List<Node> schemas, FlatSchema combined) {
        for (Node example : schema.all("example")) {
            if (example.get(name) instanceof Node.Numeral number && !ScalarKinds.fitsInt(number.value())) {
                List<Node> widened = new ArrayList<>(schemas);
                widened.add(0, new Node.Mapping(Map.of("example", number), number.location()));
                return types.combine(widened);
            }
        }
        return combined;
    }

    /** A subtype that narrows a scalar keeps its parent's type, so that the trait can have it; validation narrows. */
    private Optional<Type> inheritedScalar(String name, List<Node> schemas, FlatSchema combined, UseSite site) {
        if (parents.isEmpty() || schemas.size() < 2 || !Nodes.containsSame(combined.parts(), schemas.get(0))) {
            return Optional.empty();
        }
        List<Node> inherited = null;
        for (Node ancestor = parents.get(0); ancestor != null; ancestor = firstParentOf(ancestor)) {
            inherited = types.flatten(ancestor).properties().getOrDefault(name, inherited);
        }
        FlatSchema wide = inherited == null ? null : types.combine(inherited);
        if (wide == null
                || types.scalars.addsPassword(combined, wide)
                || !EnumSet.of(SchemaKind.SCALAR, SchemaKind.ENUM).contains(types.shapes.kind(wide))) {
            return Optional.empty();
        }
        List<String> jsonTypes = types.shapes.types(wide);
        List<Node> values = constantsOf(combined, jsonTypes.get(0));
        List<Node> allowed = constantsOf(wide, jsonTypes.get(0));
        if (!allowed.isEmpty() && !texts(allowed).containsAll(texts(values))) {
            return Optional.empty();
        }
        List<Node> added =
                combined.parts().stream().filter(part -> !wide.includes(part)).toList();
        List<Constraint> rules = new ArrayList<>(types.constraints.of(added, jsonTypes));
        rules.addAll(types.further.of(combined, added, false));
        if (values.size() != allowed.size()) {
            rules.add(new Constraint.Among(values));
        }
        return Optional.of(TypeResolver.constrained(types.typeOf(wide, site), rules));
    }

    private @Nullable Node firstParentOf(Node node) {
        return types.families.parentsOf(node).stream().findFirst().orElse(null);
    }

    private List<Node> constantsOf(FlatSchema of, String type) {
        return EnumValues.ofType(types.shapes.constants(of), type).stream()
                .map(EnumModel.Constant::value)
                .toList();
    }

    private static Set<String> texts(List<Node> values) {
        return values.stream().map(Nodes::textOf).collect(Collectors.toSet());
    }

    @Nullable
    Type additional(UseSite site) {
        if (!types.additional.valueSchemas(schema).isEmpty()) {
            return types.placed.valueOf(schema, site);
        }
        // Without these properties the object would be empty, could not be counted, or would lose what a choice adds.
        boolean needed = (schema.properties().isEmpty() && !schema.has("discriminator"))
                || schema.has("minProperties")
                || schema.has("maxProperties")
                || schema.has("then")
                || schema.has("else")
                || schema.has("dependentSchemas")
                || namesUndeclared()
                || types.further.lookAtUndeclared(schema);
        return needed && !isClosed() ? new Type.FreeForm() : null;
    }

    private boolean namesUndeclared() {
        return types.requiredSets(schema).stream()
                .flatMap(rule -> ((Constraint.RequiredSets) rule).sets().stream())
                .anyMatch(set -> !schema.properties().keySet().containsAll(set));
    }

    /** In an allOf, a closed part would forbid the other parts' properties; what is meant is that the whole is closed. */
    private boolean isClosed() {
        return Keywords.isFalse(types.additional.declared(schema)) && !schema.has("patternProperties");
    }

    private ObjectModel.@Nullable Family family() {
        List<Node> descendants = types.families.descendantsOf(schema.anchor());
        String discriminator = Discriminators.propertyOf(schema);
        if (descendants.isEmpty() || discriminator == null) {
            return null;
        }
        Discriminators discriminators = new Discriminators(types);
        List<ObjectModel.Member> members = new ArrayList<>();
        descendants.forEach(member -> members.add(new ObjectModel.Member(
                idOf(member),
                discriminators.tagsOfMember(member, discriminator),
                discriminators.isDefault(schema, member))));
        // A value that the property's enum allows, and that no subtype has, can only be of the parent itself.
        Set<String> unclaimed = new LinkedHashSet<>(discriminators.listedValues(schema, discriminator));
        members.forEach(member -> member.tags().forEach(unclaimed::remove));
        if (members.stream().anyMatch(ObjectModel.Member::byDefault)) {
            unclaimed.clear();
        }
        List<String> own = Stream.concat(
                        discriminators.tagsOfMember(schema.anchor(), discriminator).stream(), unclaimed.stream())
                .distinct()
                .toList();
        members.add(
                0,
                new ObjectModel.Member(idOf(schema.anchor()), own, discriminators.isDefault(schema, schema.anchor())));
        return new ObjectModel.Family(discriminator, List.copyOf(members));
    }

    private ModelId idOf(Node member) {
        return types.typeOfTarget(member).referencedModel().orElseThrow();
    }
}
