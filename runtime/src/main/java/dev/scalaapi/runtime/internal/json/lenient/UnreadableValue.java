package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;

/** A value that no repair saves. It costs the nearest place above it that may be absent. */
final class UnreadableValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient ValuePath path;

    /** What is wrong, as the end of a sentence that holds nothing that was sent. */
    final String found;

    final DecodeFailure failure;

    UnreadableValue(ValuePath path, String found, DecodeFailure failure) {
        super(null, null, false, false);
        this.path = path;
        this.found = found;
        this.failure = failure;
    }

    DecodeFailure toFailure() {
        return failure.below(path.exact().substring(1));
    }
}
