package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;

/** A codec of single values, each of which is one kind of JSON. */
abstract class ScalarCodec<A> extends JsonCodec<A> {
    private final JsonKind kind;
    private final Rank rank;
    private final String expected;

    ScalarCodec(JsonKind kind, Rank rank, String expected) {
        this.kind = kind;
        this.rank = rank;
        this.expected = expected;
    }

    @Override
    public final boolean accepts(JsonKind other) {
        return other == kind;
    }

    @Override
    public final Rank rank() {
        return rank;
    }

    /** Explains a fault of the reader at a value that begins with {@code first}. */
    final DecodeFailure refusal(byte first, String detail) {
        return JsonKind.of(first) == kind ? new DecodeFailure(detail) : JsonInput.mismatch(expected, first);
    }
}
