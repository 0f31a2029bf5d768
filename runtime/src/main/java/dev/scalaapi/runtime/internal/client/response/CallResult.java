package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a successful call gave.
 *
 * @param uri where the last attempt went
 * @param value a Scala value, or null for nothing
 * @param codec the codec of the value
 * @param deviations those so far, as a stream gains more while it is read
 * @param rawBody the body undecoded
 */
public record CallResult(
        URI uri,
        int status,
        Headers headers,
        @Nullable Object value,
        @Nullable JsonCodec<Object> codec,
        Supplier<List<Deviation>> deviations,
        Supplier<Optional<Binary>> rawBody) {

    /** With the URI as it was before credentials and hooks. */
    public CallResult from(URI asked) {
        return new CallResult(asked, status, headers, value, codec, deviations, rawBody);
    }
}
