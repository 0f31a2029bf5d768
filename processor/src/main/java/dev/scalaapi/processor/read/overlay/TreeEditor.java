package dev.scalaapi.processor.read.overlay;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.DocumentLimits;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SyntaxException;
import dev.scalaapi.processor.read.jsonpath.Match;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes the selected nodes of a tree, and shares the rest. The reader names and finds things by their places, so what
 * is put in gets the place that it would have in an edited spec. Diagnostics use the place where it was written.
 */
final class TreeEditor {
    private int addedValues;

    private interface Change {
        /** Null removes the node. */
        @Nullable
        Node of(Node target) throws SyntaxException;
    }

    Node remove(Node root, List<Match> targets) throws SyntaxException {
        return new Edit(targets, target -> null).applyTo(root);
    }

    Node merge(Node root, List<Match> targets, Node value, Action action) throws SyntaxException {
        return new Edit(
                        targets,
                        target -> target instanceof Node.Sequence && !(value instanceof Node.Sequence)
                                ? appended(target, List.of(value))
                                : merged(target, value, action, true))
                .applyTo(root);
    }

    static String kindOf(Node node) {
        return node instanceof Node.Mapping ? "an object" : node instanceof Node.Sequence ? "a list" : "a single value";
    }

    private Node merged(Node target, Node value, Action action, boolean selected) throws SyntaxException {
        if (target instanceof Node.Mapping && value instanceof Node.Mapping) {
            Map<String, Node> members = new LinkedHashMap<>(target.members());
            for (Map.Entry<String, Node> member : value.members().entrySet()) {
                Node old = members.get(member.getKey());
                members.put(
                        member.getKey(),
                        old == null
                                ? added(member.getValue(), placeIn(target, member.getKey()))
                                : merged(old, member.getValue(), action, false));
            }
            return new Node.Mapping(members, target.location());
        } else if (target instanceof Node.Sequence && value instanceof Node.Sequence) {
            return appended(target, value.items());
        }
        boolean sameKind = kindOf(target).equals(kindOf(value));
        if (!sameKind && !selected && value instanceof Node.Null) {
            // The standard's own example has a bare "components:" for one with nothing to add.
            return target;
        } else if (sameKind || target instanceof Node.Null || !(selected || action.since11())) {
            return added(value, target.location());
        }
        throw new SyntaxException(
                (action.copy() != null ? action.copy().written() : value).location(),
                kindOf(value) + " cannot be merged into " + kindOf(target) + ", as at " + target.location()
                        + "; to replace it, remove it first and then update its parent");
    }

    private Node appended(Node list, List<Node> values) throws SyntaxException {
        List<Node> items = new ArrayList<>(list.items());
        for (Node value : values) {
            items.add(added(value, placeIn(list, Integer.toString(items.size()))));
        }
        return new Node.Sequence(items, list.location());
    }

    private Node added(Node value, Location place) throws SyntaxException {
        addedValues += sizeOf(value);
        if (addedValues > DocumentLimits.ADDED_VALUES) {
            throw new SyntaxException(
                    value.location(),
                    "the overlays add more than the limit of " + DocumentLimits.ADDED_VALUES + " values; use $ref");
        }
        return moved(value, place);
    }

    private static Location placeIn(Node parent, String token) {
        Location at = parent.location();
        return new Location(at.file(), at.line(), at.column(), at.pointer().child(token));
    }

    private static int sizeOf(Node node) {
        return 1 + Nodes.children(node).stream().mapToInt(TreeEditor::sizeOf).sum();
    }

    private static Node moved(Node node, Location place) throws SyntaxException {
        return Nodes.copy(
                node,
                place.pointer(),
                (old, pointer) -> new Location(place.file(), place.line(), place.column(), pointer, old.written()));
    }

    /** One change of all targets, from the innermost out. */
    private static final class Edit {
        private final Set<Node> targets = Nodes.identitySet();
        private final Set<Node> onTheWay = Nodes.identitySet();
        private final Change change;

        Edit(List<Match> matches, Change change) {
            this.change = change;
            for (Match match : matches) {
                targets.add(match.node());
                Match above = match.parent();
                while (above != null && onTheWay.add(above.node())) {
                    above = above.parent();
                }
            }
        }

        Node applyTo(Node root) throws SyntaxException {
            return Objects.requireNonNull(edited(root));
        }

        private @Nullable Node edited(Node node) throws SyntaxException {
            Node inside = !onTheWay.contains(node)
                    ? node
                    : node instanceof Node.Mapping ? editedMembers(node) : editedItems(node);
            return targets.contains(node) ? change.of(inside) : inside;
        }

        private Node editedMembers(Node mapping) throws SyntaxException {
            Map<String, Node> members = new LinkedHashMap<>();
            for (Map.Entry<String, Node> member : mapping.members().entrySet()) {
                Node value = edited(member.getValue());
                if (value != null) {
                    members.put(member.getKey(), value);
                }
            }
            return new Node.Mapping(members, mapping.location());
        }

        private Node editedItems(Node list) throws SyntaxException {
            List<Node> items = new ArrayList<>();
            boolean shifted = false;
            for (Node old : list.items()) {
                Node item = edited(old);
                if (item == null) {
                    shifted = true;
                } else {
                    items.add(shifted ? moved(item, placeIn(list, Integer.toString(items.size()))) : item);
                }
            }
            return new Node.Sequence(items, list.location());
        }
    }
}
