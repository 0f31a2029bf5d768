package dev.scalaapi.processor.select;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes back the warnings about the parts of a spec that a selection does not reach. Errors stay. */
public final class UnreachedWarnings {
    private final Documents documents;
    private final List<Problem> warnings;
    private final Set<Node> reached;
    private final Set<String> reachedFiles = new HashSet<>();

    /** Where the reached nodes were written, as far as that is on a line with a warning. */
    private final Set<Location> reachedPlaces = new HashSet<>();

    /** The same without pointers, since an alias gives one text several. */
    private final Set<String> reachedTexts = new HashSet<>();

    /** Where the values were written that overlays have put into the spec. */
    private final Set<Location> overlaid = new HashSet<>();

    private UnreachedWarnings(Node root, Documents documents, Set<Node> reached, List<Problem> warnings) {
        this.documents = documents;
        this.warnings = warnings;
        this.reached = reached;
        Set<Integer> lines = new HashSet<>();
        warnings.forEach(warning -> lines.add(warning.location().line()));
        for (Node node : reached) {
            Location written = node.location().written();
            reachedFiles.add(written.file());
            if (lines.contains(written.line())) {
                reachedPlaces.add(written);
                reachedTexts.add(written.toString());
            }
        }
        addOverlaid(root);
    }

    public static void retract(Node root, Documents documents, ReachedParts parts, Problems problems) {
        List<Problem> warnings = problems.all().stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                .toList();
        if (!warnings.isEmpty()) {
            UnreachedWarnings judge = new UnreachedWarnings(root, documents, parts.nodes(), warnings);
            warnings.stream().filter(judge::isUnreached).forEach(problems::retract);
        }
    }

    private void addOverlaid(Node node) {
        if (node.location().source() != null) {
            overlaid.add(node.location().written());
        }
        Nodes.children(node).forEach(this::addOverlaid);
    }

    private boolean isUnreached(Problem warning) {
        Location at = warning.location();
        if (reachedPlaces.contains(at)) {
            return false;
        } else if (reachedTexts.contains(at.toString())) {
            return isSaidOfReachedAlias(warning);
        } else if (!documents.hasFile(at.file())) {
            return overlaid.contains(at);
        } else if (at.pointer().equals(Pointer.ROOT)) {
            return !reachedFiles.contains(at.file());
        }
        // The parser also speaks of places inside a value.
        return documents.nodeAt(at).filter(reached::contains).isEmpty();
    }

    private boolean isSaidOfReachedAlias(Problem warning) {
        return warnings.stream()
                .anyMatch(other -> other.message().equals(warning.message())
                        && reachedPlaces.contains(other.location())
                        && other.location().toString().equals(warning.location().toString()));
    }
}
