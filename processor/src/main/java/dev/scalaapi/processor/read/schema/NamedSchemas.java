package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The schemas that a spec declares by name, and names for others that references reach. */
final class NamedSchemas {
    private final IdentityHashMap<Node, String> names = new IdentityHashMap<>();
    private final Map<String, Node> byName = new TreeMap<>();

    /** A declared schema that only points at an undeclared one, in another file say, gives that one its name. */
    NamedSchemas(Map<String, Node> declared, SchemaFlattener flattener) {
        declared.forEach((name, node) -> names.put(node, name));
        new TreeMap<>(declared).forEach((name, node) -> {
            Node named = node;
            while (Keywords.usesOnly(named, Set.of()) && named.get("allOf") == null && named.get("nullable") == null) {
                Node target = flattener.bindsTarget(named)
                        ? null
                        : flattener.target(named).orElse(null);
                if (target == null || names.containsKey(target) || isInsideDeclared(target, node)) {
                    break;
                }
                names.put(target, name);
                named = target;
            }
            byName.put(name, named);
        });
    }

    private static boolean isInsideDeclared(Node target, Node sibling) {
        return target.location().file().equals(sibling.location().file())
                && target.location()
                        .pointer()
                        .toString()
                        .startsWith(sibling.location().pointer().parent() + "/");
    }

    /** In the order of their names. */
    Map<String, Node> all() {
        return byName;
    }

    Optional<String> nameOf(Node node) {
        return Optional.ofNullable(names.get(node));
    }

    /** The node that holds the content of a declared schema; any other node as it is. */
    Node canonical(Node node) {
        String name = names.get(node);
        return name == null ? node : byName.getOrDefault(name, node);
    }

    /** The declared name, or else the last word of the pointer that says something, or else the file's name. */
    String wordFor(Node node) {
        String declared = names.get(node);
        if (declared != null) {
            return declared;
        }
        List<String> tokens = node.location().pointer().tokens();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            String token = tokens.get(i);
            if (!token.matches("\\d+|schema|items|content|allOf|oneOf|anyOf|additionalProperties|\\w+/[\\w.+*-]+")) {
                return token;
            }
        }
        return node.location().fileStem();
    }
}
