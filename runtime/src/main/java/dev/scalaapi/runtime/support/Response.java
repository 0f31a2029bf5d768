package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import org.jspecify.annotations.Nullable;

/**
 * Describes one answer of an operation. A status appears twice if it offers both a whole body and a stream.
 *
 * @param status three digits, a range such as "4XX", or "default"
 * @param isSuccess whether a client returns it, rather than fails
 * @param body null if there is none
 */
public record Response(
        String status, boolean isSuccess, @Nullable Body body) {
    /** A body; {@code mediaType} may be a range. */
    public record Body(Format format, String mediaType, JsonCodec<Object> codec) {}

    public static Response success(String status) {
        return new Response(status, true, null);
    }

    public static Response failure(String status) {
        return new Response(status, false, null);
    }

    /** With a body of {@code application/json}. */
    public Response json(JsonCodec<?> codec) {
        return body(Format.JSON, "application/json", codec);
    }

    public Response body(Format format, String mediaType, JsonCodec<?> codec) {
        return new Response(status, isSuccess, new Body(format, mediaType, Casts.codec(codec)));
    }
}
