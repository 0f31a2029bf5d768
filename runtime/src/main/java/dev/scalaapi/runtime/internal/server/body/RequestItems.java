package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedReader;
import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.JsonLines;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.http.streams.RawEvent;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The items of a streamed request, validated as the handler takes them. A bad one throws an {@link ErrorReply}. */
final class RequestItems extends Feed.Derived<Object> {
    private final Parser<?> parser;
    private final Feed<?> texts;
    private final JsonCodec<Object> codec;
    private final int limit;
    private int index;

    private RequestItems(Feed<?> texts, Parser<?> parser, JsonCodec<Object> codec, int limit) {
        super(texts);
        this.parser = parser;
        this.texts = texts;
        this.codec = codec;
        this.limit = limit;
    }

    static ItemStream<Object> of(
            Feed<ByteBuffer> body, Representation representation, JsonCodec<?> streamCodec, int limit) {
        Shape item = Shape.StreamOf.of(streamCodec).item();
        Parser<?> parser = representation.format() == Format.EVENTS
                ? new Events(limit, item, representation.stream())
                : new JsonLines(limit, representation.mediaType());
        RequestItems items = new RequestItems(parser.reading(body), parser, JsonCodec.of(item), limit);
        return ItemStream.reading(new FeedReader<>(items, Refusals::unreadable));
    }

    @Override
    public @Nullable Object poll() throws IOException {
        try {
            Object raw = texts.poll();
            if (parser instanceof Events events && events.cutOff().isPresent()) {
                // The standard discards it, and the sender must not believe that it was taken.
                valid(DecodedValue.fault("the event lacks the blank line that ends it"));
            }
            if (raw == null) {
                return null;
            }
            try {
                return typed(raw);
            } finally {
                index++;
            }
        } catch (DecodeException overTheLimit) {
            throw Refusals.tooLarge("An item", limit);
        }
    }

    private Object typed(Object raw) {
        if (raw instanceof RawEvent event && parser instanceof Events events) {
            Payload payload;
            try {
                payload = events.codec().read(event);
            } catch (DecodeException unlisted) {
                return valid(DecodedValue.fault(unlisted.reason()));
            }
            Object item = payload.wrap().apply(decode(payload.shape(), payload.json()));
            return event.holding(() -> item);
        }
        return decode(codec.shape(), (byte[]) raw);
    }

    private Object decode(Shape shape, byte[] json) {
        return valid(BodyStorage.decoding(json.length, () -> DecodedValue.json(shape, json)));
    }

    private Object valid(DecodedValue decoded) {
        if (!decoded.isValid()) {
            throw Refusals.badRequest(decoded.faults().stream()
                    .map(fault ->
                            new Violation("$[" + index + "]" + fault.path().substring(1), fault.message()))
                    .map(fault -> new ProblemJson.Fault(Argument.body(codec), fault))
                    .toList());
        }
        return Objects.requireNonNull(decoded.value());
    }
}
