package dev.scalaapi.processor.read.overlay;

import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.document.SyntaxException;
import dev.scalaapi.processor.read.jsonpath.JsonPathException;
import dev.scalaapi.processor.read.jsonpath.Match;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Applies overlays in order, each action to the result of the one before. */
public final class Overlays {
    private final boolean server;
    private final Problems problems;
    private final TreeEditor editor = new TreeEditor();

    private Overlays(boolean server, Problems problems) {
        this.server = server;
        this.problems = problems;
    }

    /**
     * The changed spec; empty, with errors, if an overlay cannot be read or applied.
     *
     * @param server whether a server is generated, for which an action on security must not miss
     */
    public static Optional<Node> apply(
            Node spec, List<String> names, Locator locator, boolean server, Problems problems) {
        List<Action> actions = new ArrayList<>();
        boolean sound = true;
        for (String name : names) {
            Optional<List<Action>> read = locator.find(name, "overlay")
                    .flatMap(file ->
                            file.text(problems).flatMap(text -> DocumentParser.parse(text, file.name(), problems)))
                    .flatMap(overlay -> OverlayReader.read(overlay, problems));
            read.ifPresent(actions::addAll);
            sound &= read.isPresent();
        }
        return sound ? new Overlays(server, problems).applyAll(spec, actions) : Optional.empty();
    }

    /** Stops at the first that fails, since later ones may build on it. */
    private Optional<Node> applyAll(Node spec, List<Action> actions) {
        Node result = spec;
        try {
            for (Action action : actions) {
                result = applyOne(result, action);
            }
            return Optional.of(result);
        } catch (SyntaxException e) {
            problems.error(e.location(), e.problem());
            return Optional.empty();
        }
    }

    private Node applyOne(Node spec, Action action) throws SyntaxException {
        Action.Expression target = action.target();
        List<Match> targets = select(target, spec);
        if (targets.isEmpty()) {
            reportMiss(action, spec);
            return spec;
        }
        Node value = action.copy() != null ? onlyNode(action.copy(), spec) : action.update();
        if (value == null) {
            if (targets.get(0).parent() == null) {
                throw new SyntaxException(target.written().location(), "the whole spec cannot be removed");
            }
            return editor.remove(spec, targets);
        }
        if (action.since11()
                && targets.stream()
                                .map(match -> TreeEditor.kindOf(match.node()))
                                .distinct()
                                .count()
                        > 1) {
            throw new SyntaxException(
                    target.written().location(),
                    "this target must select only objects, only lists or only single values, but selects a mix");
        }
        return editor.merge(spec, targets, value, action);
    }

    private void reportMiss(Action action, Node spec) {
        Action.Expression target = action.target();
        String message = "this target matches nothing" + target.path().explainMiss(spec);
        if (server && action.concernsSecurity()) {
            problems.securityError(target.written().location(), message);
        } else {
            problems.warning(target.written().location(), message);
        }
    }

    private static Node onlyNode(Action.Expression copy, Node spec) throws SyntaxException {
        List<Match> found = select(copy, spec);
        if (found.size() != 1) {
            throw new SyntaxException(
                    copy.written().location(),
                    "\"copy\" must match one node, but matches "
                            + (found.isEmpty() ? "nothing" + copy.path().explainMiss(spec) : found.size()));
        }
        return found.get(0).node();
    }

    private static List<Match> select(Action.Expression expression, Node spec) throws SyntaxException {
        try {
            return expression.path().select(spec);
        } catch (JsonPathException e) {
            throw new SyntaxException(
                    expression.written().location(), "this JSONPath cannot be followed: " + e.getMessage());
        }
    }
}
