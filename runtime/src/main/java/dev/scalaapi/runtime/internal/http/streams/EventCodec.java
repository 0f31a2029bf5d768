package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.List;

/** Turns the events of one stream into its items, and back. */
public interface EventCodec {
    /** OpenAI, and the many that imitate it, close a stream of JSON with this, which is no JSON. */
    String USUAL_END = "[DONE]";

    /** Throws {@link DecodeException} for an event that the spec has no item for. */
    Payload read(RawEvent event);

    /** {@code name} and {@code id} are those that the sender gave, or empty. */
    RawEvent write(Object item, String name, String id, Direction direction);

    /** Whether the spec names such an event. */
    boolean lists(String name);

    /** The shapes that the event's data may have. */
    List<Shape> dataShapes(RawEvent event);

    /** Whether {@link #USUAL_END} is an item in this event. */
    boolean holdsUsualEnd(RawEvent event);
}
