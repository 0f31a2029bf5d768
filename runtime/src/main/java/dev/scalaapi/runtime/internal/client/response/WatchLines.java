package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a watch, such as {@code {"type": "ADDED", "object": …}}. */
final class WatchLines {
    private final Shape item;
    private final Failure failure;
    private final Refusal refusal;

    /** Makes the exception for a stream that cannot be read on. */
    interface Failure {
        RuntimeException of(String problem, byte[] sent, @Nullable DecodeException cause);
    }

    /** Makes the exception that a response with this status and body would be. */
    interface Refusal {
        RuntimeException of(int status, byte[] json);
    }

    WatchLines(Shape item, Failure failure, Refusal refusal) {
        this.item = item;
        this.failure = failure;
        this.refusal = refusal;
    }

    /** {@code decode} reads an object as strictly as the client is set to, and turns each fault into the call's. */
    Watched<Object> read(String line, Function<Supplier<Payload>, Object> decode) {
        Map<String, JValue> members = Payload.membersOf(line);
        JValue object = members.get("object");
        if (!(members.get("type") instanceof JString type) || object == null) {
            DecodeException fault = new DecodeException("$", "expected an object with a type and an object");
            throw failure.of("a line is no event of a watch: " + line, line.getBytes(StandardCharsets.UTF_8), fault);
        }
        byte[] json = TreeCodec.print(object);
        Supplier<Object> later = () -> decode.apply(() -> new Payload(item, json));
        Supplier<Object> value = switch (type.s()) {
            case "ERROR" -> throw errorOf(object, json);
            case "ADDED", "MODIFIED", "DELETED" -> {
                Object decoded = later.get();
                yield () -> decoded;
            }
            case "BOOKMARK" -> () -> filledIn(json, later);
            default -> later;
        };
        return Watched.received(type.s(), value, textAt(object, "metadata", "resourceVersion"));
    }

    /** A bookmark lacks what its model requires, and that is no deviation. */
    private Object filledIn(byte[] json, Supplier<Object> strictly) {
        try {
            return LenientJson.read(JsonCodec.of(item), json, ZoneOffset.UTC, "", false)
                    .value();
        } catch (DecodeFailure misfit) {
            return strictly.get();
        }
    }

    /** A server may refuse a watch with its status or with such an event, so both are the same exception. */
    private RuntimeException errorOf(JValue object, byte[] json) {
        return Stream.of("code", "status")
                .map(key -> String.valueOf(textAt(object, key)))
                .filter(code -> code.matches("[45]\\d\\d"))
                .findFirst()
                .map(code -> refusal.of(Integer.parseInt(code), json))
                .orElseGet(() -> failure.of(
                        "the stream ended with an error: " + new String(json, StandardCharsets.UTF_8), json, null));
    }

    private static @Nullable String textAt(JValue object, String... path) {
        JValue value = object;
        for (String key : path) {
            value = value instanceof JObject owner ? Trees.members(owner).get(key) : null;
        }
        return value == null || Trees.isNull(value) ? null : Trees.textOf(value);
    }
}
