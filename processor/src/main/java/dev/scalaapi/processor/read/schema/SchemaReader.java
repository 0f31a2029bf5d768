package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.OptionalChecks;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the rest of the reader needs to know about schemas. */
public final class SchemaReader {
    private final TypeResolver types;
    private final MergePatches patches;

    /** Reads the declared schemas at once, so that the names inside them never depend on the operations. */
    public SchemaReader(
            Map<String, Node> declared,
            References references,
            SpecVersion version,
            Edition edition,
            Dialect dialect,
            SchemaOptions options,
            Problems problems) {
        types = new TypeResolver(declared, references, version, edition, dialect, options, problems);
        patches = new MergePatches(types);
        types.declarations.all().values().forEach(types::typeOfTarget);
        types.registry.built();
    }

    public Type typeOf(Node schema, Origin origin) {
        return types.typeOf(types.flatten(schema), UseSite.of(origin));
    }

    /** Whether a merge patch for values of this schema can differ from them. */
    public boolean hasPatch(Node schema) {
        if (isChoice(schema) || types.flatten(schema).has("discriminator")) {
            return patches.reachIntoChoice(schema.location());
        }
        return isObject(schema) && !isBareObject(schema);
    }

    /** The type of a merge patch for values of this type. */
    public Type patchOf(Type type) {
        return patches.of(type);
    }

    /** For a parameter or header, which cannot carry null. */
    public Type nonNullTypeOf(Node schema, Origin origin) {
        return types.nonNullTypeOf(types.flatten(schema), UseSite.of(origin));
    }

    public Meta metaOf(Node schema) {
        return MetadataReader.of(types.flatten(schema), types.version);
    }

    public @Nullable Node defaultOf(Node schema, Type type) {
        return checkedDefault(types.flatten(schema).last("default"), type);
    }

    public @Nullable Node checkedDefault(@Nullable Node value, Type type) {
        return value == null ? null : new DefaultValues(types.registry.built(), types.problems).checked(value, type);
    }

    private SchemaKind kindOf(Node schema) {
        return types.shapes.kind(types.flatten(schema));
    }

    /** Whether the schema is of a single value, which plain text can carry. */
    public boolean isScalar(Node schema) {
        SchemaKind kind = kindOf(schema);
        return kind == SchemaKind.SCALAR || kind == SchemaKind.ENUM;
    }

    public boolean isList(Node schema) {
        return kindOf(schema) == SchemaKind.LIST;
    }

    /** Whether the schema is of an object or a map, and no choice among several. */
    public boolean isObject(Node node) {
        FlatSchema schema = types.flatten(node);
        return EnumSet.of(SchemaKind.OBJECT, SchemaKind.MAP).contains(types.shapes.kind(schema))
                && !schema.has("discriminator");
    }

    /** Whether the schema is of an object, and says nothing of its properties. */
    public boolean isBareObject(Node node) {
        FlatSchema schema = types.flatten(node);
        return types.shapes.kind(schema) == SchemaKind.ANY_OBJECT
                || (isObject(node)
                        && schema.properties().isEmpty()
                        && types.additional.valueSchemas(schema).isEmpty());
    }

    public boolean isString(Node node) {
        return isScalar(node) && types.shapes.types(types.flatten(node)).equals(List.of("string"));
    }

    public boolean isBoolean(Node node) {
        return isScalar(node) && types.shapes.types(types.flatten(node)).equals(List.of("boolean"));
    }

    public boolean isBase64(Node node) {
        FlatSchema schema = types.flatten(node);
        return isString(node)
                && (schema.text("format").equals("byte")
                        || schema.text("contentEncoding").equals("base64"));
    }

    /** The only value that the schema allows, if there is just one. */
    public Optional<Node> onlyValueOf(Node node) {
        List<EnumModel.Constant> listed = types.shapes.constants(types.flatten(node));
        return listed.size() == 1 ? Optional.of(listed.get(0).value()) : Optional.empty();
    }

    public boolean isFreeForm(Node schema) {
        return kindOf(schema) == SchemaKind.ANY;
    }

    public boolean isBinary(Node node) {
        FlatSchema schema = types.flatten(node);
        return schema.text("type").equals("file")
                || (isScalar(node) && schema.text("format").equals("binary"));
    }

    /** Whether the schema, as a part of a multipart body, is a file in the manner of 3.1. */
    public boolean isRawPart(Node node) {
        FlatSchema schema = types.flatten(node);
        return schema.has("contentMediaType") && !schema.has("contentEncoding") && (isScalar(node) || isFreeForm(node));
    }

    /** Whether a part with this schema is a file, or a list of files. */
    public boolean holdsFiles(Node part) {
        return isBinary(itemOrSelf(part)) || isRawPart(itemOrSelf(part));
    }

    public FileSchemas files() {
        return types.files;
    }

    public boolean isTuple(Node schema) {
        return AdditionalSchemas.tupleOf(types.flatten(schema)) != null;
    }

    /** The schema of a list's items, if the node is a list that has one. */
    public Optional<Node> itemsOf(Node schema) {
        return Optional.ofNullable(types.flatten(schema).last("items")).filter(unused -> isList(schema));
    }

    /** The schema of a list's items, and any other schema itself. */
    public Node itemOrSelf(Node schema) {
        return itemsOf(schema).orElse(schema);
    }

    /** The last schema that each property of an object has. */
    public Map<String, Node> propertySchemas(Node schema) {
        Map<String, Node> last = new LinkedHashMap<>();
        types.flatten(schema).properties().forEach((name, all) -> last.put(name, all.get(all.size() - 1)));
        return last;
    }

    public boolean isChoice(Node schema) {
        return kindOf(schema) == SchemaKind.UNION;
    }

    /** The last schema that a property has: in each branch if the node is a choice, and else in the object itself. */
    public List<Node> schemasOfProperty(Node node, String name) {
        FlatSchema schema = types.flatten(node);
        List<FlatSchema> options = new ArrayList<>();
        for (SchemaChoice choice : schema.choices()) {
            choice.branches.forEach(branch -> options.add(types.flattener.branch(schema, choice, branch)));
        }
        List<Node> found = new ArrayList<>();
        for (FlatSchema option : options.isEmpty() ? List.of(schema) : options) {
            List<Node> all = option.properties().get(name);
            if (all != null) {
                found.add(all.get(all.size() - 1));
            }
        }
        return found;
    }

    public List<EventSchema> eventsOf(Node schema) {
        return EventSchema.allOf(schema, types);
    }

    /** The branches of a choice as they are written; none for any other schema. */
    public List<Node> branchesOf(Node node) {
        List<SchemaChoice> choices = types.flatten(node).choices();
        return choices.size() == 1 && isChoice(node) ? choices.get(0).branches : List.of();
    }

    /** The name of the schema that the node refers to, or else its title. */
    public String wordFor(Node node) {
        FlatSchema schema = types.flatten(node);
        return schema.targets().isEmpty()
                ? schema.text("title")
                : types.declarations.wordFor(schema.targets().get(0));
    }

    /** A keyword's value in the schema or in what it refers to. */
    public @Nullable Node keywordOf(Node schema, String keyword) {
        return types.flatten(schema).last(keyword);
    }

    /** The schema of the JSON in a text; for a schema that is of no text, that schema itself. */
    public Optional<Node> jsonContentOf(Node node) {
        FlatSchema schema = types.flatten(node);
        if (schema.has("contentSchema") || MediaTypes.isJson(schema.text("contentMediaType"))) {
            return Optional.of(Objects.requireNonNullElse(
                    schema.last("contentSchema"), new Node.Mapping(Map.of(), node.location())));
        }
        return isFreeForm(node) || types.shapes.types(schema).equals(List.of("string"))
                ? Optional.empty()
                : Optional.of(node);
    }

    /** Whether the schema is of an object that consists of nothing but its properties, which can stand in for it. */
    public boolean isPlainObject(Node node) {
        FlatSchema schema = types.flatten(node);
        return types.shapes.kind(schema) == SchemaKind.OBJECT
                && !schema.has("discriminator")
                && types.additional.valueSchemas(schema).isEmpty()
                && !schema.properties().isEmpty()
                && new ObjectBuilder(types, schema).constraints().isEmpty()
                && (!types.edition.followsSeals() || types.further.of(schema).isEmpty());
    }

    /** The properties of a {@link #isPlainObject plain object} that a request sends, as arguments of this operation. */
    public List<Property> fieldsOf(Node form, String operationKey) {
        FlatSchema schema = types.flatten(form);
        if (!types.further.of(schema).isEmpty()) {
            schema.parts()
                    .forEach(part -> OptionalChecks.giveUpBelow(
                            types.problems,
                            part.location(),
                            "the fields of a form are separate arguments before edition 3"));
        }
        return new ObjectBuilder(types, schema)
                .properties(name -> UseSite.of(new Origin.OfOperation(operationKey, name))).stream()
                        .filter(property -> property.access() != Property.Access.READ_ONLY)
                        .toList();
    }

    /** Announces a model that no schema describes, before it is built, so that inline schemas can be nested in it. */
    public void reserve(ModelId id, Origin origin) {
        types.registry.reserve(id, origin);
    }

    public void add(Model model) {
        types.registry.add(model);
    }

    /** Fixes the names of all models so far, whatever is read later, and gives their ids. */
    public Set<ModelId> settle() {
        return types.registry.settle();
    }

    /** All models, in the order of their ids. */
    public Map<ModelId, Model> finish() {
        Map<ModelId, Model> models = types.registry.finish();
        CycleBreaker.mend(models);
        new DefaultValues(models, types.problems).checkProperties();
        return Collections.unmodifiableMap(new LinkedHashMap<>(models));
    }
}
