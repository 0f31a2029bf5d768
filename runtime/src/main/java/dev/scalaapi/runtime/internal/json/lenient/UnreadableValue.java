package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import java.util.LinkedHashSet;
import java.util.Set;

/** A value that no repair saves. It costs the nearest place above it that may be absent. */
final class UnreadableValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient ValuePath path;

    /** What is wrong, as the end of a sentence that holds nothing that was sent. */
    final String found;

    final DecodeFailure failure;

    /** Set for a list or map that would lose all its items. No place above may be left out for it. */
    final boolean isEmptied;

    /** The required properties that would end the fault if they were optional. */
    final transient Set<String> required = new LinkedHashSet<>();

    UnreadableValue(ValuePath path, String found, DecodeFailure failure) {
        this(path, found, failure, false);
    }

    private UnreadableValue(ValuePath path, String found, DecodeFailure failure, boolean isEmptied) {
        super(null, null, false, false);
        this.path = path;
        this.found = found;
        this.failure = failure;
        this.isEmptied = isEmptied;
    }

    /** For a value that is something else than the spec declares. */
    static UnreadableValue foreign(ValuePath path, String found) {
        return new UnreadableValue(path, found, new DecodeFailure(DecodeFailure.Kind.FOREIGN, "the value " + found));
    }

    static UnreadableValue emptied(ValuePath path, String found, DecodeFailure.Kind kind, String advice) {
        return new UnreadableValue(path, found, new DecodeFailure(kind, "the value " + found + "; " + advice), true);
    }

    DecodeFailure toFailure() {
        return failure.below(path.exact().substring(1));
    }
}
