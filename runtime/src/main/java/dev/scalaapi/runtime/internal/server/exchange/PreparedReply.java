package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.jackson.ModelJson;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.server.Reply;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A reply, with its body either in memory or to be streamed.
 *
 * @param type the content type, unless a header gives it
 * @param rewriter writes the body for a request, if the reply was made without one and its body has several types
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record PreparedReply(
        int status,
        Headers headers,
        @Nullable String type,
        byte[] bytes,
        @Nullable Binary stream,
        @Nullable Function<HeaderLines, PreparedReply> rewriter,
        @Nullable Origin origin)
        implements Reply {
    private static final byte[] NONE = new byte[0];

    /** What a body was made from, where a later step needs more than its bytes. */
    public interface Origin {
        /** The 200 for a webhook that no handler takes, whatever the spec declares. */
        Origin UNHANDLED = new Origin() {};
    }

    /**
     * A Scala value.
     *
     * @param isLabelled false until the spec was asked for its media type
     */
    public record Value(JsonCodec<Object> codec, Object value, boolean isLabelled) implements Origin {
        byte[] json() {
            return Json.write(codec, value, Direction.RESPONSE);
        }
    }

    public PreparedReply {
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException("a status must be from 200 to 599, but is " + status);
        }
    }

    public static PreparedReply empty(int status) {
        return new PreparedReply(status, Headers.empty(), null, NONE, null, null, null);
    }

    public static PreparedReply of(int status, String contentType, byte[] bytes) {
        return new PreparedReply(status, Headers.empty(), contentType, bytes, null, null, null);
    }

    public static PreparedReply streamed(int status, String contentType, Binary stream) {
        // As a header, so that it is checked: the type of a Binary may be a caller's text.
        return new PreparedReply(status, Headers.of("Content-Type", contentType), null, NONE, stream, null, null);
    }

    /** Takes a generated model of either language. */
    public static PreparedReply ofModel(int status, Object model) {
        JsonCodec<Object> codec = ModelJson.codecOfModel(model.getClass());
        Value value = new Value(codec, model instanceof JsonModel ? codec.fromJava(model) : model, false);
        return of(status, MediaType.JSON, value.json()).from(value);
    }

    @Override
    public PreparedReply withHeader(String name, String value) {
        return withHeaders(headers.added(name, value));
    }

    public PreparedReply withHeaders(Headers all) {
        return new PreparedReply(status, all, type, bytes, stream, rewriter, origin);
    }

    public PreparedReply from(@Nullable Origin other) {
        return new PreparedReply(status, headers, type, bytes, stream, rewriter, other);
    }

    /** With the same bytes from elsewhere. */
    PreparedReply sentFrom(Binary copy) {
        return new PreparedReply(status, headers, type, NONE, copy, null, null);
    }

    public PreparedReply rewrittenBy(Function<HeaderLines, PreparedReply> function) {
        return new PreparedReply(status, headers, type, bytes, stream, function, origin);
    }

    /** With the body in the type that this request wants. */
    public PreparedReply negotiated(HeaderLines exchange) {
        return rewriter == null ? this : withBodyOf(rewriter.apply(exchange));
    }

    /** The other reply, with those of these headers that it does not have itself. */
    public PreparedReply withBodyOf(PreparedReply other) {
        return other.withHeaders(headers.removed("Content-Type").updated(other.headers));
    }

    @Override
    public Optional<String> contentType() {
        return headers.first("Content-Type").or(() -> Optional.ofNullable(type));
    }

    @Override
    public Binary body() {
        Binary body = stream != null ? stream : Binary.sharing(bytes);
        return contentType().map(body::withContentType).orElse(body);
    }

    @Override
    public String bodyText() {
        return new String(wholeBody(), MediaType.parse(contentType().orElse("")).charset());
    }

    @Override
    public <T> T bodyAs(Class<T> model) {
        return model.cast(ModelJson.read(model, origin instanceof Value value ? value.json() : wholeBody()));
    }

    private byte[] wholeBody() {
        if (stream != null && !stream.isRepeatable()) {
            throw new IllegalStateException("the body is a stream, which can be read only once");
        }
        return stream == null ? bytes : stream.sharedBytes();
    }

    /** Without the body, which may hold a secret. */
    @Override
    public String toString() {
        return "Reply(" + status + ", " + contentType().orElse("no body") + ")";
    }
}
