package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.streams.ItemReader;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The items of a streamed request, validated as the handler takes them. A bad one throws an {@link ErrorReply}. */
final class RequestItems implements Iterator<Object> {
    private final ItemReader<?> texts;

    private final JsonCodec<Object> codec;
    private final int limit;
    private @Nullable Object next;
    private int index;

    private RequestItems(InputStream in, boolean events, JsonCodec<Object> codec, int limit) {
        this.texts = events
                ? ItemReader.events(in, limit, JsonCodec.<String>of(Shape.Scalar.STRING))
                : ItemReader.jsonTexts(in, limit);
        this.codec = codec;
        this.limit = limit;
    }

    static ItemStream<Object> of(InputStream body, Format format, JsonCodec<?> streamCodec, int limit) {
        JsonCodec<Object> item = JsonCodec.of(Shape.StreamOf.of(streamCodec).item());
        return ItemStream.of(new RequestItems(body, format == Format.EVENTS, item, limit), () -> {});
    }

    @Override
    public boolean hasNext() {
        try {
            if (next == null) {
                Object raw = texts.next();
                next = raw == null ? null : typed(raw);
            }
            return next != null;
        } catch (DecodeException overTheLimit) {
            throw Refusals.tooLarge("An item", limit);
        } catch (IOException e) {
            throw Refusals.unreadable(e);
        }
    }

    @Override
    public Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Object item = Objects.requireNonNull(next);
        next = null;
        index++;
        return item;
    }

    private Object typed(Object raw) {
        if (raw instanceof ServerSentEvent<?> event) {
            String text = event.text().orElseThrow();
            Object data = codec.shape().bare() == Shape.Scalar.STRING
                    ? valid(DecodedValue.text(codec, text))
                    : decode(text.getBytes(StandardCharsets.UTF_8));
            return event.map(unused -> data);
        }
        return decode((byte[]) raw);
    }

    private Object decode(byte[] json) {
        return valid(BodyStorage.decoding(json.length, () -> DecodedValue.json(codec, json)));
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
