package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Headers;
import org.jspecify.annotations.Nullable;

/** What a successful call gave, with its status and headers. */
public sealed class ApiResponse<A extends @Nullable Object> permits ApiResponseWithHeaders {
    private final int status;
    private final Headers headers;
    private final A body;

    public ApiResponse(int status, Headers headers, A body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public final int status() {
        return status;
    }

    /** All the headers, as text. */
    public final Headers headers() {
        return headers;
    }

    /** What the plain method gives. If that is nothing, it is {@code ()} in Scala and null in Java. */
    public final A body() {
        return body;
    }

    @Override
    public final String toString() {
        return "ApiResponse(" + status + ", " + body + ")";
    }
}
