package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.http.ItemReader;
import dev.scalaapi.runtime.internal.http.LineReader;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.Scalars;
import dev.scalaapi.runtime.internal.json.StreamCodec;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The items of a streamed request, validated as the handler takes them. A bad one throws an {@link ErrorReply}. */
final class RequestItems implements Iterator<Object> {
    private final ItemReader<?> texts;
    private final boolean events;
    private final JsonCodec<Object> codec;
    private final int limit;
    private @Nullable Object next;
    private int index;

    private RequestItems(InputStream in, boolean events, JsonCodec<Object> codec, int limit) {
        this.texts = events ? ItemReader.events(in, limit, Scalars.STRING) : nonBlankLines(in, limit);
        this.events = events;
        this.codec = codec;
        this.limit = limit;
    }

    static ItemStream<Object> of(Exchange exchange, Format format, JsonCodec<?> streamCodec, int limit) {
        JsonCodec<?> bare = ConstrainedCodec.bare(streamCodec);
        JsonCodec<Object> item = Casts.codec(((StreamCodec<?>) bare).item());
        return ItemStream.of(new RequestItems(exchange.bodyStream(), format == Format.EVENTS, item, limit), () -> {});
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
            throw BodyReader.tooLarge("An item", limit);
        } catch (IOException e) {
            throw e.getCause() instanceof TimeoutException
                    ? ErrorReply.problem(408, "The body stalled.")
                    : ErrorReply.problem(400, "The body broke off.");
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

    private static ItemReader<String> nonBlankLines(InputStream in, int limit) {
        LineReader lines = new LineReader(in, limit);
        return () -> {
            for (byte[] line = lines.next(); line != null; line = lines.next()) {
                // Stripping also takes off the record separator of json-seq.
                String text = new String(line, StandardCharsets.UTF_8).strip();
                if (!text.isEmpty()) {
                    return text;
                }
            }
            return null;
        };
    }

    private Object typed(Object raw) {
        if (raw instanceof ServerSentEvent<?> event) {
            Object data = decode(event.text().orElseThrow());
            return event.map(unused -> data);
        }
        return decode((String) raw);
    }

    private Object decode(String text) {
        Decoded decoded = Storage.decoding(
                text.length(),
                () -> events && ConstrainedCodec.bare(codec).equals(Scalars.STRING)
                        ? Decoded.text(codec, text)
                        : Decoded.json(codec, text.getBytes(StandardCharsets.UTF_8)));
        if (!decoded.isValid()) {
            throw ProblemJson.badRequest(decoded.faults().stream()
                    .map(fault ->
                            new Violation("$[" + index + "]" + fault.path().substring(1), fault.message()))
                    .map(fault -> new ProblemJson.Fault(Argument.body(codec), fault))
                    .toList());
        }
        return Objects.requireNonNull(decoded.value());
    }
}
