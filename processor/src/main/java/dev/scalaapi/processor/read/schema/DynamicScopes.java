package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code $dynamicRef} and {@code $recursiveRef}, which make a schema generic. A schema that binds their anchors
 * gets its own copy of each generic schema that it refers to. Models are known by their place, so a copy has a new one.
 */
final class DynamicScopes {
    /** Stands for the name of a {@code $recursiveAnchor}, which has none. */
    private static final String RECURSIVE = "";

    private static final List<String> BY_NAME = List.of("properties", "patternProperties");
    private static final List<String> SUBSCHEMAS = List.of(
            "allOf",
            "oneOf",
            "anyOf",
            "properties",
            "patternProperties",
            "additionalProperties",
            "unevaluatedProperties",
            "items",
            "prefixItems",
            "additionalItems");

    private final References references;
    private final boolean binds;
    private final boolean isExact;
    private final Problems problems;
    private final Set<Node> entered = Nodes.identitySet();
    private final Set<Node> inlined = Nodes.identitySet();
    private final IdentityHashMap<Node, Node> targets = new IdentityHashMap<>();

    DynamicScopes(References references, Edition edition, Problems problems) {
        this.references = references;
        this.binds = edition.bindsDynamicAnchors();
        this.isExact = edition.followsSeals();
        this.problems = problems;
    }

    /** To be called before the references in a schema are followed. */
    void enter(Node schema) {
        Map<String, Node> anchors = anchorsOf(schema);
        if (!anchors.isEmpty() && entered.add(schema)) {
            new Binding(schema).bind(schema, anchors, true);
        }
    }

    /** Where the node's reference leads in its scope; null if that is where it leads anywhere. */
    @Nullable
    Node targetOf(Node node) {
        return binds ? targets.get(node) : null;
    }

    /** Whether the node's target is a copy that has no use but to be a part of it. */
    boolean inlinesTarget(Node node) {
        return binds && inlined.contains(node);
    }

    private Map<String, Node> anchorsOf(Node schema) {
        return anchorsOf(schema, isExact);
    }

    /** Unless {@code isExact}, as older editions find them, whose types depend on that. */
    static Map<String, Node> anchorsOf(Node schema, boolean isExact) {
        Map<String, Node> anchors = new HashMap<>(0);
        addAnchors(schema, anchors, isExact);
        for (Node part : Nodes.items(schema, "allOf")) {
            addAnchors(part, anchors, isExact);
        }
        return anchors;
    }

    /** The outermost anchor of a name wins. */
    private Map<String, Node> inScopeOf(Node schema, Map<String, Node> outer) {
        Map<String, Node> anchors = anchorsOf(schema);
        anchors.putAll(outer);
        return anchors;
    }

    private static void addAnchors(Node schema, Map<String, Node> anchors, boolean isExact) {
        for (Node defined : Nodes.members(schema, "$defs").values()) {
            // With an $id it is a resource of its own, which is not in scope yet.
            if (defined.get("$dynamicAnchor") instanceof Node.Text name && !(isExact && defined.get("$id") != null)) {
                anchors.putIfAbsent(name.value(), defined);
            }
        }
        if (schema.get("$dynamicAnchor") instanceof Node.Text name) {
            anchors.putIfAbsent(name.value(), schema);
        } else if (Nodes.isTrue(schema.get("$recursiveAnchor"))) {
            anchors.putIfAbsent(RECURSIVE, schema);
        }
    }

    private @Nullable Node boundIn(Map<String, Node> anchors, Node schema) {
        return boundIn(anchors, schema, isExact);
    }

    @Nullable
    Node boundIn(Map<String, Node> anchors, Node schema, boolean isExact) {
        if (schema.get("$dynamicRef") instanceof Node.Text reference) {
            String name = reference.value().substring(reference.value().indexOf('#') + 1);
            Node bound = name.isEmpty() ? null : anchors.get(name);
            // A reference to an ordinary anchor stays where it is.
            boolean isPlain = bound != null
                    && isExact
                    && references
                            .resolve(reference)
                            .filter(first ->
                                    !Nodes.text(first, "$dynamicAnchor").equals(name))
                            .isPresent();
            return isPlain ? null : bound;
        }
        return schema.get("$recursiveRef") == null ? null : anchors.get(RECURSIVE);
    }

    private static List<Node> childrenOf(Node schema, String keyword) {
        Node value = schema.get(keyword);
        if (value == null || value instanceof Node.Sequence) {
            return Nodes.items(schema, keyword);
        }
        return BY_NAME.contains(keyword) ? List.copyOf(value.members().values()) : List.of(value);
    }

    /** The copies that one schema needs. */
    private final class Binding {
        private final Node owner;
        private final IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();

        Binding(Node owner) {
            this.owner = owner;
        }

        void bind(Node schema, Map<String, Node> outer, boolean isPartOfOwner) {
            Map<String, Node> anchors = inScopeOf(schema, outer);
            entered.add(schema);
            Node bound = boundIn(anchors, schema);
            Node target = plainTargetOf(schema);
            if (bound != null) {
                targets.put(schema, bound);
                if (!binds && schema.get("$dynamicRef") != null && isAffected(schema, anchors)) {
                    warnOfEdition();
                }
            } else if (target != null && isGeneric(target, anchors)) {
                targets.put(schema, copyOf(target, anchors, isPartOfOwner));
                if (isPartOfOwner) {
                    inlined.add(schema);
                }
            }
            for (String keyword : SUBSCHEMAS) {
                for (Node child : childrenOf(schema, keyword)) {
                    // The others are shared with the original of a copy, or have a scope of their own.
                    if (isGeneric(child, anchors)) {
                        bind(child, anchors, isPartOfOwner && keyword.equals("allOf"));
                    }
                }
            }
        }

        /** Edition 1 follows a dynamic reference as a plain one, which often comes to the same. */
        private boolean isAffected(Node schema, Map<String, Node> anchors) {
            Node bound = boundIn(anchors, schema);
            return bound != null
                    && (binds
                            || !(schema.get("$dynamicRef") instanceof Node.Text reference)
                            || references
                                    .resolve(reference)
                                    .filter(plain -> Nodes.same(plain, bound))
                                    .isEmpty());
        }

        private void warnOfEdition() {
            problems.warning(
                    owner.location(),
                    "the dynamic anchors that this schema binds are not followed; edition = 2 gives it their types");
        }

        private @Nullable Node plainTargetOf(Node schema) {
            return schema.get("$ref") instanceof Node.Text reference
                    ? references.resolve(reference).orElse(null)
                    : null;
        }

        /** Whether one of the anchors is used in the schema, or in what it refers to. */
        private boolean isGeneric(Node schema, Map<String, Node> anchors) {
            Set<Node> seen = Nodes.identitySet();
            List<Node> pending = new ArrayList<>(List.of(schema));
            while (!pending.isEmpty()) {
                Node node = pending.remove(pending.size() - 1);
                if (Nodes.same(node, owner) || !seen.add(node)) {
                    continue;
                } else if (isAffected(node, anchors)) {
                    return true;
                }
                SUBSCHEMAS.forEach(keyword -> pending.addAll(childrenOf(node, keyword)));
                Node target = plainTargetOf(node);
                if (target != null) {
                    pending.add(target);
                }
            }
            return false;
        }

        private Node copyOf(Node generic, Map<String, Node> anchors, boolean isPartOfOwner) {
            Node known = copies.get(generic);
            if (known != null) {
                return known;
            } else if (!binds) {
                warnOfEdition();
                return generic;
            }
            Pointer home = owner.location().pointer();
            String word = (home.token().equals("schema") ? "bound" : home.token()) + " "
                    + generic.location().pointer().token();
            Pointer place =
                    home.child(owner.location().file() + " " + copies.size()).child(word);
            Node copy = moved(generic, place, anchors);
            copies.put(generic, copy);
            bind(copy, anchors, isPartOfOwner);
            return copy;
        }

        /** Only the subschemas that depend on the anchors are copied. The others keep their models. */
        private Node moved(Node schema, Pointer place, Map<String, Node> outer) {
            Map<String, Node> anchors = inScopeOf(schema, outer);
            if (!isGeneric(schema, anchors)) {
                return schema;
            }
            Map<String, Node> members = new LinkedHashMap<>(schema.members());
            for (String keyword : SUBSCHEMAS) {
                members.computeIfPresent(keyword, (key, value) -> movedValue(key, value, place.child(key), anchors));
            }
            return new Node.Mapping(members, at(schema, place));
        }

        private Node movedValue(String keyword, Node value, Pointer place, Map<String, Node> anchors) {
            if (value instanceof Node.Sequence) {
                List<Node> items = new ArrayList<>();
                value.items().forEach(item -> items.add(moved(item, place.child("" + items.size()), anchors)));
                return new Node.Sequence(items, at(value, place));
            } else if (!BY_NAME.contains(keyword)) {
                return moved(value, place, anchors);
            }
            Map<String, Node> members = new LinkedHashMap<>(value.members());
            members.replaceAll((name, member) -> moved(member, place.child(name), anchors));
            return new Node.Mapping(members, at(value, place));
        }

        private static Location at(Node original, Pointer place) {
            Location was = original.location();
            return new Location(was.file(), was.line(), was.column(), place, was.written());
        }
    }
}
