package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The body of a request, once it has arrived.
 *
 * @param whole the value of the BODY argument
 * @param fields of a form or multipart body, for the FORM arguments
 * @param representation that of the fields
 * @param partHeaders by the name of the part
 */
public record RequestBody(
        DecodedValue whole,
        @Nullable RawFields fields,
        @Nullable Representation representation,
        Map<String, Headers> partHeaders) {
    public static final RequestBody ABSENT = of(DecodedValue.ABSENT);

    static RequestBody of(DecodedValue whole) {
        return new RequestBody(whole, null, null, Map.of());
    }

    public boolean hasParts() {
        return representation != null && representation.format() == Format.MULTIPART;
    }
}
