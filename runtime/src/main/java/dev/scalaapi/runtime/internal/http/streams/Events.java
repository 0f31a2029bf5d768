package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The events of a body, up to the one that ends it. */
public final class Events implements ItemReader<RawEvent> {
    private final ItemReader<RawEvent> all;
    private final EventCodec codec;
    private final @Nullable String end;

    public Events(InputStream in, int limit, Shape item, StreamLayout layout) {
        this.all = ItemReader.events(in, limit);
        this.codec = codecOf(item, layout);
        this.end = layout.end();
    }

    static EventCodec codecOf(Shape item, StreamLayout layout) {
        return switch (layout.kind()) {
            case WHOLE_EVENT -> new WholeEvents(item, false);
            case DATA_OR_WHOLE_EVENT -> new WholeEvents(item, true);
            case DATA, TAGGED, RESULT, WATCH -> new NamedData(item, layout);
        };
    }

    public EventCodec codec() {
        return codec;
    }

    @Override
    public @Nullable RawEvent next() throws IOException {
        RawEvent event = all.next();
        if (event == null) {
            return null;
        }
        String data = event.data().strip();
        return data.equals(end) || (data.equals(EventCodec.USUAL_END) && !codec.holdsUsualEnd(event)) ? null : event;
    }
}
