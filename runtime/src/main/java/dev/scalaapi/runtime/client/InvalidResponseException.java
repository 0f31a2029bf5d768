package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.Headers;
import org.jspecify.annotations.Nullable;

/**
 * The status is a success, but the body is too large or is not what the spec declares. If it did not decode, the
 * cause is a {@link dev.scalaapi.runtime.DecodeException} with the place.
 */
public final class InvalidResponseException extends ResponseException {
    private static final long serialVersionUID = 1L;

    public InvalidResponseException(
            String operationId, String message, int status, Headers headers, Bytes body, @Nullable Throwable cause) {
        super(operationId, message, status, headers, body, cause);
    }
}
