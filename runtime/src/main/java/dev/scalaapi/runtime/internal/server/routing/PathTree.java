package dev.scalaapi.runtime.internal.server.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the operations for a method and path in a tree of segments, so that their number does not matter. At each
 * segment a literal comes first, then the templates with the most literal text.
 */
final class PathTree<T> {
    private static final int MOST_SPANNED = 64;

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
            if (branch.segment().literals().equals(segment.literals())
                    && branch.segment().spans() == segment.spans()) {
                return branch.node();
            }
        }
        Node<T> child = new Node<>();
        node.templates.add(new Branch<>(segment, child));
        node.templates.sort(Comparator.comparing(
                Branch::segment,
                Comparator.comparingInt(PathTemplate.Segment::literalLength)
                        .reversed()
                        .thenComparing(PathTemplate.Segment::spans)));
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
        int end = endOfSegment(path, start);
        Node<T> literal = node.literals.get(PathTemplate.unescaped(path.substring(start, end)));
        if (literal != null && find(literal, path, end + 1, values, visitor)) {
            return true;
        }
        for (Branch<T> branch : node.templates) {
            if (findBelow(branch, path, start, values, visitor)) {
                return true;
            }
        }
        return false;
    }

    private boolean findBelow(Branch<T> branch, String path, int start, List<String> values, Visitor<T> visitor) {
        int known = values.size();
        int next = start;
        for (int left = branch.segment().spans() ? MOST_SPANNED : 1; left > 0 && next <= path.length(); left--) {
            int end = endOfSegment(path, next);
            if (branch.segment().match(path.substring(start, end), values)
                    && find(branch.node(), path, end + 1, values, visitor)) {
                return true;
            }
            values.subList(known, values.size()).clear();
            next = end + 1;
        }
        return false;
    }

    private static int endOfSegment(String path, int start) {
        int slash = path.indexOf('/', start);
        return slash < 0 ? path.length() : slash;
    }
}
