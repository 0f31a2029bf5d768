package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Node;
import java.util.Optional;

/** Follows a {@code $ref}. */
public interface References {
    /**
     * The node that the reference points at, relative to the file it stands in. One place always gives the same
     * instance. It goes one step: the target may be a reference itself. If there is no target, that is reported as an
     * error.
     */
    Optional<Node> resolve(Node.Text reference);

    /** As {@link #resolve}, for a reference that the spec can do without: a missing target is only a warning. */
    Optional<Node> resolveOrWarn(Node.Text reference);

    /** One step from a node that may be a reference, and else the node itself. A missing target is only a warning. */
    default Optional<Node> targetOrSelf(Node written) {
        return written.get("$ref") instanceof Node.Text reference ? resolveOrWarn(reference) : Optional.of(written);
    }
}
