package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.OptionalChecks;
import dev.scalaapi.processor.report.Problems;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of keywords in a schema that are not supported. */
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

    private final Problems problems;
    private final Set<Node> checked = Nodes.identitySet();

    KeywordCheck(Problems problems) {
        this.problems = problems;
    }

    /** Whether the keyword says nothing about which values fit. */
    static boolean isNote(String keyword) {
        return NOTES.contains(keyword) || keyword.startsWith("x-");
    }

    /** Whether it is the schema {@code true}, or one that has only notes. */
    static boolean isEmptySchema(@Nullable Node schema) {
        return schema instanceof Node.Bool allowed
                ? allowed.value()
                : schema instanceof Node.Mapping
                        && schema.members().keySet().stream().allMatch(KeywordCheck::isNote);
    }

    /** Whether it takes the optional validator wherever it stands. */
    static boolean isUnjudged(String keyword, Node value) {
        return (UNCHECKED.contains(keyword) && !(keyword.equals("not") && isEmptySchema(value)))
                || (keyword.equals("propertyNames") && Keywords.restrictsNames(value));
    }

    void check(Node schema) {
        if (checked.add(schema)) {
            schema.members().forEach(this::check);
            Node second = schema.get("$dynamicRef") != null ? schema.get("$dynamicRef") : schema.get("$recursiveRef");
            if (second != null && schema.get("$ref") != null) {
                problems.warning(
                        second.location(), "beside a $ref this reference is not followed; put both in an allOf");
            }
        }
    }

    private void check(String keyword, Node value) {
        if (isUnjudged(keyword, value)) {
            OptionalChecks.warn(
                    problems,
                    value.location(),
                    "\"" + keyword + "\" is not supported: values are not checked against it");
        } else if (keyword.equals("contentEncoding")
                && value instanceof Node.Text text
                && !text.value().equals("base64")) {
            problems.warning(
                    value.location(), "only the contentEncoding base64 is decoded, so this value stays as it is sent");
        }
    }
}
