package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.http.Received;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request, once it has arrived.
 *
 * @param whole the value of the BODY argument
 * @param fields of a form or multipart body, for the FORM arguments
 * @param textBytes about how much of the fields is yet to be decoded
 */
record RequestBody(Decoded whole, @Nullable Received fields, long textBytes) {
    static final RequestBody ABSENT = of(Decoded.ABSENT);

    static RequestBody of(Decoded whole) {
        return new RequestBody(whole, null, 0);
    }
}
