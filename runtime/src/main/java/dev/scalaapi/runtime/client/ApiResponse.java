package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.response.NoValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a successful call gave, with its status and headers. */
public sealed class ApiResponse<A extends @Nullable Object> permits ApiResponseWithHeaders {
    private final int status;
    private final Headers headers;
    private final A body;

    private final Supplier<List<Deviation>> deviations;
    private final Supplier<Optional<Binary>> rawBody;

    public ApiResponse(int status, Headers headers, A body) {
        this(status, headers, body, List::of);
    }

    /** Internal. */
    public ApiResponse(int status, Headers headers, A body, Supplier<List<Deviation>> deviations) {
        this(status, headers, body, deviations, Optional::empty);
    }

    /** Internal. */
    public ApiResponse(
            int status,
            Headers headers,
            A body,
            Supplier<List<Deviation>> deviations,
            Supplier<Optional<Binary>> rawBody) {
        this.rawBody = rawBody;
        this.deviations = deviations;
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

    /** What the plain method gives. If that is nothing, it is {@code ()} in Scala and null in Java. Unless
     * {@link #hasValue}, it throws what the plain method does. */
    public final A body() {
        return NoValue.orThrow(body);
    }

    /** False for a 304 that the result has no case for, and where there is only a {@link #rawBody}. */
    public final boolean hasValue() {
        return !(body instanceof NoValue);
    }

    /**
     * The bytes of the body, whatever the spec declares. Of a download or stream, read either this or {@link #body}. Empty
     * for a 304 without a value, and if {@link ClientConfig#withResponseType} asked for a type that no codec reads but another came.
     *
     * @throws InvalidResponseException if the body was too large to hold; see {@link ClientConfig#withRawResponses}
     */
    public final Optional<Binary> rawBody() {
        return body instanceof NoValue none ? Optional.ofNullable(none.content()) : rawBody.get();
    }

    /** Where the response differs from the spec, and what a lenient client did about it. Of a stream, in the items read so far. */
    public final List<Deviation> deviations() {
        return deviations.get();
    }

    @Override
    public final String toString() {
        return "ApiResponse(" + status + (hasValue() ? ", " + body : "") + ")";
    }
}
