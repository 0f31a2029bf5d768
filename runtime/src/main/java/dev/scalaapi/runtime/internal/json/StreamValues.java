package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.function.Function;

/** The values that a stream's item shape describes. In events and watches, each stands inside a wrapper. */
public final class StreamValues {
    private StreamValues() {}

    /** The stream with each value changed, and any wrapper kept. */
    public static ItemStream<?> map(Shape.StreamOf shape, Object stream, Function<Object, Object> change) {
        if (shape.watch()) {
            return Casts.<ItemStream<Watched<Object>>>value(stream).map(event -> event.map(change));
        } else if (shape.events()) {
            return Casts.<ItemStream<ServerSentEvent<Object>>>value(stream).map(event -> event.map(change));
        }
        return Casts.<ItemStream<Object>>value(stream).map(change);
    }
}
