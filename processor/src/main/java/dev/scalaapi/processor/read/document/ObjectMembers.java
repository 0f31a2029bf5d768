package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problems;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Decides what a repeated key means, for JSON and YAML alike. */
final class ObjectMembers {
    private static final Set<String> PROSE = Set.of("description", "summary", "example");

    private final Problems problems;
    private final Consumer<RepeatedKey> conflicts;

    ObjectMembers(Problems problems, Consumer<RepeatedKey> conflicts) {
        this.problems = problems;
        this.conflicts = conflicts;
    }

    void add(Map<String, Node> members, String key, Node value) {
        Node earlier = members.put(key, value);
        if (earlier == null) {
            return;
        }
        String duplicate =
                "duplicate key \"" + key + "\": line " + earlier.location().line() + " has it too, with ";
        if (Nodes.equal(earlier, value)) {
            problems.warning(value.location(), duplicate + "the same value");
        } else if (PROSE.contains(key) && earlier instanceof Node.Text && value instanceof Node.Text) {
            problems.warning(value.location(), duplicate + "another text; the last one is used");
        } else {
            conflicts.accept(new RepeatedKey(key, earlier, value));
        }
    }
}
