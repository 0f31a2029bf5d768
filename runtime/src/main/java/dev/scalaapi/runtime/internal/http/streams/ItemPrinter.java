package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** The bytes of a body of JSON lines or server-sent events. No read goes past an item, so none is held back. */
public final class ItemPrinter extends InputStream {
    private final Shape shape;
    private final ItemStream<Object> items;
    private final StreamLayout layout;
    private final EventCodec events;
    private final String recordStart;
    private final Direction direction;
    private final Function<RuntimeException, String> errorOf;
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private boolean ended;

    /** {@code errorOf} gives the JSON of a failure of the items, where a line can hold one, or else throws it. */
    public ItemPrinter(
            Shaped<?> stream,
            ItemStream<Object> items,
            Representation representation,
            Direction direction,
            Function<RuntimeException, String> errorOf) {
        this.direction = direction;
        this.shape = Shape.StreamOf.of(stream).item();
        this.items = items;
        this.layout = representation.stream();
        this.events = Events.codecOf(shape, layout);
        this.recordStart = MediaType.parse(representation.mediaType()).subtype().endsWith("json-seq") ? "\u001e" : "";
        this.errorOf = errorOf;
    }

    @Override
    public int read() {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    private boolean fill() {
        if (!pending.hasRemaining() && !ended) {
            String text = switch (layout.kind()) {
                case RESULT -> nextResult();
                case WATCH -> nextChange();
                default -> next();
            };
            pending = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        }
        return pending.hasRemaining();
    }

    private String next() {
        if (!items.hasNext()) {
            ended = true;
            return layout.end() == null ? "" : new RawEvent("", "", "", layout.end()).print();
        }
        Object item = items.next();
        return item instanceof ServerSentEvent<?> event ? print(event) : recordStart + json(item) + "\n";
    }

    private String nextResult() {
        try {
            ended = !items.hasNext();
            return ended ? "" : "{\"result\":" + json(items.next()) + "}\n";
        } catch (RuntimeException failure) {
            ended = true;
            return "{\"error\":" + errorOf.apply(failure) + "}\n";
        }
    }

    private String nextChange() {
        try {
            ended = !items.hasNext();
            Watched<?> event = ended ? null : (Watched<?>) items.next();
            return event == null ? "" : change(event.getType(), json(event.getObject()));
        } catch (RuntimeException failure) {
            ended = true;
            return change("ERROR", errorOf.apply(failure));
        }
    }

    private static String change(String type, String object) {
        String quoted = new String(Json.write(Shape.Scalar.STRING, type), StandardCharsets.UTF_8);
        return "{\"type\":" + quoted + ",\"object\":" + object + "}\n";
    }

    private String print(ServerSentEvent<?> event) {
        String name = event.name().orElse("");
        String id = event.id().orElse("");
        RawEvent raw = event.text()
                .map(text -> new RawEvent(name, id, "", text))
                .orElseGet(() -> events.write(event.data(), name, id, direction));
        ended = raw.data().equals(layout.end());
        // An empty id is not the same as none: it makes the reader forget the last.
        return (event.id().isPresent() && raw.id().isEmpty() ? "id: \n" : "") + raw.print();
    }

    private String json(Object value) {
        return new String(Json.write(shape, value, direction), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        items.close();
    }
}
