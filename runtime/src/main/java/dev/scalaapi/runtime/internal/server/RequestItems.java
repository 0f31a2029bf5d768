package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.Scalars;
import dev.scalaapi.runtime.internal.json.StreamCodec;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The items of a streamed request, validated as the handler takes them. A bad one throws an {@link ErrorReply}. */
final class RequestItems implements Iterator<Object> {
    private final InputStream in;
    private final boolean events;
    private final JsonCodec<Object> codec;
    private final int limit;
    private @Nullable Object next;
    private int index;
    private int itemBytes;

    private RequestItems(InputStream in, boolean events, JsonCodec<Object> codec, int limit) {
        this.in = new BufferedInputStream(in);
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
                next = events ? readEvent() : readJsonLine();
            }
            return next != null;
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

    private @Nullable Object readJsonLine() throws IOException {
        String line;
        do {
            itemBytes = 0;
            line = readLine();
        } while (line != null && line.isBlank());
        // Stripping also takes off the record separator of json-seq.
        return line == null ? null : decode(line.strip());
    }

    private @Nullable Object readEvent() throws IOException {
        Map<String, String> fields = new HashMap<>();
        List<String> data = new ArrayList<>();
        itemBytes = 0;
        for (String line = readLine(); line != null; line = readLine()) {
            String[] field = line.split(": ?", 2);
            if (field[0].equals("data")) {
                data.add(field.length < 2 ? "" : field[1]);
            } else if (field.length == 2) {
                fields.put(field[0], field[1]);
            } else if (line.isEmpty() && data.isEmpty()) {
                fields.clear();
                itemBytes = 0;
            } else if (line.isEmpty()) {
                String text = String.join("\n", data);
                Object value = decode(text);
                ServerSentEvent<Object> event = ServerSentEvent.ofText(text, unused -> value);
                String name = fields.get("event");
                String id = fields.get("id");
                event = name == null ? event : event.withName(name);
                return id == null ? event : event.withId(id);
            }
        }
        return null;
    }

    private @Nullable String readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (++itemBytes > limit) {
                throw BodyReader.tooLarge("An item", limit);
            } else if (next != '\r') {
                line.write(next);
            }
        }
        return next < 0 && line.size() == 0 ? null : line.toString(StandardCharsets.UTF_8);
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
