package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The anchors of one YAML file. While it is read, an alias shares its anchor's children and is only weighed, so a file
 * that would explode is refused before it takes any memory. {@link #expand} makes the copies afterwards.
 */
final class Aliases {
    private static final int CHARACTERS_PER_VALUE = 100;

    private record Anchored(Node node, long weight) {}

    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private long weight;
    private long aliasedWeight;
    private boolean anyMerge;

    /** Counts a key or value with this much text. */
    void count(int characters) {
        weight += 1 + characters / CHARACTERS_PER_VALUE;
    }

    /** Starts an anchored value; gives what {@link #close} needs. */
    long open(String anchor) {
        anchors.remove(anchor);
        open.add(anchor);
        return weight;
    }

    void close(String anchor, Node node, long opened) {
        open.remove(anchor);
        anchors.put(anchor, new Anchored(node, weight - opened));
    }

    Node use(String anchor, Location at) throws SyntaxException {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw new SyntaxException(
                    at,
                    open.contains(anchor)
                            ? "the alias *" + anchor + " stands inside its own anchor; use $ref for recursion"
                            : "the alias *" + anchor + " has no anchor before it"
                                    + Suggestions.didYouMean(anchor, anchors.keySet()));
        }
        weight += anchored.weight();
        aliasedWeight += anchored.weight();
        if (aliasedWeight > Limits.ALIASED_VALUES) {
            throw new SyntaxException(
                    at, "aliases expand to more than the limit of " + Limits.ALIASED_VALUES + " values; use $ref");
        }
        return moved(anchored.node(), at);
    }

    /** Notes that a merge key has moved members to another place. */
    void merged() {
        anyMerge = true;
    }

    /** The tree with a node of its own, and the right pointer, at each place. */
    Node expand(Node root) throws SyntaxException {
        return !anyMerge && aliasedWeight == 0 ? root : copy(root, Pointer.ROOT, 1);
    }

    private static Node copy(Node node, Pointer pointer, int depth) throws SyntaxException {
        Location written = node.location();
        Location at = new Location(written.file(), written.line(), written.column(), pointer);
        if (node instanceof Node.Mapping) {
            Limits.checkNesting(depth, at);
            Map<String, Node> members = new LinkedHashMap<>(4);
            for (Map.Entry<String, Node> member : node.members().entrySet()) {
                members.put(member.getKey(), copy(member.getValue(), pointer.child(member.getKey()), depth + 1));
            }
            return new Node.Mapping(members, at);
        }
        if (node instanceof Node.Sequence) {
            Limits.checkNesting(depth, at);
            List<Node> items = new ArrayList<>();
            for (Node item : node.items()) {
                items.add(copy(item, pointer.child(Integer.toString(items.size())), depth + 1));
            }
            return new Node.Sequence(items, at);
        }
        return moved(node, at);
    }

    private static Node moved(Node node, Location at) {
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
