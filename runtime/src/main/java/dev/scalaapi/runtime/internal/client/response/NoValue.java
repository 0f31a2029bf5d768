package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ResponseException;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the value of a response that has none of the result's type, and yet is what the caller asked for.
 *
 * @param reason what those get who ask for the value
 * @param content the body as it came, if there is one
 */
public record NoValue(ResponseException reason, @Nullable Binary content) {
    /** The value itself, unless it is one of these. */
    public static <T extends @Nullable Object> T refused(T value) {
        if (value instanceof NoValue none) {
            throw none.reason();
        }
        return value;
    }
}
