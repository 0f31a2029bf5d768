package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads text as JSON or as YAML, going by what it holds more than by what it is called. */
public final class DocumentParser {
    private DocumentParser() {}

    /** The tree; empty, with an error, if the text is not well formed. */
    public static Optional<Node> parse(String text, String file, Problems problems) {
        return parse(text, file, problems, repeated -> problems.add(repeated.asError()));
    }

    /** The same, but it is for the caller to judge a key that is repeated with another value. */
    static Optional<Node> parse(String text, String file, Problems problems, Consumer<RepeatedKey> conflicts) {
        try {
            Node root = read(text, file, problems, new ObjectMembers(problems, conflicts));
            if (root instanceof Node.Null) {
                throw new SyntaxException(new Location(file, 1, 1, Pointer.ROOT), "the file is empty");
            }
            return Optional.of(root);
        } catch (SyntaxException e) {
            problems.error(e.location(), e.problem());
            return Optional.empty();
        }
    }

    private static Node read(String text, String file, Problems problems, ObjectMembers objectMembers)
            throws SyntaxException {
        if (!startsLikeJson(text)) {
            return YamlReader.read(text, file, problems, objectMembers);
        }
        if (file.toLowerCase(Locale.ROOT).endsWith(".json")) {
            return JsonReader.read(text, file, problems, objectMembers);
        }
        try {
            Problems ifJson = new Problems();
            Node root = JsonReader.read(text, file, ifJson, objectMembers);
            ifJson.all().forEach(problems::add);
            return root;
        } catch (SyntaxException asJson) {
            try {
                return YamlReader.read(text, file, problems, objectMembers);
            } catch (SyntaxException asYaml) {
                throw asYaml.location().line() > asJson.location().line() ? asYaml : asJson;
            }
        }
    }

    private static boolean startsLikeJson(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ') {
                return text.charAt(i) == '{' || text.charAt(i) == '[' || isComment(text, i);
            }
        }
        return false;
    }

    private static boolean isComment(String text, int index) {
        return text.startsWith("//", index) || text.startsWith("/*", index);
    }
}
