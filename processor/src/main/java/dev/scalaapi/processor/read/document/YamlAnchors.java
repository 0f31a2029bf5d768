package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The anchors of one YAML file. While it is read, an alias shares its anchor's children and only its size is counted, so a file
 * that would explode is refused before it takes any memory. {@link #expand} makes the copies afterwards.
 */
final class YamlAnchors {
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
        if (aliasedWeight > DocumentLimits.ADDED_VALUES) {
            throw new SyntaxException(
                    at,
                    "aliases expand to more than the limit of " + DocumentLimits.ADDED_VALUES + " values; use $ref");
        }
        return Nodes.moved(anchored.node(), at);
    }

    /** Notes that a merge key has moved members to another place. */
    void merged() {
        anyMerge = true;
    }

    /** The tree with a node of its own, and the right pointer, at each place. */
    Node expand(Node root) throws SyntaxException {
        return !anyMerge && aliasedWeight == 0
                ? root
                : Nodes.copy(
                        root,
                        Pointer.ROOT,
                        (old, pointer) -> new Location(old.file(), old.line(), old.column(), pointer));
    }
}
