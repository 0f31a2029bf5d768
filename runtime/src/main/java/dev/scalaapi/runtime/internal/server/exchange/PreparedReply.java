package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.Reply;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A reply, with its body either in memory or to be streamed.
 *
 * @param rewriter writes the body for a request, if the reply was made without one and its body has several types
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record PreparedReply(
        int status,
        Headers headers,
        @Nullable String contentType,
        byte[] bytes,
        @Nullable Binary stream,
        @Nullable Function<HeaderLines, PreparedReply> rewriter)
        implements Reply {
    private static final byte[] NONE = new byte[0];

    public PreparedReply {
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException("a status must be from 200 to 599, but is " + status);
        }
    }

    public static PreparedReply empty(int status) {
        return new PreparedReply(status, Headers.empty(), null, NONE, null, null);
    }

    public static PreparedReply of(int status, String contentType, byte[] bytes) {
        return new PreparedReply(status, Headers.empty(), contentType, bytes, null, null);
    }

    public static PreparedReply streamed(int status, String contentType, Binary stream) {
        // As a header, so that it is checked: the type of a Binary may be a caller's text.
        return new PreparedReply(status, Headers.of("Content-Type", contentType), null, NONE, stream, null);
    }

    @Override
    public PreparedReply withHeader(String name, String value) {
        return new PreparedReply(status, headers.added(name, value), contentType, bytes, stream, rewriter);
    }

    public PreparedReply rewrittenBy(Function<HeaderLines, PreparedReply> function) {
        return new PreparedReply(status, headers, contentType, bytes, stream, function);
    }

    /** With the body in the type that this request wants. */
    public PreparedReply negotiated(HeaderLines exchange) {
        if (rewriter == null) {
            return this;
        }
        PreparedReply other = rewriter.apply(exchange);
        Headers all = headers.removed("Content-Type").updated(other.headers);
        return new PreparedReply(status, all, other.contentType, other.bytes, other.stream, null);
    }
}
