package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import org.jspecify.annotations.Nullable;

/**
 * What a successful call gave.
 *
 * @param value a Scala value, or null for nothing
 * @param codec that of the value
 */
public record Outcome(
        int status,
        Headers headers,
        @Nullable Object value,
        @Nullable JsonCodec<Object> codec) {}
