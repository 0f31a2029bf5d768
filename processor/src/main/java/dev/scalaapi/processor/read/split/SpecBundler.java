package dev.scalaapi.processor.read.split;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Nodes;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes a spec one document that refers to no other file. A schema from another file joins the spec's named schemas.
 * Anything else takes the place of the first reference to it, and later ones point there.
 */
public final class SpecBundler {
    private static final Set<String> SCHEMA_KEYS = Set.of("schema", "itemSchema");

    private final Function<Node.Text, Optional<Node>> targets;
    private final Pointer schemasPlace;
    private final IdentityHashMap<Node, Pointer> places = new IdentityHashMap<>();
    private final Set<Node> ownNodes = Nodes.identitySet();
    private final Deque<Link> links = new ArrayDeque<>();

    /** A member whose value is to be the place of the target in the bundle. */
    private record Link(Map<String, Node> owner, String key, Node target) {}

    private SpecBundler(Node root, Function<Node.Text, Optional<Node>> targets) {
        this.targets = targets;
        schemasPlace = root.get("swagger") != null
                ? Pointer.ROOT.child("definitions")
                : Pointer.ROOT.child("components").child("schemas");
        collectOwn(root);
    }

    private void collectOwn(Node node) {
        ownNodes.add(node);
        Nodes.children(node).forEach(this::collectOwn);
    }

    /** {@code targets} gives what a reference points at. One that it does not know stays as it is. */
    public static Node bundle(Node root, Function<Node.Text, Optional<Node>> targets) {
        return isSelfContained(root, targets) ? root : new SpecBundler(root, targets).bundled(root);
    }

    private static boolean isSelfContained(Node node, Function<Node.Text, Optional<Node>> targets) {
        if (node instanceof Node.Text text) {
            // A bare word is the name of a schema, in a discriminator's mapping.
            return text.value().startsWith("#")
                    || targets.apply(text).isEmpty()
                    || text.value().matches("[\\w-]+");
        }
        for (Node child : Nodes.children(node)) {
            if (!isSelfContained(child, targets)) {
                return false;
            }
        }
        return true;
    }

    private Node bundled(Node root) {
        Node copy = copy(root, Pointer.ROOT, false);
        Node own = copy;
        for (String token : schemasPlace.tokens()) {
            own = own.members().getOrDefault(token, new Node.Null(Location.NONE));
        }
        Map<String, Node> schemas = new LinkedHashMap<>(own.members());
        while (!links.isEmpty()) {
            Link link = links.remove();
            Pointer place = places.get(link.target());
            if (place == null) {
                String name = freeName(link.target().location(), schemas.keySet());
                place = schemasPlace.child(name);
                schemas.put(name, copy(link.target(), place, true));
            }
            link.owner().put(link.key(), new Node.Text(fragment(place), Location.NONE));
        }
        return schemas.isEmpty() ? copy : with(copy, schemasPlace.tokens(), new Node.Mapping(schemas, Location.NONE));
    }

    private Node copy(Node node, Pointer place, boolean inSchema) {
        places.putIfAbsent(node, place);
        boolean isNamedSchema = schemasPlace.equals(place.parent());
        if (node instanceof Node.Sequence) {
            List<Node> items = new ArrayList<>();
            for (Node item : node.items()) {
                items.add(copy(item, place.child(Integer.toString(items.size())), inSchema));
            }
            return new Node.Sequence(items, node.location());
        } else if (!(node instanceof Node.Mapping)) {
            return node;
        }
        Map<String, Node> members = new LinkedHashMap<>(node.members());
        if ((!inSchema || isNamedSchema) && members.get("$ref") instanceof Node.Text reference) {
            Node target = targets.apply(reference).orElse(node);
            if (!places.containsKey(target) && !ownNodes.contains(target)) {
                return inlined(target, node, place, inSchema);
            }
        }
        // All references now start from the root, which an id would change.
        members.entrySet()
                .removeIf(member -> member.getKey().matches("\\$(id|self)") && member.getValue() instanceof Node.Text);
        members.replaceAll((key, value) ->
                copy(value, place.child(key), inSchema || SCHEMA_KEYS.contains(key) || place.equals(schemasPlace)));
        members.forEach((key, value) -> {
            if (value instanceof Node.Text text) {
                targets.apply(text).ifPresent(target -> links.add(new Link(members, key, target)));
            }
        });
        return new Node.Mapping(members, node.location());
    }

    /** The target with what stands beside the reference to it. */
    private Node inlined(Node target, Node referrer, Pointer place, boolean inSchema) {
        if (referrer.members().size() == 1 || !(target instanceof Node.Mapping)) {
            return copy(target, place, inSchema);
        }
        places.put(target, place);
        Map<String, Node> members = new LinkedHashMap<>(referrer.members());
        members.remove("$ref");
        target.members().forEach(members::putIfAbsent);
        return copy(new Node.Mapping(members, target.location()), place, inSchema);
    }

    /** The last step of the schema's pointer, or the name of its file. */
    private static String freeName(Location location, Set<String> taken) {
        String own = location.pointer().parent() == null
                ? location.fileStem()
                : location.pointer().token();
        String stem = own.replaceAll("[^\\w.-]", "_");
        String name = stem;
        for (int number = 2; name.isEmpty() || taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }

    private static String fragment(Pointer place) {
        return "#"
                + URLEncoder.encode(place.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/")
                        .replace("%7E", "~");
    }

    private static Node with(Node owner, List<String> path, Node value) {
        if (path.isEmpty()) {
            return value;
        }
        Map<String, Node> members = new LinkedHashMap<>(owner.members());
        Node inner = members.getOrDefault(path.get(0), new Node.Null(Location.NONE));
        members.put(path.get(0), with(inner, path.subList(1, path.size()), value));
        return new Node.Mapping(members, owner.location());
    }
}
