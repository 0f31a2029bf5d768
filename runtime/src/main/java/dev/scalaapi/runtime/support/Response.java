package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes one answer of an operation. A status appears once for each type of value that it may carry.
 *
 * @param status three digits, a range such as "4XX", or "default"
 * @param isSuccess whether a client returns it, rather than fails
 * @param body null if there is none
 * @param headers what the operation's model of headers does not say of them
 */
public record Response(
        String status, boolean isSuccess, @Nullable Body body, List<Header> headers) {
    public Response(String status, boolean isSuccess, @Nullable Body body) {
        this(status, isSuccess, body, List.of());
    }

    /** Either demands a header, or gives the type of its value. */
    public record Header(String name, @Nullable JsonCodec<Object> codec) {}

    /** A body. Its format and media type, which may be a range, are those of its first representation. */
    public record Body(Format format, String mediaType, JsonCodec<Object> codec, List<Representation> representations) {
        public Body(Format format, String mediaType, JsonCodec<Object> codec) {
            this(format, mediaType, codec, List.of(Representation.of(format, mediaType)));
        }
    }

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
        return new Response(status, isSuccess, new Body(format, mediaType, Casts.value(codec)), headers);
    }

    /** With a body that can be written in several ways, of which the first is the usual one. */
    public Response represented(JsonCodec<?> codec, Representation... all) {
        return new Response(
                status,
                isSuccess,
                new Body(all[0].format(), all[0].mediaType(), Casts.value(codec), List.of(all)),
                headers);
    }

    public Response requiring(String header) {
        return with(new Header(header, null));
    }

    public Response header(String name, JsonCodec<?> codec) {
        return with(new Header(name, Casts.value(codec)));
    }

    private Response with(Header header) {
        return new Response(
                status,
                isSuccess,
                body,
                Stream.concat(headers.stream(), Stream.of(header)).toList());
    }
}
