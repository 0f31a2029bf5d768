package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.List;

/** @param relative whether it starts at the node that a filter tests, rather than at the root */
record Query(boolean relative, List<Segment> segments) {
    /** @param start where it begins in the expression */
    record Segment(boolean descends, List<Selector> selectors, int start) {
        boolean isSingular() {
            return !descends
                    && selectors.size() == 1
                    && (selectors.get(0) instanceof Selector.Name || selectors.get(0) instanceof Selector.Index);
        }

        List<Match> select(List<Match> inputs, Evaluation evaluation) {
            List<Match> found = new ArrayList<>();
            inputs.forEach(input -> selectIn(input, evaluation, found));
            return found;
        }

        private void selectIn(Match input, Evaluation evaluation, List<Match> found) {
            for (Selector selector : selectors) {
                evaluation.countNode();
                for (Node child : selector.select(input.node(), evaluation)) {
                    evaluation.countNode();
                    found.add(new Match(child, input));
                }
            }
            if (descends) {
                Nodes.children(input.node()).forEach(child -> selectIn(new Match(child, input), evaluation, found));
            }
        }
    }

    /** Whether it can select one node at most. */
    boolean isSingular() {
        return segments.stream().allMatch(Segment::isSingular);
    }

    List<Match> select(Node current, Evaluation evaluation) {
        List<Match> matches = List.of(new Match(relative ? current : evaluation.root(), null));
        for (Segment segment : segments) {
            matches = segment.select(matches, evaluation);
        }
        return matches;
    }
}
