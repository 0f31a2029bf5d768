package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Diagnosis;
import dev.scalaapi.runtime.internal.json.Direction;
import dev.scalaapi.runtime.internal.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading and validating one value of a request.
 *
 * @param value null if the value is absent, or could not be read
 */
public record Decoded(@Nullable Object value, List<Violation> faults) {
    public static final Decoded ABSENT = new Decoded(null, List.of());

    /** Listing every fault takes a tree of the whole text, which is many times its size. */
    private static final int LARGEST_DIAGNOSED = 512 * 1024;

    /** A long list of wrong items must not fill the heap with messages. */
    private static final int MOST_FAULTS = 1000;

    public static Decoded fault(String message) {
        return new Decoded(null, List.of(new Violation("$", message)));
    }

    public static Decoded validated(JsonCodec<Object> codec, Object value) {
        return new Decoded(value, Json.validate(codec, value, Direction.REQUEST, MOST_FAULTS));
    }

    public static Decoded json(JsonCodec<Object> codec, byte[] json) {
        try {
            return validated(codec, Json.read(codec, json, true));
        } catch (DecodeException e) {
            List<Violation> all = json.length > LARGEST_DIAGNOSED
                    ? List.of()
                    : Diagnosis.of(codec, json, Direction.REQUEST, MOST_FAULTS);
            return new Decoded(null, all.isEmpty() ? List.of(new Violation(e.path(), e.reason())) : all);
        }
    }

    public static Decoded text(JsonCodec<Object> codec, String text) {
        try {
            return validated(codec, PlainText.parse(codec, text));
        } catch (DecodeException e) {
            return new Decoded(null, List.of(new Violation(e.path(), e.reason())));
        }
    }

    public boolean isValid() {
        return faults.isEmpty();
    }
}
