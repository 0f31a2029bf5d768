package dev.scalaapi.runtime.internal.json.scalars;

import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;

/** A codec of single values, each of which is one kind of JSON. */
abstract class ScalarCodec<A> extends ValueCodec<A> {
    private final JsonKind kind;
    private final String expected;

    ScalarCodec(JsonKind kind, String expected) {
        this.kind = kind;
        this.expected = expected;
    }

    /** Explains a fault of the reader at a value that begins with {@code first}. */
    final DecodeFailure refusal(byte first, String detail) {
        return JsonInput.kindOf(first) == kind ? new DecodeFailure(detail) : JsonInput.mismatch(expected, first);
    }
}
