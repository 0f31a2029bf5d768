package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedStream;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The bytes of a body of JSON lines or server-sent events. Each buffer is one item. */
public final class ItemPrinter extends Feed.Derived<ByteBuffer> {
    private final Shape shape;
    private final Feed<Object> items;
    private final boolean isEvents;
    private final StreamLayout layout;
    private final EventCodec events;
    private final String recordStart;
    private final Direction direction;
    private final Function<RuntimeException, String> errorOf;
    private boolean ended;

    /** {@code errorOf} gives the JSON of a failure of the items, where a line can hold one, or else throws it. */
    public ItemPrinter(
            Shaped<?> stream,
            ItemStream<Object> items,
            Representation representation,
            Direction direction,
            Function<RuntimeException, String> errorOf) {
        super(items.feed());
        this.isEvents = representation.format() == Format.EVENTS;
        this.direction = direction;
        this.shape = Shape.StreamOf.of(stream).item();
        this.items = items.feed();
        this.layout = representation.stream();
        this.events = Events.codecOf(shape, layout);
        this.recordStart = MediaType.parse(representation.mediaType()).subtype().endsWith("json-seq") ? "\u001e" : "";
        this.errorOf = errorOf;
    }

    /** As a body. An event stream may have comments between its events. */
    public Binary toBinary() {
        return Binary.of(new FeedStream(this, isEvents ? ":\n\n" : ""));
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public @Nullable ByteBuffer poll() throws IOException {
        String text = ended ? "" : nextOrError();
        return text.isEmpty() ? null : ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
    }

    private String nextOrError() throws IOException {
        try {
            return next();
        } catch (RuntimeException failure) {
            ended = true;
            return switch (layout.kind()) {
                case RESULT -> "{\"error\":" + errorOf.apply(failure) + "}\n";
                case WATCH -> change("ERROR", errorOf.apply(failure));
                default -> throw failure;
            };
        }
    }

    /** Empty if no item is there. */
    private String next() throws IOException {
        Object item = items.poll();
        if (item == null) {
            ended = items.hasEnded();
            return ended && layout.end() != null ? new RawEvent("", "", "", layout.end()).print() : "";
        }
        return switch (layout.kind()) {
            case RESULT -> "{\"result\":" + json(item) + "}\n";
            case WATCH -> change(((Watched<?>) item).getType(), json(((Watched<?>) item).getObject()));
            default -> item instanceof ServerSentEvent<?> event ? print(event) : recordStart + json(item) + "\n";
        };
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
}
