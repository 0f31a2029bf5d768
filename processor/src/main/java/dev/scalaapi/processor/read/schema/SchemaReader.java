package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.report.Problems;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the rest of the reader needs to know about schemas. */
public final class SchemaReader {
    private final Types types;

    /** Reads the declared schemas at once, so that the names inside them never depend on the operations. */
    public SchemaReader(Map<String, Node> declared, References references, Problems problems) {
        types = new Types(declared, references, problems);
        types.declarations.all().values().forEach(types::typeOfTarget);
        types.registry.built();
    }

    public Type typeOf(Node schema, Origin origin) {
        return types.typeOf(types.expander.expand(schema), Site.of(origin));
    }

    /** For a parameter or header, which cannot carry null. */
    public Type nonNullTypeOf(Node schema, Origin origin) {
        return types.nonNullTypeOf(types.expander.expand(schema), Site.of(origin));
    }

    public Meta metaOf(Node schema) {
        return Metas.of(types.expander.expand(schema));
    }

    public @Nullable Node defaultOf(Node schema, Type type) {
        return checkedDefault(types.expander.expand(schema).last("default"), type);
    }

    public @Nullable Node checkedDefault(@Nullable Node value, Type type) {
        return value == null ? null : new Defaults(types.registry.built(), types.problems).checked(value, type);
    }

    /** Whether the schema is of a single value, which plain text can carry. */
    public boolean isScalar(Node schema) {
        Kind kind = types.shapes.kind(types.expander.expand(schema));
        return kind == Kind.SCALAR || kind == Kind.ENUM;
    }

    public boolean isList(Node schema) {
        return types.shapes.kind(types.expander.expand(schema)) == Kind.LIST;
    }

    public boolean isFreeForm(Node schema) {
        return types.shapes.kind(types.expander.expand(schema)) == Kind.ANY;
    }

    public boolean isBinary(Node node) {
        Schema schema = types.expander.expand(node);
        return schema.text("type").equals("file")
                || (isScalar(node) && schema.text("format").equals("binary"));
    }

    /** Whether the schema, as a part of a multipart body, is a file or a list of files in the manner of 3.1. */
    public boolean isRawPart(Node node) {
        Schema schema = types.expander.expand(node);
        return schema.has("contentMediaType") && !schema.has("contentEncoding") && (isScalar(node) || isFreeForm(node));
    }

    /** The schema of a list's items, if the node is a list that has one. */
    public Optional<Node> itemsOf(Node schema) {
        return Optional.ofNullable(types.expander.expand(schema).last("items")).filter(unused -> isList(schema));
    }

    /** The last schema that each property of an object has. */
    public Map<String, Node> propertySchemas(Node schema) {
        Map<String, Node> last = new LinkedHashMap<>();
        types.expander.expand(schema).properties().forEach((name, all) -> last.put(name, all.get(all.size() - 1)));
        return last;
    }

    /** The properties of an object that consists of nothing else, so that they can stand in for it. */
    public Optional<List<Property>> plainProperties(Node node, Function<String, Origin> origins) {
        Schema schema = types.expander.expand(node);
        if (types.shapes.kind(schema) != Kind.OBJECT || schema.has("discriminator")) {
            return Optional.empty();
        }
        ObjectBuilder object = new ObjectBuilder(types, schema);
        boolean plain = types.additional.valueSchemas(schema).isEmpty()
                && !schema.properties().isEmpty()
                && object.constraints().isEmpty();
        return plain ? Optional.of(object.properties(name -> Site.of(origins.apply(name)))) : Optional.empty();
    }

    /** Makes way for a model that no schema describes, so that schemas inside it can be nested in it. */
    public void reserve(ModelId id, Origin origin) {
        types.registry.reserve(id, origin);
    }

    public void add(Model model) {
        types.registry.add(model);
    }

    /** All models, in the order of their ids. */
    public Map<ModelId, Model> finish() {
        Map<ModelId, Model> models = types.registry.finish();
        Cycles.mend(models);
        new Defaults(models, types.problems).checkProperties();
        return Collections.unmodifiableMap(new LinkedHashMap<>(models));
    }
}
