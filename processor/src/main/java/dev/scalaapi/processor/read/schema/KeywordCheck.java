package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of keywords in a schema that are malformed, misspelt or not supported. */
final class KeywordCheck {
    private static final Set<String> NOTES = Set.of(
            "title",
            "description",
            "summary",
            "example",
            "examples",
            "deprecated",
            "externalDocs",
            "xml",
            "$comment",
            "$id",
            "id",
            "$schema",
            "$anchor",
            "$dynamicAnchor",
            "$recursiveAnchor",
            "$defs",
            "definitions",
            "$vocabulary");

    private static final Set<String> UNCHECKED = Set.of(
            "not", "if", "dependencies", "dependentRequired", "dependentSchemas", "contains", "unevaluatedItems");

    private static final Set<String> LISTS = Set.of("allOf", "oneOf", "anyOf", "enum", "required", "prefixItems");

    private static final Set<String> OTHERS = Set.of(
            "$ref",
            "$dynamicRef",
            "$recursiveRef",
            "type",
            "format",
            "const",
            "default",
            "nullable",
            "readOnly",
            "writeOnly",
            "properties",
            "additionalProperties",
            "unevaluatedProperties",
            "patternProperties",
            "propertyNames",
            "items",
            "additionalItems",
            "discriminator",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "pattern",
            "minItems",
            "maxItems",
            "uniqueItems",
            "minProperties",
            "maxProperties",
            "then",
            "else",
            "minContains",
            "maxContains",
            "contentEncoding",
            "contentMediaType",
            "contentSchema",
            "collectionFormat");

    private final Problems problems;
    private final Set<Node> checked = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, String> suggestions = new HashMap<>();

    KeywordCheck(Problems problems) {
        this.problems = problems;
    }

    /** Whether the keyword says nothing about which values fit. */
    static boolean isNote(String keyword) {
        return NOTES.contains(keyword) || keyword.startsWith("x-");
    }

    void check(Node schema) {
        if (!checked.add(schema)) {
            return;
        }
        if (!(schema instanceof Node.Mapping || schema instanceof Node.Bool)) {
            problems.warning(schema.location(), "a schema must be an object; this is read as free-form JSON");
        }
        schema.members().forEach(this::check);
    }

    private void check(String keyword, Node value) {
        if (OTHERS.contains(keyword)) {
            if (keyword.equals("propertyNames") && !value.toJson().equals("{\"type\":\"string\"}")) {
                warnUnchecked(keyword, value);
            } else if (keyword.equals("properties") && !(value instanceof Node.Mapping)) {
                problems.warning(value.location(), "\"properties\" must be an object, so it is ignored");
            }
        } else if (LISTS.contains(keyword)) {
            if (!(value instanceof Node.Sequence)) {
                problems.warning(value.location(), "\"" + keyword + "\" must be a list here, so it is ignored");
            }
        } else if (UNCHECKED.contains(keyword)) {
            warnUnchecked(keyword, value);
        } else if (!isNote(keyword)) {
            String suggestion = suggestions.computeIfAbsent(
                    keyword,
                    word -> Suggestions.didYouMean(
                            word,
                            Stream.of(OTHERS, LISTS, NOTES).flatMap(Set::stream).toList()));
            problems.warning(
                    value.location(), "\"" + keyword + "\" is no schema keyword, so it is ignored" + suggestion);
        }
    }

    private void warnUnchecked(String keyword, Node value) {
        problems.warning(value.location(), "\"" + keyword + "\" is not supported: values are not checked against it");
    }
}
