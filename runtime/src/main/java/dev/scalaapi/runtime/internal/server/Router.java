package dev.scalaapi.runtime.internal.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the operations for a method and path in a tree of segments, so that their number does not matter. At each
 * segment a literal comes first, then the templates with the most literal text.
 */
final class Router<T> {
    private final Node<T> root = new Node<>();

    private static final class Node<T> {
        final Map<String, Node<T>> literals = new HashMap<>();
        final List<Branch<T>> templates = new ArrayList<>();
        final Map<String, List<T>> byMethod = new HashMap<>();
    }

    private record Branch<T>(PathTemplate.Segment segment, Node<T> node) {}

    /** Hears of the targets of each path that matches, best first, until it answers true. */
    interface Visitor<T> {
        boolean visit(Map<String, List<T>> byMethod, List<String> rawValues);
    }

    void add(List<PathTemplate.Segment> segments, String method, T target) {
        Node<T> node = root;
        for (PathTemplate.Segment segment : segments) {
            node = segment.isLiteral()
                    ? node.literals.computeIfAbsent(
                            PathTemplate.unescaped(segment.literals().get(0)), unused -> new Node<>())
                    : templateBelow(node, segment);
        }
        node.byMethod.computeIfAbsent(method, unused -> new ArrayList<>()).add(target);
    }

    private static <T> Node<T> templateBelow(Node<T> node, PathTemplate.Segment segment) {
        for (Branch<T> branch : node.templates) {
            if (branch.segment().literals().equals(segment.literals())) {
                return branch.node();
            }
        }
        Node<T> child = new Node<>();
        node.templates.add(new Branch<>(segment, child));
        node.templates.sort(Comparator.comparing(branch -> -branch.segment().literalLength()));
        return child;
    }

    /** Whether the visitor took a match. */
    boolean find(String rawPath, Visitor<T> visitor) {
        return rawPath.startsWith("/") && find(root, rawPath, 1, new ArrayList<>(), visitor);
    }

    private boolean find(Node<T> node, String path, int start, List<String> values, Visitor<T> visitor) {
        if (start > path.length()) {
            return !node.byMethod.isEmpty() && visitor.visit(node.byMethod, values);
        }
        int slash = path.indexOf('/', start);
        int end = slash < 0 ? path.length() : slash;
        String segment = path.substring(start, end);
        Node<T> literal = node.literals.get(PathTemplate.unescaped(segment));
        if (literal != null && find(literal, path, end + 1, values, visitor)) {
            return true;
        } else if (segment.equals("..") || segment.equals(".")) {
            // A proxy in front of us would have taken this for another path.
            return false;
        }
        int known = values.size();
        for (Branch<T> branch : node.templates) {
            if (branch.segment().match(segment, values) && find(branch.node(), path, end + 1, values, visitor)) {
                return true;
            }
            values.subList(known, values.size()).clear();
        }
        return false;
    }
}
