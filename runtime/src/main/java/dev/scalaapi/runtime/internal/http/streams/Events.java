package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The events of a body, up to the one that ends it. One that is malformed or too large is a {@code DecodeException}. */
public final class Events implements Parser<RawEvent> {
    private final int limit;
    private final EventCodec codec;
    private final @Nullable String end;
    private final EventReader all;
    private boolean ended;
    private @Nullable RawEvent cutOff;

    public Events(int limit, Shape item, StreamLayout layout) {
        this(limit, codecOf(item, layout), layout.end(), "");
    }

    private Events(int limit, EventCodec codec, @Nullable String end, String lastId) {
        this.limit = limit;
        this.codec = codec;
        this.end = end;
        this.all = new EventReader(limit, lastId);
    }

    static EventCodec codecOf(Shape item, StreamLayout layout) {
        return switch (layout.kind()) {
            case WHOLE_EVENT -> new WholeEvents(item, false);
            case DATA_OR_WHOLE_EVENT -> new WholeEvents(item, true);
            case DATA, TAGGED, RESULT, WATCH -> new NamedData(item, layout);
        };
    }

    /** For the body that goes on where this one stopped. */
    public Events resumed() {
        return new Events(limit, codec, end, lastId());
    }

    public EventCodec codec() {
        return codec;
    }

    /** Empty if there was none, or the server has taken it back. */
    public String lastId() {
        return all.lastId();
    }

    /** What the last {@code retry} field of this body asked for. */
    public Optional<Duration> reconnectionTime() {
        return Optional.ofNullable(all.reconnectionTime());
    }

    /** The event that was discarded by {@link #finish}, since it lacked its blank line. */
    public Optional<RawEvent> cutOff() {
        return Optional.ofNullable(cutOff);
    }

    @Override
    public @Nullable RawEvent next(ByteBuffer bytes) throws IOException {
        return unlessEnd(all.next(bytes));
    }

    /** The end is the end without its blank line too. */
    @Override
    public @Nullable RawEvent finish() throws IOException {
        cutOff = unlessEnd(all.unfinished());
        return null;
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    private @Nullable RawEvent unlessEnd(@Nullable RawEvent event) {
        if (event != null) {
            String data = event.data().strip();
            ended = data.equals(end) || (data.equals(EventCodec.USUAL_END) && !codec.holdsUsualEnd(event));
        }
        return ended ? null : event;
    }
}
