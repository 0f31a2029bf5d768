package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.HttpTokens;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The rules between the fields of an object, or the items of a list, that swagger-parser does not check. */
final class FieldRules {
    private static final Set<String> MEDIA_FAMILIES = Set.of(
            "*",
            "application",
            "audio",
            "example",
            "font",
            "haptics",
            "image",
            "message",
            "model",
            "multipart",
            "text",
            "video");

    private final SpecVersion version;
    private final References references;
    private final MistakeReporter mistakes;
    private final SchemaRules schemas;

    FieldRules(SpecVersion version, References references, MistakeReporter mistakes) {
        this.version = version;
        this.references = references;
        this.mistakes = mistakes;
        this.schemas = new SchemaRules(version, mistakes);
    }

    void check(ObjectKind kind, Node object) {
        switch (kind) {
            case ROOT -> checkTags(object);
            case PATH_ITEM, OPERATION -> checkParameterList(object);
            case SCHEMA -> schemas.check(object);
            case PARAMETER -> checkParameter(object);
            case SERVER -> checkVariables(object);
            case RESPONSE -> Nodes.members(object, "headers").forEach(this::checkHeaderName);
            case MEDIA_TYPE, ENCODING -> exclude(object, "encoding", "prefixEncoding", "itemEncoding");
            case XML -> exclude(object, "nodeType", "attribute", "wrapped");
            case LINK -> exclude(object, "operationId", "operationRef");
            case EXAMPLE -> {
                exclude(object, "value", "dataValue", "serializedValue");
                exclude(object, "serializedValue", "externalValue");
            }
            case DISCRIMINATOR -> {
                if (Suggestions.closest("propertyName", object.members().keySet())
                        .isEmpty()) {
                    mistakes.missingField(kind, object, "propertyName");
                }
            }
            default -> {}
        }
        if (kind == ObjectKind.PATH_ITEM) {
            Nodes.members(object, "additionalOperations").forEach(this::checkAdditionalMethod);
        } else if (kind == ObjectKind.ROOT || kind == ObjectKind.OPERATION) {
            for (String key : List.of("consumes", "produces")) {
                Nodes.items(object, key).stream()
                        .filter(Node.Text.class::isInstance)
                        .forEach(type -> checkMediaType(Nodes.textOf(type), type));
            }
        } else if (kind == ObjectKind.REQUEST_BODY
                || kind == ObjectKind.RESPONSE
                || kind == ObjectKind.PARAMETER
                || kind == ObjectKind.HEADER) {
            Nodes.members(object, "content").forEach(this::checkMediaType);
        }
    }

    private void exclude(Node object, String field, String... others) {
        for (String other : others) {
            mistakes.conflict(object, field, other);
        }
    }

    private void checkTags(Node root) {
        Set<String> names = new HashSet<>();
        for (Node tag : Nodes.items(root, "tags")) {
            if (tag.get("name") instanceof Node.Text name && !names.add(name.value())) {
                mistakes.warning(name, "the tag " + name.toJson() + " is declared twice; the last is used");
            }
        }
    }

    private void checkVariables(Node server) {
        Nodes.members(server, "variables").values().forEach(variable -> {
            List<String> allowed = Nodes.texts(variable.get("enum"));
            Node value = variable.get("default");
            if (value != null && !allowed.isEmpty() && !allowed.contains(Nodes.textOf(value))) {
                mistakes.wrongValue(value, new ValueShape.Word(allowed));
            }
        });
    }

    private void checkAdditionalMethod(String method, Node operation) {
        if (method.matches("GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY")) {
            mistakes.warning(operation, "this operation belongs under \"" + method.toLowerCase(Locale.ROOT) + "\"");
        }
    }

    private void checkMediaType(String name, Node at) {
        int slash = name.indexOf('/');
        String family = name.substring(0, Math.max(slash, 0)).strip().toLowerCase(Locale.ROOT);
        if (slash < 0) {
            mistakes.stray(at, "\"" + name + "\" is no media type, such as application/json");
        } else if (!MEDIA_FAMILIES.contains(family) && !family.startsWith("x-")) {
            mistakes.warning(
                    at,
                    "no media type begins with \"" + family + "\"" + Suggestions.didYouMean(family, MEDIA_FAMILIES));
        }
    }

    private void checkHeaderName(String name, Node at) {
        if (!HttpTokens.isToken(name)) {
            mistakes.warning(at, "HTTP allows no header with this name");
        }
    }

    private void checkParameter(Node parameter) {
        String in = Nodes.text(parameter, "in");
        if (parameter.get("name") instanceof Node.Text name && in.equals("header")) {
            checkHeaderName(name.value(), name);
        } else if (parameter.get("name") instanceof Node.Text name
                && in.equals("path")
                && name.value().contains("{")) {
            mistakes.warning(name, "the name of a path parameter has no braces");
        }
        if (in.equals("path") && parameter.get("required") instanceof Node.Bool required && !required.value()) {
            mistakes.warning(required, "a path parameter is always required");
        }
        if (version == SpecVersion.SWAGGER_2) {
            schemas.check(parameter);
            if (in.equals("body")
                    && Suggestions.closest("schema", parameter.members().keySet())
                            .isEmpty()) {
                mistakes.missingField(ObjectKind.PARAMETER, parameter, "schema");
            }
            return;
        }
        exclude(parameter, "content", "style", "explode", "allowReserved");
        Node schema = parameter.get("schema");
        if (schema != null && in.equals("querystring")) {
            mistakes.warning(schema, "a querystring needs \"content\", with the schema under a media type");
        }
        Node style = parameter.get("style");
        boolean cookieStyle = Nodes.textOf(style).equals("cookie");
        if (style != null && cookieStyle && !version.isAtLeast(SpecVersion.OPENAPI_3_2)) {
            mistakes.warning(style, "this style needs OpenAPI 3.2, and the spec is " + version.number());
        }
        Node reserved = parameter.get("allowReserved");
        if (reserved != null && (in.equals("header") || cookieStyle)) {
            mistakes.warning(reserved, "\"allowReserved\" has no effect on what is not percent-encoded");
        }
    }

    private void checkParameterList(Node owner) {
        Set<String> keys = new HashSet<>();
        Set<String> places = new HashSet<>();
        for (Node written : Nodes.items(owner, "parameters")) {
            Node parameter = references.targetOrSelf(written).orElse(written);
            String in = Nodes.text(parameter, "in");
            String name = Nodes.text(parameter, "name");
            boolean single = in.equals("body") || in.equals("querystring");
            if (!in.isEmpty()
                    && !keys.add(
                            single ? in : in + " " + (in.equals("header") ? name.toLowerCase(Locale.ROOT) : name))) {
                mistakes.warning(
                        written,
                        "the list already has " + (single ? "a " + in : "this parameter") + "; the last is used");
            } else if (places.add(in)
                    && in.startsWith("query")
                    && places.containsAll(List.of("query", "querystring"))) {
                mistakes.warning(written, "an operation cannot have both query parameters and a querystring");
            }
        }
    }
}
