package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The response of an operation for which the spec declares headers. */
public final class ApiResponseWithHeaders<A extends @Nullable Object, H> extends ApiResponse<A> {
    private final Supplier<H> typedHeaders;

    public ApiResponseWithHeaders(int status, Headers headers, A body, Supplier<H> typedHeaders) {
        this(status, headers, body, typedHeaders, List::of);
    }

    /** Internal. */
    public ApiResponseWithHeaders(
            int status, Headers headers, A body, Supplier<H> typedHeaders, Supplier<List<Deviation>> deviations) {
        this(status, headers, body, typedHeaders, deviations, Optional::empty);
    }

    /** Internal. */
    public ApiResponseWithHeaders(
            int status,
            Headers headers,
            A body,
            Supplier<H> typedHeaders,
            Supplier<List<Deviation>> deviations,
            Supplier<Optional<Binary>> rawBody) {
        super(status, headers, body, deviations, rawBody);
        this.typedHeaders = typedHeaders;
    }

    /**
     * The declared headers. They are decoded here, so that a faulty one does not cost a caller the body.
     *
     * @throws dev.scalaapi.runtime.DecodeException if a header is not of its declared type
     */
    public H typedHeaders() {
        return typedHeaders.get();
    }
}
