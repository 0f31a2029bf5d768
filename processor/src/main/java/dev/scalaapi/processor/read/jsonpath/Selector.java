package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Picks among the children of a node. */
interface Selector {
    Selector WILDCARD = (parent, evaluation) -> Nodes.children(parent);

    Collection<Node> select(Node parent, Evaluation evaluation);

    record Name(String key) implements Selector {
        @Override
        public List<Node> select(Node parent, Evaluation evaluation) {
            Node member = parent.get(key);
            return member == null ? List.of() : List.of(member);
        }
    }

    record Index(long index) implements Selector {
        @Override
        public List<Node> select(Node parent, Evaluation evaluation) {
            List<Node> items = parent.items();
            long at = index < 0 ? items.size() + index : index;
            return at >= 0 && at < items.size() ? List.of(items.get((int) at)) : List.of();
        }
    }

    record Slice(@Nullable Long start, @Nullable Long end, long step) implements Selector {
        @Override
        public List<Node> select(Node parent, Evaluation evaluation) {
            List<Node> items = parent.items();
            long first = step < 0 ? items.size() - 1 : 0;
            long beyond = step < 0 ? -1 : items.size();
            long from = start == null ? first : bounded(start, items.size());
            long to = end == null ? beyond : bounded(end, items.size());
            List<Node> found = new ArrayList<>();
            for (long i = from; step > 0 ? i < to : step < 0 && i > to; i += step) {
                found.add(items.get((int) i));
            }
            return found;
        }

        private long bounded(long index, int size) {
            int shift = step < 0 ? 1 : 0;
            return Math.max(-shift, Math.min(index < 0 ? size + index : index, size - shift));
        }
    }

    record Filter(BiPredicate<Node, Evaluation> test) implements Selector {
        @Override
        public List<Node> select(Node parent, Evaluation evaluation) {
            List<Node> found = new ArrayList<>();
            for (Node child : Nodes.children(parent)) {
                evaluation.countNode();
                if (test.test(child, evaluation)) {
                    found.add(child);
                }
            }
            return found;
        }
    }
}
