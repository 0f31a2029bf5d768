package dev.scalaapi.processor.model;

import org.jspecify.annotations.Nullable;

/** Identifies a model. It depends on the model's place in the spec, not on the order of anything else. */
public record ModelId(String value) implements Comparable<ModelId> {
    /** That of the union of an operation's results. */
    public static ModelId ofResult(String operationKey) {
        return new ModelId(operationKey + " #result");
    }

    /** Internal: whether the model only gathers an operation's results, arguments or headers, and never travels as JSON. */
    public boolean isOfCall() {
        return value.endsWith(" #result") || value.endsWith(" #arguments") || value.endsWith(" #headers");
    }

    @Override
    public int compareTo(ModelId other) {
        return value.compareTo(other.value);
    }

    // Written out: ids key most maps, and a record's own methods are slow until the JIT has seen them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelId id && value.equals(id.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }
}
