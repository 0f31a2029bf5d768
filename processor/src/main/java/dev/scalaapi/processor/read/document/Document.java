package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.locate.InputFile;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parsed file, with the names that JSON Schema's {@code $id} and {@code $anchor} give to its parts. */
final class Document {
    /** The whole file, whose id is its {@code $self} or empty, or a schema with an {@code $id}. */
    record Resource(String id, Node node) {}

    private final InputFile file;
    private final Node root;
    private final String self;
    private @Nullable Map<String, Node> ids;

    Document(InputFile file, Node root) {
        this(file, root, Nodes.text(root, "$self"));
    }

    private Document(InputFile file, Node root, String self) {
        this.file = file;
        this.root = root;
        this.self = self;
    }

    /** The same file, after something has changed its tree. */
    Document withRoot(Node changed) {
        return new Document(file, changed, self);
    }

    InputFile file() {
        return file;
    }

    Node root() {
        return root;
    }

    /** The resources around a place, the innermost first and the whole file last. */
    List<Resource> resourcesAround(Pointer pointer) {
        List<Resource> resources = new ArrayList<>(List.of(new Resource(self, root)));
        Node node = root;
        for (String token : pointer.tokens()) {
            String id = idOf(node);
            if (id != null) {
                resources.add(0, new Resource(resolve(resources.get(0).id(), id), node));
            }
            node = ReferenceFragments.child(node, token);
            if (node == null) {
                break;
            }
        }
        return resources;
    }

    Optional<Node> withId(String id) {
        if (ids == null) {
            ids = new HashMap<>();
            if (!self.isEmpty()) {
                ids.put(self, root);
            }
            collectIds(root, self, ids);
        }
        return Optional.ofNullable(ids.get(id));
    }

    /** The path from this file to one with that id, if files lie as their ids do; else nothing. */
    Optional<String> pathTo(String id) {
        String folder = self.substring(0, self.lastIndexOf('/') + 1);
        for (String up = ""; !folder.isEmpty() && !folder.endsWith("//"); up += "../") {
            if (id.startsWith(folder)) {
                return Optional.of(up + id.substring(folder.length()));
            }
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
        }
        return Optional.empty();
    }

    /** The anchors within a resource; of two with one name, the one that belongs to no inner resource. */
    static Map<String, Node> anchorsIn(Node resource) {
        Map<String, Node> anchors = new LinkedHashMap<>();
        List<Node> resources = new ArrayList<>(List.of(resource));
        for (int i = 0; i < resources.size(); i++) {
            collectAnchors(resources.get(i), anchors, resources);
        }
        return anchors;
    }

    /** A URI reference against a base, or as it is if either is not a URI. */
    static String resolve(String base, String reference) {
        try {
            return new URI(base).resolve(new URI(reference)).toString();
        } catch (URISyntaxException e) {
            return reference;
        }
    }

    private static void collectIds(Node node, String base, Map<String, Node> found) {
        String id = idOf(node);
        String inner = id == null ? base : resolve(base, id);
        if (id != null) {
            found.putIfAbsent(inner, node);
        }
        Nodes.children(node).forEach(child -> collectIds(child, inner, found));
    }

    private static void collectAnchors(Node node, Map<String, Node> found, List<Node> innerResources) {
        for (String keyword : List.of("$anchor", "$dynamicAnchor")) {
            if (node.get(keyword) instanceof Node.Text name) {
                found.putIfAbsent(name.value(), node);
            }
        }
        // Before $anchor, JSON Schema wrote one as an id.
        if (node.get("$id") instanceof Node.Text id && id.value().startsWith("#")) {
            found.putIfAbsent(id.value().substring(1), node);
        }
        for (Node child : Nodes.children(node)) {
            if (idOf(child) == null) {
                collectAnchors(child, found, innerResources);
            } else {
                innerResources.add(child);
            }
        }
    }

    private static @Nullable String idOf(Node node) {
        if (node.get("$id") instanceof Node.Text text && !text.value().startsWith("#")) {
            String id = text.value();
            return id.endsWith("#") ? id.substring(0, id.length() - 1) : id;
        }
        return null;
    }
}
