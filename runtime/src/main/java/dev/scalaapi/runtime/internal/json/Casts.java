package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;

/** The unchecked casts between a codec and its values. The generator pairs them, so they hold. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class Casts {
    private Casts() {}

    public static <T> T value(Object value) {
        return (T) value;
    }

    public static JsonCodec<Object> codec(JsonCodec<?> codec) {
        return (JsonCodec<Object>) codec;
    }
}
