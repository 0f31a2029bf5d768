package dev.scalaapi.runtime.internal.json.scalars;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.validation.AlwaysValid;

/** A codec of single values, each of which is one kind of JSON. */
public abstract class ScalarCodec<A> extends JsonCodec<A> implements AlwaysValid {
    private final JsonKind kind;
    private final BranchRank rank;
    private final String expected;

    ScalarCodec(JsonKind kind, BranchRank rank, String expected) {
        this.kind = kind;
        this.rank = rank;
        this.expected = expected;
    }

    @Override
    public final boolean accepts(JsonKind other) {
        return other == kind;
    }

    @Override
    public final BranchRank rank() {
        return rank;
    }

    /** Explains a fault of the reader at a value that begins with {@code first}. */
    final DecodeFailure refusal(byte first, String detail) {
        return JsonKind.of(first) == kind ? new DecodeFailure(detail) : JsonInput.mismatch(expected, first);
    }
}
