package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.Reply;
import org.jspecify.annotations.Nullable;

/** A reply, with its body either in memory or to be streamed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record Answer(
        int status,
        Headers headers,
        @Nullable String contentType,
        byte[] bytes,
        @Nullable Binary stream) implements Reply {
    private static final byte[] NONE = new byte[0];

    public Answer {
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException("a status must be from 200 to 599, but is " + status);
        }
    }

    public static Answer empty(int status) {
        return new Answer(status, Headers.empty(), null, NONE, null);
    }

    public static Answer of(int status, String contentType, byte[] bytes) {
        return new Answer(status, Headers.empty(), contentType, bytes, null);
    }

    public static Answer streamed(int status, String contentType, Binary stream) {
        // As a header, so that it is checked: the type of a Binary may be a caller's text.
        return new Answer(status, Headers.of("Content-Type", contentType), null, NONE, stream);
    }

    @Override
    public Answer withHeader(String name, String value) {
        return new Answer(status, headers.added(name, value), contentType, bytes, stream);
    }
}
