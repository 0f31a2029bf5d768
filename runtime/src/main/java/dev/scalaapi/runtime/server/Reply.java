package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.support.ScalaModel;
import java.util.Optional;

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

    /** With a generated Java model, in the media type that the spec declares for it, or else as JSON. */
    static Reply of(int status, JsonModel body) {
        return PreparedReply.ofModel(status, body);
    }

    /** With a generated Scala model, in the media type that the spec declares for it, or else as JSON. */
    static Reply of(int status, ScalaModel body) {
        return PreparedReply.ofModel(status, body);
    }

    /**
     * With a body of {@code application/problem+json}, unless the server has a hook for refusals, which then makes the
     * body. The caller gets to read the detail.
     */
    static Reply problem(int status, String detail) {
        return ProblemJson.ofApplication(status, detail);
    }

    int status();

    Headers headers();

    /** Empty if there is no body. */
    Optional<String> contentType();

    /** Unless it {@linkplain Binary#isRepeatable is repeatable}, it is a stream, and who reads it takes it from the caller. */
    Binary body();

    /** In the charset of its content type. Throws {@link IllegalStateException} if the body is a stream. */
    String bodyText();

    /**
     * The body as a generated model of either language, or as a {@code JsonValue}.
     *
     * @throws dev.scalaapi.runtime.DecodeException if it is something else
     * @throws IllegalStateException if the body is a stream
     */
    <T> T bodyAs(Class<T> type);

    /** With one more header. */
    Reply withHeader(String name, String value);
}
