package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ResponseException;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import org.jspecify.annotations.Nullable;

/**
 * The value of a response that is no failure, but has nothing of the result's type: a 304, or a raw body.
 *
 * @param reason is thrown if the caller asks for the value
 * @param content the body as it came, if there is one
 */
public record NoValue(ResponseException reason, @Nullable Binary content) {
    /** Gives the value, or throws the reason if it is a {@code NoValue}. */
    public static <T extends @Nullable Object> T orThrow(T value) {
        if (value instanceof NoValue none) {
            throw none.reason();
        }
        return value;
    }

    /** The same for a caller who has no way to the content, which is therefore given up. */
    public static <T extends @Nullable Object> T orAbandon(T value) {
        if (value instanceof NoValue none && none.content != null) {
            RequestPayload.closeQuietly(none.content);
        }
        return orThrow(value);
    }
}
