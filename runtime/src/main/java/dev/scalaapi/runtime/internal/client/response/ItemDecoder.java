package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.http.streams.EventCodec;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.JsonLines;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.http.streams.RawEvent;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** Decodes the lines or events of one response. Every fault, and every error that the server sends, is a failed call. */
final class ItemDecoder {
    private static final Pattern HEARTBEAT = Pattern.compile("(?i)ping|heart.?beat|keep.?alive");

    private final Operation operation;
    private final Shape item;
    private final Representation representation;
    private final ValueDecoder values;
    private final Failure failure;
    private final WatchLines watch;
    private int count;

    /** Makes the exception for a response that cannot be read on. */
    interface Failure {
        RuntimeException of(String problem, byte[] sent, @Nullable DecodeException cause);
    }

    ItemDecoder(
            Operation operation, Response.Body body, ValueDecoder values, Failure failure, WatchLines.Refusal refusal) {
        this.operation = operation;
        this.item = Shape.StreamOf.of(body.codec()).item();
        this.representation = body.representations().get(0);
        this.values = values;
        this.failure = failure;
        this.watch = new WatchLines(item, failure::of, refusal);
    }

    Feed<Object> open(Feed<ByteBuffer> body, int limit, @Nullable Reconnection reconnection) {
        if (representation.format() == Format.EVENTS) {
            Events events = new Events(limit, item, representation.stream());
            return decoding(
                    new ArrivingEvents(body, events, reconnection, lost -> discard(lost, events.codec())),
                    event -> isHeartbeat(event, events.codec()) ? null : event(event, events.codec()));
        }
        return decoding(
                new JsonLines(limit, representation.mediaType()).reading(body),
                representation.stream().kind() == StreamLayout.Kind.RESULT ? this::result : this::line);
    }

    /** What {@code decode} gives null for is passed over. */
    private <T> Feed<Object> decoding(Feed<T> source, Function<T, @Nullable Object> decode) {
        return new Feed.Derived<>(source) {
            @Override
            public @Nullable Object poll() throws IOException {
                values.forgetFailure();
                for (T next = arrived(); next != null; next = arrived()) {
                    Object decoded = decode.apply(next);
                    if (decoded != null) {
                        count++;
                        return decoded;
                    }
                }
                return null;
            }

            private @Nullable T arrived() throws IOException {
                try {
                    return source.poll();
                } catch (DecodeException unreadable) {
                    throw undecodable(count, "", unreadable);
                }
            }
        };
    }

    /** Specs leave these out, and a loop over the data would fail at the first. Released methods go on giving them. */
    private boolean isHeartbeat(RawEvent event, EventCodec codec) {
        try {
            return operation.setsStreamFlag()
                    && HEARTBEAT.matcher(event.name()).matches()
                    && !codec.lists(event.name())
                    && codec.read(event).exactValue() == null;
        } catch (DecodeException noItem) {
            return true;
        }
    }

    /** An event without its blank line is no item. If it is an error, the stream has still not ended well. */
    private void discard(RawEvent event, EventCodec codec) {
        StreamErrors.inEvent(event, codec).ifPresent(words -> fail(words, event.data()));
        System.getLogger("dev.scalaapi.client")
                .log(
                        System.Logger.Level.WARNING,
                        "The stream of " + operation.id() + " ended in the middle of an event, which was discarded");
    }

    private Object line(byte[] json) {
        String text = new String(json, StandardCharsets.UTF_8);
        if (representation.stream().kind() == StreamLayout.Kind.WATCH) {
            int index = count;
            return watch.read(text, payload -> decode(index, text, payload));
        }
        StreamErrors.inLine(text, item).ifPresent(words -> fail(words, text));
        return decode(count, text, () -> new Payload(item, json));
    }

    private Object result(byte[] json) {
        String text = new String(json, StandardCharsets.UTF_8);
        return decode(count, text, () -> {
            Map<String, JValue> members =
                    TreeCodec.parse(json) instanceof JObject line ? Trees.members(line) : Map.of();
            JValue error = members.get("error");
            JValue result = members.get("result");
            if (error != null && !Trees.isNull(error)) {
                fail(StreamErrors.wordsOf(error, text), text);
            }
            if (result == null) {
                throw new DecodeException("$", "expected an object with a result or an error");
            }
            return new Payload(item, TreeCodec.print(result));
        });
    }

    /**
     * The data is decoded when it is asked for, so that the caller can pass over an event by its name or text. A lenient
     * client refuses only what is no item at all, and does not wait with that.
     */
    private Object event(RawEvent event, EventCodec codec) {
        StreamErrors.inEvent(event, codec).ifPresent(words -> fail(words, event.data()));
        int index = count;
        UnionShape.UnionBranch rest = item.bare() instanceof UnionShape union ? union.remainder() : null;
        if (rest != null && values.isLenient() && isUnlisted(event)) {
            values.note(
                    Deviation.Repair.UNRECOGNIZED,
                    "has an event named " + JsonPaths.quote(event.name()) + ", which the spec does not list");
            values.report();
            return event.holding(() -> rest.wrap().apply(event.dataAsTree()));
        }
        Supplier<Object> data = () -> decode(index, event.data(), () -> codec.read(event));
        if (values.isLenient() && event.isUnnamed() && Payload.isObject(event.data())) {
            Object decoded = data.get();
            return event.holding(() -> decoded);
        }
        return event.holding(data);
    }

    private boolean isUnlisted(RawEvent event) {
        List<StreamLayout.Event> kinds = representation.stream().events();
        return !event.isUnnamed()
                && !kinds.isEmpty()
                && kinds.stream()
                        .noneMatch(kind -> kind.name().isEmpty() || kind.name().equals(event.name()));
    }

    private Object decode(int index, String sent, Supplier<Payload> source) {
        try {
            Payload payload = source.get();
            Object value = values.json(JsonCodec.of(payload.shape()), payload.json());
            values.report();
            return payload.wrap().apply(value);
        } catch (DecodeException fault) {
            throw undecodable(index, sent, fault);
        }
    }

    private void fail(String words, String sent) {
        throw failure.of("the stream ended with an error: " + words, sent.getBytes(StandardCharsets.UTF_8), null);
    }

    private RuntimeException undecodable(int index, String sent, DecodeException fault) {
        DecodeException placed =
                new DecodeException("$[" + index + "]" + fault.path().substring(1), fault.reason());
        return failure.of(
                "the stream does not decode: " + placed.getMessage()
                        + (Payload.isObject(sent) && values.foreign().isEmpty() ? ", in " + sent : ""),
                sent.getBytes(StandardCharsets.UTF_8),
                placed);
    }
}
