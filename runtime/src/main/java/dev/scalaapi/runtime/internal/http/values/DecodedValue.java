package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.objects.FaultLister;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.internal.xml.XmlLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of reading and validating one value of a request.
 *
 * @param value null if the value is absent, or could not be read
 */
public record DecodedValue(@Nullable Object value, List<Violation> faults) {
    public static final DecodedValue ABSENT = new DecodedValue(null, List.of());

    /** Listing every fault takes a tree of the whole text, which is many times its size. */
    private static final int LARGEST_DIAGNOSED = 512 * 1024;

    /** A long list of wrong items must not fill the heap with messages. */
    private static final int MOST_FAULTS = 1000;

    public static DecodedValue fault(String message) {
        return new DecodedValue(null, List.of(new Violation("$", message)));
    }

    public static DecodedValue validated(JsonCodec<Object> codec, Object value) {
        return new DecodedValue(value, Json.validate(codec, value, Direction.REQUEST, MOST_FAULTS));
    }

    public static DecodedValue json(JsonCodec<Object> codec, byte[] json) {
        return json(codec, json, Direction.REQUEST);
    }

    public static DecodedValue json(JsonCodec<Object> codec, byte[] json, Direction direction) {
        try {
            Object value = Json.read(codec, json, true);
            return new DecodedValue(value, Json.validate(codec, value, direction, MOST_FAULTS));
        } catch (DecodeException e) {
            return diagnosed(codec, json, direction, e);
        }
    }

    public static DecodedValue xml(JsonCodec<Object> codec, XmlLayout layout, MediaType type, byte[] xml) {
        XmlBody body = null;
        try {
            body = XmlBody.parse(codec, layout, xml, type.parameters().get("charset"), Direction.REQUEST);
            return validated(codec, body.value(Strictness.SERVER));
        } catch (DecodeException e) {
            return diagnosed(codec, body == null ? null : body.json(), Direction.REQUEST, e);
        }
    }

    private static DecodedValue diagnosed(
            JsonCodec<Object> codec, byte @Nullable [] json, Direction direction, DecodeException first) {
        List<Violation> all = json == null || json.length > LARGEST_DIAGNOSED
                ? List.of()
                : FaultLister.of(codec, json, direction, MOST_FAULTS);
        return new DecodedValue(null, all.isEmpty() ? List.of(new Violation(first.path(), first.reason())) : all);
    }

    public static DecodedValue text(JsonCodec<Object> codec, String text) {
        try {
            return validated(codec, PlainText.parse(codec, text));
        } catch (DecodeException e) {
            return new DecodedValue(null, List.of(new Violation(e.path(), e.reason())));
        }
    }

    public boolean isValid() {
        return faults.isEmpty();
    }
}
