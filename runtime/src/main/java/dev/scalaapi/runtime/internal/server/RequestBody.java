package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.http.Received;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request, once it has arrived.
 *
 * @param whole the value of the BODY argument
 * @param fields of a form or multipart body, for the FORM arguments
 */
record RequestBody(Decoded whole, @Nullable Received fields) {
    static final RequestBody ABSENT = new RequestBody(Decoded.ABSENT, null);

    static RequestBody of(Decoded whole) {
        return new RequestBody(whole, null);
    }
}
