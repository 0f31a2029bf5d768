package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.MeteredText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of an expression, with a budget: a few nested descents or a backtracking pattern would never end. */
final class Evaluation {
    private static final int CHARACTERS_PER_NODE = 25;

    private final Node root;
    private final Map<String, Optional<Pattern>> patterns = new HashMap<>();
    private long stepsLeft;

    Evaluation(Node root, int mostNodes) {
        this.stepsLeft = (long) mostNodes * CHARACTERS_PER_NODE;
        this.root = root;
    }

    Node root() {
        return root;
    }

    void countNode() {
        spend(CHARACTERS_PER_NODE);
    }

    /** What is no I-Regexp matches nothing, as the RFC demands. */
    boolean matches(String text, String regex, boolean whole) {
        Optional<Pattern> pattern = patterns.computeIfAbsent(regex, InteroperableRegex::compile);
        if (pattern.isEmpty()) {
            return false;
        }
        Matcher matcher = pattern.get().matcher(new MeteredText(text, () -> spend(1)));
        try {
            return whole ? matcher.matches() : matcher.find();
        } catch (StackOverflowError e) {
            throw new JsonPathException(
                    "a pattern repeats a group too often on a text of " + text.length() + " characters");
        }
    }

    private void spend(int steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new JsonPathException("it takes too many steps; use fewer \"..\", or a simpler pattern");
        }
    }
}
