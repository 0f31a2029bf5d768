package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Suggestions;
import java.util.List;

/** A parsed expression. Beyond the RFC, a name after a dot may hold hyphens, as in {@code $.info.x-logo}. */
public final class JsonPath {
    private static final int MOST_NODES = 20_000_000;

    private final String text;
    private final Query query;

    private JsonPath(String text, Query query) {
        this.text = text;
        this.query = query;
    }

    /** Throws {@link JsonPathException} if it is not well formed. */
    public static JsonPath parse(String text) {
        return new JsonPath(text, new QueryParser(new Cursor(text)).whole());
    }

    /** Throws {@link JsonPathException} if that takes too many steps. */
    public List<Match> select(Node root) {
        return select(root, MOST_NODES);
    }

    List<Match> select(Node root, int mostNodes) {
        return query.select(root, new Evaluation(root, mostNodes));
    }

    /** For an expression that selects nothing: the first name in it that matches no member, if there is one. */
    public String explainMiss(Node root) {
        Evaluation evaluation = new Evaluation(root, MOST_NODES);
        List<Match> reached = List.of(new Match(root, null));
        for (Query.Segment segment : query.segments()) {
            List<Match> next = segment.select(reached, evaluation);
            if (next.isEmpty() && segment.isSingular() && segment.selectors().get(0) instanceof Selector.Name name) {
                List<String> keys = reached.stream()
                        .flatMap(match -> match.node().members().keySet().stream())
                        .distinct()
                        .toList();
                String hint = Suggestions.didYouMean(name.key(), keys);
                return ": " + text.substring(0, segment.start()) + " has no \"" + name.key() + "\""
                        + (hint.isEmpty() && keys.contains("$ref")
                                ? "; a target does not follow \"$ref\", so name what that refers to"
                                : hint);
            } else if (next.isEmpty()) {
                break;
            }
            reached = next;
        }
        return "";
    }
}
