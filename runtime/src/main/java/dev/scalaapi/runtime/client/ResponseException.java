package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import org.jspecify.annotations.Nullable;

/** A response came, but the call cannot give it as its result. */
public abstract sealed class ResponseException extends ClientException permits ApiException, InvalidResponseException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient @Nullable Headers headers;
    private final Bytes body;

    ResponseException(
            String operationId, String message, int status, Headers headers, Bytes body, @Nullable Throwable cause) {
        super(operationId, message, cause);
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public final int status() {
        return status;
    }

    /** Empty in an exception that was serialized. */
    public final Headers headers() {
        return headers == null ? Headers.empty() : headers;
    }

    /** The raw body. Of one that is over the size limit, it is the start: at most the limit, and at most 1 MiB. */
    public final Bytes body() {
        return body;
    }

    /** The body in the charset that its type names, or else in UTF-8. It is for display: other bytes become U+FFFD. */
    public final String bodyText() {
        return new String(
                body.toArray(),
                MediaType.parse(headers().first("Content-Type").orElse("")).charset());
    }
}
