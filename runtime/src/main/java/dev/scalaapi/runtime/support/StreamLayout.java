package dev.scalaapi.runtime.support;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Internal: how the items of a stream stand on the wire.
 *
 * @param events what the data is under each name; none if it is the item under any
 * @param end the data of the event that ends the stream, and is no item
 */
public record StreamLayout(
        Kind kind, List<Event> events, @Nullable String end) {
    public static final StreamLayout PLAIN = new StreamLayout(Kind.DATA, List.of(), null);

    /** What an item is. */
    public enum Kind {
        /** A line, or the data of an event. */
        DATA,
        /** The data of an event, whose discriminator is the event's name. */
        TAGGED,
        /** An event with all its fields. */
        WHOLE_EVENT,
        /** It is written as DATA, and read as that or as WHOLE_EVENT. */
        DATA_OR_WHOLE_EVENT,
        /** The {@code result} of a line that has either that or an {@code error}. */
        RESULT,
        /** The {@code object} of a line whose {@code type} says what happened to it. */
        WATCH
    }

    /**
     * One kind of event.
     *
     * @param name empty for all names that no other has
     * @param branch the case of the item's union that holds the data; negative if the data is the item
     */
    public record Event(String name, int branch, boolean isText) {}

    public StreamLayout with(Kind other) {
        return new StreamLayout(other, events, end);
    }

    public StreamLayout with(Event event) {
        return new StreamLayout(
                kind, Stream.concat(events.stream(), Stream.of(event)).toList(), end);
    }

    public StreamLayout endingWith(String data) {
        return new StreamLayout(kind, events, data);
    }
}
