package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.SchemaReader;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every part of the reader needs. */
record SpecContext(
        Node root,
        SpecVersion version,
        Edition edition,
        OperationRules rules,
        References references,
        SchemaReader schemas,
        Problems problems) {
    private static final int LONGEST_CHAIN = 100;

    /** Whether the spec is 2.0 rather than 3. */
    boolean swagger() {
        return version == SpecVersion.SWAGGER_2;
    }

    void warn(Node at, String message) {
        problems.warning(at.location(), message);
    }

    /** For what an older edition does less well, but not wrongly. A warning would fail a build that has to go on. */
    void note(Node at, String message) {
        problems.add(new Problem(Problem.Severity.NOTE, at.location(), message));
    }

    /** For a mistake that an older edition passed over, and that must not fail its builds now. */
    void warnInNewest(Node at, String message) {
        if (edition.separatesStreams()) {
            warn(at, message);
        } else {
            note(at, message);
        }
    }

    /** A field that 3.2 brought, which means nothing in an older spec. */
    @Nullable
    Node since32(Node owner, String key) {
        return version.isAtLeast(SpecVersion.OPENAPI_3_2) ? owner.get(key) : null;
    }

    /** What a parameter, response or the like refers to, or the node itself; empty, with an error, if there is none. */
    Optional<Node> resolve(Node node) {
        Node current = node;
        for (int i = 0; i < LONGEST_CHAIN; i++) {
            if (!(current.get("$ref") instanceof Node.Text reference)) {
                return Optional.of(current);
            }
            Optional<Node> target = references.resolve(reference);
            if (target.isEmpty()) {
                return target;
            }
            current = target.get();
        }
        problems.error(node.location(), "this reference leads back to itself");
        return Optional.empty();
    }

    /** An inline schema of a shared component is named after the component, not after one operation that uses it. */
    static Origin originOf(Node written, Node resolved, String operationKey, String role) {
        if (Nodes.same(written, resolved)) {
            return new Origin.OfOperation(operationKey, role);
        }
        String component = resolved.location().pointer().token();
        return new Origin.Referenced(component.isEmpty() ? resolved.location().fileStem() : component);
    }
}
