package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    public static boolean containsSame(List<Node> nodes, Node wanted) {
        for (Node node : nodes) {
            if (same(node, wanted)) {
                return true;
            }
        }
        return false;
    }

    /** The name of the file without its folders and extension. */
    public static String fileStem(Location location) {
        return location.file().replaceFirst("^.*/", "").replaceFirst("\\.[^.]*$", "");
    }
}
