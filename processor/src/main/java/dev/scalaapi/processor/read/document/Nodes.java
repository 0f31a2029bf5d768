package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lenient ways to read a tree: what is missing, or of another kind, reads as empty. */
public final class Nodes {
    private Nodes() {}

    public static String textOf(@Nullable Node node) {
        return node == null ? "" : Objects.requireNonNullElse(node.asText(), "");
    }

    public static String text(Node node, String key) {
        return textOf(node.get(key));
    }

    /** The items of a list as text, or a single scalar as a list of one. */
    public static List<String> texts(@Nullable Node node) {
        if (node instanceof Node.Sequence) {
            List<String> texts = new ArrayList<>();
            for (Node item : node.items()) {
                texts.add(item instanceof Node.Null ? "null" : textOf(item));
            }
            return List.copyOf(texts);
        }
        return node instanceof Node.Text text ? List.of(text.value()) : List.of();
    }

    public static boolean isTrue(@Nullable Node node) {
        return node != null && "true".equals(node.asText());
    }

    public static List<Node> items(Node node, String key) {
        Node list = node.get(key);
        return list == null ? List.of() : list.items();
    }

    public static Map<String, Node> members(Node node, String key) {
        Node mapping = node.get(key);
        return mapping == null ? Map.of() : mapping.members();
    }

    /** One place in a spec is one instance, and comparing whole trees would be slow. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Node one, Node other) {
        return one == other;
    }

    /** A set that tells nodes apart as {@link #same} does. */
    public static Set<Node> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>(4));
    }

    public static boolean containsSame(List<Node> nodes, Node wanted) {
        for (Node node : nodes) {
            if (same(node, wanted)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the two are the same JSON value, wherever they stand. */
    public static boolean equal(Node a, Node b) {
        if (a instanceof Node.Numeral one && b instanceof Node.Numeral other) {
            return one.value().compareTo(other.value()) == 0;
        } else if (a.getClass() != b.getClass()
                || children(a).size() != children(b).size()) {
            return false;
        }
        for (Map.Entry<String, Node> member : a.members().entrySet()) {
            Node other = b.get(member.getKey());
            if (other == null || !equal(member.getValue(), other)) {
                return false;
            }
        }
        for (int i = 0; i < a.items().size(); i++) {
            if (!equal(a.items().get(i), b.items().get(i))) {
                return false;
            }
        }
        return Objects.equals(a.asText(), b.asText());
    }

    public static Collection<Node> children(Node node) {
        return node instanceof Node.Mapping ? node.members().values() : node.items();
    }

    /** A deep copy that stands at this pointer. {@code places} makes each location from the old one and the new pointer. */
    public static Node copy(Node node, Pointer pointer, BiFunction<Location, Pointer, Location> places)
            throws SyntaxException {
        return copy(node, pointer, pointer.tokens().size() + 1, places);
    }

    private static Node copy(Node node, Pointer pointer, int depth, BiFunction<Location, Pointer, Location> places)
            throws SyntaxException {
        Location at = places.apply(node.location(), pointer);
        if (node instanceof Node.Mapping) {
            DocumentLimits.checkNesting(depth, at.written());
            Map<String, Node> members = new LinkedHashMap<>(4);
            for (Map.Entry<String, Node> member : node.members().entrySet()) {
                members.put(
                        member.getKey(), copy(member.getValue(), pointer.child(member.getKey()), depth + 1, places));
            }
            return new Node.Mapping(members, at);
        }
        if (node instanceof Node.Sequence) {
            DocumentLimits.checkNesting(depth, at.written());
            List<Node> items = new ArrayList<>();
            for (Node item : node.items()) {
                items.add(copy(item, pointer.child(Integer.toString(items.size())), depth + 1, places));
            }
            return new Node.Sequence(items, at);
        }
        return moved(node, at);
    }

    /** The same value, with the same children, at another place. */
    static Node moved(Node node, Location at) {
        if (node instanceof Node.Mapping) {
            return new Node.Mapping(node.members(), at);
        } else if (node instanceof Node.Sequence) {
            return new Node.Sequence(node.items(), at);
        } else if (node instanceof Node.Text text) {
            return new Node.Text(text.value(), at);
        } else if (node instanceof Node.Numeral number) {
            return new Node.Numeral(number.value(), number.spelling(), at);
        } else if (node instanceof Node.Bool bool) {
            return new Node.Bool(bool.value(), at);
        }
        return new Node.Null(at);
    }
}
