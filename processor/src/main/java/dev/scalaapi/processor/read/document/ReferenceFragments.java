package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Suggestions;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the part of a reference after its {@code #}: a JSON pointer or an anchor. */
final class ReferenceFragments {
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** The target, or else a reason that completes "cannot resolve the reference: ". */
    record Outcome(@Nullable Node target, String reason) {}

    private final IdentityHashMap<Node, Map<String, Node>> anchors = new IdentityHashMap<>();
    private final Function<Node.Text, Optional<Node>> references;

    ReferenceFragments(Function<Node.Text, Optional<Node>> references) {
        this.references = references;
    }

    Outcome follow(Node resource, String fragment) {
        String decoded = percentDecoded(fragment);
        if (!decoded.isEmpty() && !decoded.contains("/")) {
            Map<String, Node> known = anchors.computeIfAbsent(resource, Document::anchorsIn);
            Node anchored = known.get(decoded);
            if (anchored != null || resource.get(decoded) == null) {
                String reason = "no schema has the $anchor \"" + decoded + "\"";
                return new Outcome(
                        anchored, anchored == null ? reason + Suggestions.didYouMean(decoded, known.keySet()) : "");
            }
        }
        Outcome outcome = walk(resource, decoded, false);
        if (outcome.target() == null && !decoded.equals(fragment)) {
            // Published specs also leave a % in a name unescaped, and escape a / in one as %2F.
            for (boolean decodeTokens : new boolean[] {false, true}) {
                Outcome lenient = walk(resource, fragment, decodeTokens);
                if (lenient.target() != null) {
                    return lenient;
                }
            }
        }
        return outcome;
    }

    private Outcome walk(Node start, String pointer, boolean decodeTokens) {
        Node node = start;
        List<String> steps = pointer.isEmpty()
                ? List.of()
                : List.of(pointer.substring(pointer.startsWith("/") ? 1 : 0).split("/", -1));
        for (int i = 0; i < steps.size(); i++) {
            String step = decodeTokens ? percentDecoded(steps.get(i)) : steps.get(i);
            String token = step.replace("~1", "/").replace("~0", "~");
            Node child = child(node, token);
            if (child == null && node.get("$ref") instanceof Node.Text reference) {
                child = references
                        .apply(reference)
                        .map(target -> child(target, token))
                        .orElse(null);
            }
            if (child == null && token.isEmpty() && i == steps.size() - 1) {
                break;
            }
            if (child == null) {
                String place = i == 0 ? "the document" : "/" + String.join("/", steps.subList(0, i));
                return new Outcome(null, place + " has no \"" + token + "\"" + hint(start, node, steps, i));
            }
            node = child;
        }
        return new Outcome(node, "");
    }

    private static String hint(Node root, Node parent, List<String> steps, int failed) {
        String name = steps.get(steps.size() - 1);
        for (String home : List.of("definitions", "components/schemas")) {
            Node schemas = root;
            for (String token : home.split("/", -1)) {
                schemas = schemas == null ? null : schemas.get(token);
            }
            if (schemas != null && schemas.get(name) != null) {
                return "; did you mean \"#/" + home + "/" + name + "\"?";
            }
        }
        List<String> keys = parent.members().keySet().stream()
                .map(key -> key.replace("~", "~0").replace("/", "~1"))
                .toList();
        return Suggestions.didYouMean(steps.get(failed), keys);
    }

    static @Nullable Node child(Node parent, String token) {
        if (parent instanceof Node.Sequence && isIndex(token)) {
            int index = Integer.parseInt(token);
            return index < parent.items().size() ? parent.items().get(index) : null;
        }
        return parent.get(token);
    }

    private static boolean isIndex(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (token.charAt(i) < '0' || token.charAt(i) > '9') {
                return false;
            }
        }
        return token.length() == 1 || (token.length() > 1 && token.length() < 10 && token.charAt(0) != '0');
    }

    /** Keeps a plus, and a percent sign that starts no escape, which {@code URLDecoder} alone would not. */
    static String percentDecoded(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        String escaped = LONE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }
}
