package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Words the mistakes of a spec, decides which are errors, and reports each place once. */
final class MistakeReporter {
    private static final int LONGEST_QUOTE = 40;
    private static final List<String> SECURITY_KEYS = List.of("security", "securitySchemes", "securityDefinitions");

    private final Problems problems;
    private final SpecVersion version;
    private final boolean server;
    private final Set<String> schemeNames;
    private final Map<Location, Problem> reported = new HashMap<>();

    MistakeReporter(Problems problems, SpecVersion version, boolean server, Set<String> schemeNames) {
        this.problems = problems;
        this.version = version;
        this.server = server;
        this.schemeNames = schemeNames;
        problems.all().forEach(problem -> reported.putIfAbsent(problem.location(), problem));
    }

    /** A place that has a problem already gets no second one. */
    void warning(Node at, String message) {
        Problem problem = new Problem(false, at.location(), message);
        if (reported.putIfAbsent(problem.location(), problem) == null) {
            problems.add(problem);
        }
    }

    /** A mistake after which an operation might demand less than its author meant. */
    void securityRisk(Node at, String message) {
        Problem earlier = reported.get(at.location().written());
        if (!server) {
            warning(at, message);
        } else if (earlier == null || !earlier.error()) {
            if (earlier != null) {
                problems.retract(earlier);
            }
            reported.put(at.location().written(), new Problem(true, at.location(), message));
            problems.securityError(at.location(), message);
        }
    }

    /** For a member that counts for nothing where it stands, which matters most if it was meant to be security. */
    void stray(Node value, String message) {
        if (isNamedLikeSecurity(value) || looksLikeRequirements(value)) {
            securityRisk(value, message);
        } else {
            warning(value, message);
        }
    }

    /** For a key of which we cannot tell whether it is a field. */
    void unknownIfSecurity(Node value) {
        if (isNamedLikeSecurity(value) || looksLikeRequirements(value)) {
            securityRisk(value, "this is not read as security");
        }
    }

    void unknownField(ObjectKind kind, Node value, String key, Set<String> fields) {
        String hint = Suggestions.didYouMean(key, fields);
        if (kind != ObjectKind.SCHEMA) {
            String what = "\"" + key + "\" is no field of " + kind.noun();
            stray(
                    value,
                    hint.isEmpty() ? what + " in OpenAPI " + version.number() : what + ", so it is ignored" + hint);
        } else if (looksLikeRequirements(value)) {
            securityRisk(value, "\"" + key + "\" is no schema keyword; check its indentation");
        } else {
            warning(value, "\"" + key + "\" is no schema keyword, so it is ignored" + hint);
        }
    }

    void missingField(ObjectKind kind, Node object, String key) {
        warning(object, kind.noun() + " needs \"" + key + "\"");
    }

    void wrongValue(Node value, ValueShape shape) {
        if (shape.equals(new ValueShape.ObjectOf(ObjectKind.SCHEMA)) && !looksLikeRequirements(value)) {
            warning(value, mismatch(value, shape));
        } else {
            stray(value, mismatch(value, shape));
        }
    }

    /** Reports the second field, if the object has both. */
    void conflict(Node object, String first, String second) {
        Node value = object.get(second);
        if (value != null && object.get(first) != null) {
            warning(value, "\"" + second + "\" cannot stand beside \"" + first + "\"");
        }
    }

    static String mismatch(Node value, ValueShape shape) {
        String key = value.location().pointer().token();
        String subject = key.matches("\\d{1,2}") ? "this item" : "\"" + key + "\"";
        String hint = "";
        if (shape instanceof ValueShape.Word word) {
            hint = Suggestions.didYouMean(Nodes.textOf(value), word.allowed());
        } else if (shape instanceof ValueShape.ListOf && value instanceof Node.Mapping) {
            hint = "; is a dash missing?";
        } else if (shape == ValueShape.Plain.TEXT && value.asText() != null) {
            hint = "; put it in quotes";
        }
        return subject + " must be " + shape.words() + ", not " + described(value) + hint;
    }

    private static String described(Node value) {
        if (value instanceof Node.Text text) {
            return text.value().length() > LONGEST_QUOTE ? "text" : "the text " + value.toJson();
        }
        return value instanceof Node.Mapping
                ? "an object"
                : value instanceof Node.Sequence
                        ? "a list"
                        : value instanceof Node.Null ? "empty" : Nodes.textOf(value);
    }

    private static boolean isNamedLikeSecurity(Node value) {
        String key = value.location().pointer().token();
        return key.toLowerCase(Locale.ROOT).startsWith("securit")
                || Suggestions.closest(key, SECURITY_KEYS).isPresent();
    }

    /** Such as {@code [{key: []}]}, with or without its dash, where "key" is a declared scheme. */
    private boolean looksLikeRequirements(Node value) {
        return Stream.concat(Stream.of(value), value.items().stream())
                .flatMap(each -> each.members().entrySet().stream())
                .anyMatch(
                        member -> schemeNames.contains(member.getKey()) && member.getValue() instanceof Node.Sequence);
    }
}
