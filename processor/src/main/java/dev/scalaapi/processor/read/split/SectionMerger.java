package dev.scalaapi.processor.read.split;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Merges the files of a split spec. No file overrides another: where two disagree, that is an error. */
final class SectionMerger {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
    private static final Set<String> COMPONENTS =
            Set.of("definitions", "parameters", "responses", "securityDefinitions");
    private static final Set<String> PATHS = Set.of("paths", "webhooks");

    private final Problems problems;

    SectionMerger(Problems problems) {
        this.problems = problems;
    }

    Node merge(Node earlier, Node later) {
        if (!(later instanceof Node.Mapping)) {
            problems.error(later.location(), "a section must be an object with members such as \"paths\"");
            return earlier;
        }
        for (List<String> keys : List.of(List.of("swagger", "openapi"), List.of("openapi", "swagger"))) {
            Node first = earlier.get(keys.get(0));
            Node second = later.get(keys.get(1));
            if (first != null && second != null) {
                clash("the version of OpenAPI differs from the one", first, second);
            }
        }
        return members(earlier, later, this::topLevel);
    }

    private interface Rule {
        Node merge(String key, Node earlier, Node later);
    }

    private Node topLevel(String key, Node earlier, Node later) {
        if (PATHS.contains(key)) {
            return members(
                    earlier, later, (path, a, b) -> path.startsWith("x-") ? same(path, a, b) : pathItem(path, a, b));
        } else if (COMPONENTS.contains(key)) {
            return members(earlier, later, this::component);
        }
        return switch (key) {
            case "components" -> members(earlier, later, (kind, a, b) -> members(a, b, this::component));
            case "tags" -> items(earlier, later, "name");
            case "$self" -> earlier;
            case "info" -> members(earlier, later, this::firstWins);
            case "openapi", "swagger" ->
                minorVersion(earlier).equals(minorVersion(later))
                        ? earlier
                        : clash("the version of OpenAPI differs from the one", earlier, later);
            default -> same(key, earlier, later);
        };
    }

    private Node pathItem(String path, Node earlier, Node later) {
        return members(earlier, later, (key, a, b) -> {
            if (METHODS.contains(key)) {
                return clash(
                        "the operation " + key.toUpperCase(Locale.ROOT) + " " + path + " is already defined", a, b);
            }
            if (key.equals("additionalOperations")) {
                return members(
                        a,
                        b,
                        (method, c, d) -> clash("the operation " + method + " " + path + " is already defined", c, d));
            }
            return key.equals("parameters") ? items(a, b, "name", "in", "$ref") : same(key, a, b);
        });
    }

    private Node component(String name, Node earlier, Node later) {
        return clash("the component \"" + name + "\" is already defined", earlier, later);
    }

    /** Editors want each file to have a title of its own. */
    private Node firstWins(String key, Node earlier, Node later) {
        if (!Nodes.equal(earlier, later)) {
            problems.warning(
                    later.location(), "this \"" + key + "\" is not used; the one at " + earlier.location() + " is");
        }
        return earlier;
    }

    private Node same(String key, Node earlier, Node later) {
        return Nodes.equal(earlier, later)
                ? earlier
                : clash("\"" + key + "\" already has another value", earlier, later);
    }

    private Node members(Node earlier, Node later, Rule rule) {
        if (!(earlier instanceof Node.Mapping && later instanceof Node.Mapping)) {
            return mismatch(earlier, later);
        }
        Map<String, Node> merged = new LinkedHashMap<>(earlier.members());
        later.members().forEach((key, value) -> merged.merge(key, value, (a, b) -> rule.merge(key, a, b)));
        return new Node.Mapping(merged, earlier.location());
    }

    /** Joins two lists of objects, each of which these keys identify. */
    private Node items(Node earlier, Node later, String... keys) {
        if (!(earlier instanceof Node.Sequence && later instanceof Node.Sequence)) {
            return mismatch(earlier, later);
        }
        Map<List<String>, Node> merged = new LinkedHashMap<>();
        for (Node item :
                Stream.concat(earlier.items().stream(), later.items().stream()).toList()) {
            List<String> identity = Stream.of(keys)
                    .map(item::get)
                    .map(key -> key == null ? "" : key.toJson())
                    .toList();
            merged.merge(identity, item, (a, b) -> members(a, b, this::same));
        }
        return new Node.Sequence(List.copyOf(merged.values()), earlier.location());
    }

    private Node mismatch(Node earlier, Node later) {
        if (earlier instanceof Node.Null) {
            return later;
        }
        return later instanceof Node.Null || Nodes.equal(earlier, later)
                ? earlier
                : clash("this cannot be merged with the value", earlier, later);
    }

    private Node clash(String what, Node earlier, Node later) {
        problems.error(later.location(), what + " at " + earlier.location());
        return earlier;
    }

    private static String minorVersion(Node version) {
        return String.valueOf(version.asText()).replaceFirst("^(\\d+\\.\\d+).*", "$1");
    }
}
