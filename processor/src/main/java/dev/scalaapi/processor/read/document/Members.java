package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problems;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides what a repeated key means, for JSON and YAML alike. */
final class Members {
    private static final Set<String> PROSE = Set.of("description", "summary", "example");

    private Members() {}

    static void add(Map<String, Node> members, String key, Node value, Problems problems) {
        Node earlier = members.put(key, value);
        if (earlier == null) {
            return;
        }
        String duplicate =
                "duplicate key \"" + key + "\": line " + earlier.location().line() + " has it too, with ";
        if (same(earlier, value)) {
            problems.warning(value.location(), duplicate + "the same value");
        } else if (PROSE.contains(key) && earlier instanceof Node.Text && value instanceof Node.Text) {
            problems.warning(value.location(), duplicate + "another text; the last one is used");
        } else {
            problems.error(value.location(), duplicate + "another value; remove one of them");
        }
    }

    private static boolean same(Node a, Node b) {
        if (a instanceof Node.Mapping && b instanceof Node.Mapping) {
            return a.members().size() == b.members().size()
                    && a.members().entrySet().stream().allMatch(member -> {
                        Node other = b.get(member.getKey());
                        return other != null && same(member.getValue(), other);
                    });
        }
        if (a instanceof Node.Sequence && b instanceof Node.Sequence) {
            return a.items().size() == b.items().size()
                    && IntStream.range(0, a.items().size())
                            .allMatch(i -> same(a.items().get(i), b.items().get(i)));
        }
        return a.getClass() == b.getClass() && a.toJson().equals(b.toJson());
    }
}
