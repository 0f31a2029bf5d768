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

    /** What the object's {@code $ref} points at, or the object if it has none. A missing target is only a warning. */
    default Optional<Node> followed(Node object) {
        return object.get("$ref") instanceof Node.Text reference ? resolveOrWarn(reference) : Optional.of(object);
    }

    /** As {@link #followed}, with the object itself in place of a missing target. */
    default Node targetOrSelf(Node object) {
        return followed(object).orElse(object);
    }
}
