package dev.scalaapi.processor.read.check;

import static dev.scalaapi.processor.read.check.ObjectKind.CALLBACK;
import static dev.scalaapi.processor.read.check.ObjectKind.COMPONENTS;
import static dev.scalaapi.processor.read.check.ObjectKind.CONTACT;
import static dev.scalaapi.processor.read.check.ObjectKind.DISCRIMINATOR;
import static dev.scalaapi.processor.read.check.ObjectKind.ENCODING;
import static dev.scalaapi.processor.read.check.ObjectKind.EXAMPLE;
import static dev.scalaapi.processor.read.check.ObjectKind.EXTERNAL_DOCS;
import static dev.scalaapi.processor.read.check.ObjectKind.HEADER;
import static dev.scalaapi.processor.read.check.ObjectKind.INFO;
import static dev.scalaapi.processor.read.check.ObjectKind.LICENSE;
import static dev.scalaapi.processor.read.check.ObjectKind.LINK;
import static dev.scalaapi.processor.read.check.ObjectKind.MEDIA_TYPE;
import static dev.scalaapi.processor.read.check.ObjectKind.OAUTH_FLOW;
import static dev.scalaapi.processor.read.check.ObjectKind.OAUTH_FLOWS;
import static dev.scalaapi.processor.read.check.ObjectKind.OPERATION;
import static dev.scalaapi.processor.read.check.ObjectKind.PARAMETER;
import static dev.scalaapi.processor.read.check.ObjectKind.PATH_ITEM;
import static dev.scalaapi.processor.read.check.ObjectKind.REQUEST_BODY;
import static dev.scalaapi.processor.read.check.ObjectKind.RESPONSE;
import static dev.scalaapi.processor.read.check.ObjectKind.ROOT;
import static dev.scalaapi.processor.read.check.ObjectKind.SCHEMA;
import static dev.scalaapi.processor.read.check.ObjectKind.SECURITY_SCHEME;
import static dev.scalaapi.processor.read.check.ObjectKind.SERVER;
import static dev.scalaapi.processor.read.check.ObjectKind.SERVER_VARIABLE;
import static dev.scalaapi.processor.read.check.ObjectKind.TAG;
import static dev.scalaapi.processor.read.check.ObjectKind.XML;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.ANY;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.COUNT;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.FLAG;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.NUMBER;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.TEXT;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.TEXT_OR_NULL;
import static dev.scalaapi.processor.read.check.ValueShape.Plain.TEXT_OR_NUMBER;

import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What swagger-parser cannot tell us: the shape of each field that is not text, the fields that 3.2 added, and the
 * keywords of schemas. The library takes "yes" for false, and of schemas it knows only one version's keywords.
 */
final class SpecGrammar {
    static final ValueShape REQUIREMENTS = list(map(list(TEXT)));

    private static final Map<ObjectKind, Set<String>> ADDED_IN_3_2 = Map.ofEntries(
            Map.entry(ROOT, Set.of("$self")),
            Map.entry(SERVER, Set.of("name")),
            Map.entry(COMPONENTS, Set.of("mediaTypes")),
            Map.entry(PATH_ITEM, Set.of("query", "additionalOperations")),
            Map.entry(MEDIA_TYPE, Set.of("description", "itemSchema", "prefixEncoding", "itemEncoding")),
            Map.entry(ENCODING, Set.of("encoding", "prefixEncoding", "itemEncoding")),
            Map.entry(RESPONSE, Set.of("summary")),
            Map.entry(EXAMPLE, Set.of("dataValue", "serializedValue")),
            Map.entry(TAG, Set.of("summary", "parent", "kind")),
            Map.entry(DISCRIMINATOR, Set.of("defaultMapping")),
            Map.entry(XML, Set.of("nodeType")),
            Map.entry(SECURITY_SCHEME, Set.of("deprecated", "oauth2MetadataUrl")),
            Map.entry(OAUTH_FLOWS, Set.of("deviceAuthorization")),
            Map.entry(OAUTH_FLOW, Set.of("deviceAuthorizationUrl")));

    private final SpecVersion version;
    private final Map<ObjectKind, Map<String, ValueShape>> shapes = new EnumMap<>(ObjectKind.class);

    SpecGrammar(SpecVersion version) {
        this.version = version;
        addSchemas();
        addTop();
        addOperations();
        addSecurity();
        if (version == SpecVersion.SWAGGER_2) {
            addSwagger();
        }
    }

    /** The shape of a field that the object is known to have. */
    ValueShape shapeOf(ObjectKind kind, String field) {
        return shapes.getOrDefault(kind, Map.of()).getOrDefault(field, TEXT);
    }

    /** All fields of a schema, discriminator or xml object, in any version; null for what the library checks. */
    @Nullable
    Set<String> ownFields(ObjectKind kind) {
        return kind == SCHEMA || kind == DISCRIMINATOR || kind == XML
                ? shapes.getOrDefault(kind, Map.of()).keySet()
                : null;
    }

    static Set<String> addedIn32(ObjectKind kind) {
        return ADDED_IN_3_2.getOrDefault(kind, Set.of());
    }

    private void addTop() {
        add(ROOT, one(INFO), "info");
        add(ROOT, TEXT_OR_NUMBER, "openapi", "swagger");
        add(ROOT, list(one(SERVER)), "servers");
        add(ROOT, map(one(PATH_ITEM)), "paths", "webhooks");
        add(ROOT, one(COMPONENTS), "components");
        add(ROOT, list(one(TAG)), "tags");
        add(INFO, one(CONTACT), "contact");
        add(INFO, one(LICENSE), "license");
        add(INFO, TEXT_OR_NUMBER, "version");
        add(SERVER, map(one(SERVER_VARIABLE)), "variables");
        add(SERVER_VARIABLE, TEXT_OR_NUMBER, "default");
        add(SERVER_VARIABLE, list(TEXT_OR_NUMBER), "enum");
        for (ObjectKind kind : List.of(ROOT, TAG, OPERATION, SCHEMA)) {
            add(kind, one(EXTERNAL_DOCS), "externalDocs");
        }
        for (ObjectKind kind : ObjectKind.values()) {
            if (!kind.section().isEmpty()) {
                add(COMPONENTS, map(one(kind)), kind.section());
            }
        }
    }

    private void addOperations() {
        add(PATH_ITEM, one(OPERATION), "get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
        add(PATH_ITEM, map(one(OPERATION)), "additionalOperations");
        for (ObjectKind kind : List.of(PATH_ITEM, OPERATION)) {
            add(kind, list(one(SERVER)), "servers");
            add(kind, list(one(PARAMETER)), "parameters");
        }
        add(OPERATION, list(TEXT), "tags");
        add(OPERATION, one(REQUEST_BODY), "requestBody");
        add(OPERATION, map(one(RESPONSE)), "responses");
        add(OPERATION, map(one(CALLBACK)), "callbacks");
        add(OPERATION, FLAG, "deprecated");
        for (ObjectKind kind : List.of(PARAMETER, HEADER, REQUEST_BODY, RESPONSE)) {
            add(kind, map(one(MEDIA_TYPE)), "content");
            add(kind, FLAG, "required", "deprecated", "allowEmptyValue", "explode", "allowReserved");
        }
        for (ObjectKind kind : List.of(PARAMETER, HEADER, MEDIA_TYPE)) {
            add(kind, one(SCHEMA), "schema", "itemSchema");
            add(kind, ANY, "example");
            add(kind, map(one(EXAMPLE)), "examples");
        }
        add(
                PARAMETER,
                version.isAtLeast(SpecVersion.OPENAPI_3_2)
                        ? word("path", "query", "querystring", "header", "cookie")
                        : word("path", "query", "header", "cookie"),
                "in");
        for (ObjectKind kind : List.of(MEDIA_TYPE, ENCODING)) {
            add(kind, map(one(ENCODING)), "encoding");
            add(kind, list(one(ENCODING)), "prefixEncoding");
            add(kind, one(ENCODING), "itemEncoding");
        }
        add(ENCODING, FLAG, "explode", "allowReserved");
        add(ENCODING, map(one(HEADER)), "headers");
        add(RESPONSE, map(one(HEADER)), "headers");
        add(RESPONSE, map(one(LINK)), "links");
        add(EXAMPLE, ANY, "value", "dataValue");
        add(LINK, map(ANY), "parameters");
        add(LINK, ANY, "requestBody");
        add(LINK, one(SERVER), "server");
    }

    private void addSecurity() {
        add(ROOT, REQUIREMENTS, "security");
        add(OPERATION, REQUIREMENTS, "security");
        add(SECURITY_SCHEME, one(OAUTH_FLOWS), "flows");
        add(SECURITY_SCHEME, FLAG, "deprecated");
        add(
                OAUTH_FLOWS,
                one(OAUTH_FLOW),
                "implicit",
                "password",
                "clientCredentials",
                "authorizationCode",
                "deviceAuthorization");
        add(OAUTH_FLOW, map(TEXT), "scopes");
    }

    private void addSchemas() {
        ValueShape schema = one(SCHEMA);
        add(
                SCHEMA,
                TEXT,
                "$ref",
                "$dynamicRef",
                "$recursiveRef",
                "$id",
                "id",
                "$schema",
                "$anchor",
                "$dynamicAnchor",
                "$comment");
        add(
                SCHEMA,
                TEXT,
                "title",
                "description",
                "summary",
                "format",
                "pattern",
                "contentEncoding",
                "contentMediaType");
        add(SCHEMA, new ValueShape.Either(TEXT, list(TEXT_OR_NULL)), "type");
        add(SCHEMA, ANY, "const", "default", "example");
        add(SCHEMA, list(ANY), "enum", "examples");
        add(
                SCHEMA,
                FLAG,
                "nullable",
                "x-nullable",
                "readOnly",
                "writeOnly",
                "deprecated",
                "uniqueItems",
                "$recursiveAnchor");
        add(SCHEMA, NUMBER, "minimum", "maximum", "multipleOf");
        add(
                SCHEMA,
                version.isAtLeast(SpecVersion.OPENAPI_3_1)
                        ? new ValueShape.Either(NUMBER, FLAG)
                        : new ValueShape.Either(FLAG, NUMBER),
                "exclusiveMinimum",
                "exclusiveMaximum");
        add(
                SCHEMA,
                COUNT,
                "minLength",
                "maxLength",
                "minItems",
                "maxItems",
                "minProperties",
                "maxProperties",
                "minContains",
                "maxContains");
        add(
                SCHEMA,
                schema,
                "additionalProperties",
                "unevaluatedProperties",
                "propertyNames",
                "additionalItems",
                "unevaluatedItems");
        add(SCHEMA, schema, "contains", "not", "if", "then", "else", "contentSchema");
        add(SCHEMA, new ValueShape.Either(schema, list(schema)), "items");
        add(SCHEMA, list(schema), "allOf", "oneOf", "anyOf", "prefixItems");
        add(SCHEMA, map(schema), "properties", "patternProperties", "dependentSchemas", "$defs", "definitions");
        add(SCHEMA, list(TEXT), "required");
        add(SCHEMA, map(list(TEXT)), "dependentRequired");
        add(SCHEMA, map(new ValueShape.Either(schema, list(TEXT))), "dependencies");
        add(SCHEMA, map(FLAG), "$vocabulary");
        add(SCHEMA, word("csv", "ssv", "tsv", "pipes", "multi"), "collectionFormat");
        add(
                SCHEMA,
                version == SpecVersion.SWAGGER_2 ? new ValueShape.Either(TEXT, one(DISCRIMINATOR)) : one(DISCRIMINATOR),
                "discriminator");
        add(SCHEMA, one(XML), "xml");
        add(DISCRIMINATOR, TEXT, "propertyName", "defaultMapping");
        add(DISCRIMINATOR, map(TEXT), "mapping");
        add(XML, TEXT, "name", "namespace", "prefix");
        add(XML, FLAG, "attribute", "wrapped");
        add(XML, word("element", "attribute", "text", "cdata", "none"), "nodeType");
    }

    /** In 2.0 a parameter or header is its own schema. */
    private void addSwagger() {
        shapes.getOrDefault(SCHEMA, Map.of()).forEach((keyword, shape) -> add(PARAMETER, shape, keyword));
        add(PARAMETER, FLAG, "required");
        add(PARAMETER, TEXT, "type");
        add(PARAMETER, word("path", "query", "header", "formData", "body"), "in");
        add(RESPONSE, one(SCHEMA), "schema");
        add(RESPONSE, map(one(SCHEMA)), "headers");
        add(RESPONSE, map(ANY), "examples");
        add(ROOT, map(one(SCHEMA)), "definitions");
        add(ROOT, map(one(PARAMETER)), "parameters");
        add(ROOT, map(one(RESPONSE)), "responses");
        add(ROOT, map(one(SECURITY_SCHEME)), "securityDefinitions");
        for (ObjectKind kind : List.of(ROOT, OPERATION)) {
            add(kind, list(TEXT), "consumes", "produces");
            add(kind, list(word("http", "https", "ws", "wss")), "schemes");
        }
        add(SECURITY_SCHEME, word("implicit", "password", "application", "accessCode"), "flow");
        add(SECURITY_SCHEME, map(TEXT), "scopes");
    }

    private void add(ObjectKind kind, ValueShape shape, String... fields) {
        for (String field : fields) {
            shapes.computeIfAbsent(kind, unused -> new HashMap<>()).put(field, shape);
        }
    }

    private static ValueShape one(ObjectKind kind) {
        return new ValueShape.ObjectOf(kind);
    }

    private static ValueShape list(ValueShape item) {
        return new ValueShape.ListOf(item);
    }

    private static ValueShape map(ValueShape value) {
        return new ValueShape.MapOf(value);
    }

    private static ValueShape word(String... allowed) {
        return new ValueShape.Word(List.of(allowed));
    }
}
