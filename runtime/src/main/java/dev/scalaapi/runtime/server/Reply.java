package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;

/** A response that is ready to be sent. It is immutable; do not implement it. */
public interface Reply {
    /** Without a body. */
    static Reply of(int status) {
        return PreparedReply.empty(status);
    }

    /** With a body that is sent as it is, under its own content type. */
    static Reply of(int status, Binary body) {
        return PreparedReply.streamed(status, body.contentType().orElse(MediaType.OCTETS), body);
    }

    /** With a body of {@code application/problem+json}. The caller gets to read the detail. */
    static Reply problem(int status, String detail) {
        return ProblemJson.of(status, detail);
    }

    int status();

    Headers headers();

    /** With one more header. */
    Reply withHeader(String name, String value);
}
