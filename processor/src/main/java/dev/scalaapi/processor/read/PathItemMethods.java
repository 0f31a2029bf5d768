package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.HttpTokens;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the operations of a path item. */
final class PathItemMethods {
    private static final Set<String> FIXED =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    private PathItemMethods() {}

    /** By their methods as sent, in declared order. */
    static Map<String, Node> of(Node pathItem, SpecContext spec) {
        Map<String, Node> operations = new LinkedHashMap<>();
        pathItem.members().forEach((key, node) -> {
            if (FIXED.contains(key) || (key.equals("query") && spec.since32(pathItem, key) != null)) {
                operations.put(key.toUpperCase(Locale.ROOT), node);
            }
        });
        Node additional = spec.since32(pathItem, "additionalOperations");
        if (additional != null) {
            additional.members().forEach((method, node) -> {
                if (!HttpTokens.isToken(method) || method.equals("CONNECT")) {
                    spec.warn(node, "no request can have this method, so it is left out");
                } else if (operations.putIfAbsent(method, node) != null) {
                    spec.warn(node, "the path has this method already, so it is left out");
                }
            });
        }
        return operations;
    }
}
