package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.FaultLister;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.validation.Validator;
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
    public static final int LARGEST_DIAGNOSED = 512 * 1024;

    /** A long list of wrong items must not fill the heap with messages. */
    public static final int MOST_FAULTS = 1000;

    public static DecodedValue fault(String message) {
        return new DecodedValue(null, List.of(new Violation("$", message)));
    }

    public static DecodedValue validated(Shaped<Object> type, Object value) {
        return new DecodedValue(value, Json.validate(type, value, Direction.REQUEST, MOST_FAULTS));
    }

    public static DecodedValue json(Shaped<Object> type, byte[] json) {
        return json(type, json, Direction.REQUEST);
    }

    public static DecodedValue json(Shaped<Object> type, byte[] json, Direction direction) {
        return json(type, json, direction, false);
    }

    public static DecodedValue json(Shaped<Object> type, byte[] json, Direction direction, boolean isMergePatch) {
        try {
            Object value = Json.read(type, json, Strictness.SERVER);
            Validator validator = new Validator(Json.CODECS, direction, MOST_FAULTS).sentAs(json, isMergePatch);
            return new DecodedValue(value, validator.check(type.shape(), value).violations());
        } catch (DecodeException e) {
            return diagnosed(type, json, direction, isMergePatch, e);
        }
    }

    public static DecodedValue xml(Shaped<Object> type, XmlLayout layout, MediaType mediaType, byte[] xml) {
        XmlBody body = null;
        try {
            body = XmlBody.parse(type, layout, xml, mediaType.parameters().get("charset"), Direction.REQUEST);
            return validated(type, body.value(Strictness.SERVER));
        } catch (DecodeException e) {
            return diagnosed(type, body == null ? null : body.json(), Direction.REQUEST, false, e);
        }
    }

    private static DecodedValue diagnosed(
            Shaped<Object> type,
            byte @Nullable [] json,
            Direction direction,
            boolean isMergePatch,
            DecodeException first) {
        List<Violation> all = json == null || json.length > LARGEST_DIAGNOSED
                ? List.of()
                : FaultLister.of(type, json, direction, MOST_FAULTS, isMergePatch);
        return new DecodedValue(null, all.isEmpty() ? List.of(new Violation(first.path(), first.reason())) : all);
    }

    public static DecodedValue text(Shaped<Object> type, String text) {
        try {
            return validated(type, PlainText.parse(type, text));
        } catch (DecodeException e) {
            return new DecodedValue(null, List.of(new Violation(e.path(), e.reason())));
        }
    }

    public boolean isValid() {
        return faults.isEmpty();
    }
}
