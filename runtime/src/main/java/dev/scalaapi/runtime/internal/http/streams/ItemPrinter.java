package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The bytes of a body of JSON lines or server-sent events. No read goes past an item, so none is held back. */
public final class ItemPrinter extends InputStream {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final Shape shape;
    private final ItemStream<Object> items;
    private final String recordStart;
    private final Direction direction;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    public ItemPrinter(Shaped<?> stream, ItemStream<Object> items, MediaType type, Direction direction) {
        this.direction = direction;
        this.shape = Shape.StreamOf.of(stream).item();
        this.items = items;
        this.recordStart = type.subtype().endsWith("json-seq") ? "\u001e" : "";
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
        if (!pending.hasRemaining() && items.hasNext()) {
            Object item = items.next();
            String text = item instanceof ServerSentEvent<?> event ? print(event) : recordStart + json(item) + "\n";
            pending = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        }
        return pending.hasRemaining();
    }

    private String print(ServerSentEvent<?> event) {
        StringBuilder text = new StringBuilder();
        event.name().ifPresent(name -> text.append(field("event", name)));
        event.id().ifPresent(id -> text.append(field("id", id)));
        String data = event.text()
                .orElseGet(() -> shape.bare() == Shape.Scalar.STRING ? (String) event.data() : json(event.data()));
        for (String line : LINE_BREAK.split(data, -1)) {
            text.append(field("data", line));
        }
        return text.append('\n').toString();
    }

    private static String field(String name, String value) {
        if (LINE_BREAK.matcher(value).find()) {
            throw new IllegalArgumentException("the " + name + " field of an event cannot hold a line break");
        }
        return name + ": " + value + "\n";
    }

    private String json(Object value) {
        return new String(Json.write(shape, value, direction), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        items.close();
    }
}
