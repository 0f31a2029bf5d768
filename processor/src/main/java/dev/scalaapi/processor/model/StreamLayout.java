package dev.scalaapi.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the items of a stream stand on the wire. Internal.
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
     * @param branch the place of the branch of the item's union that holds the data; null if the data is the item
     * @param isText whether the data is no JSON
     */
    public record Event(String name, @Nullable Location branch, boolean isText) {
        /** The index of that branch, or -1. Branches that share their place have their event's name as a tag. */
        public int indexIn(UnionModel union) {
            int found = -1;
            for (int i = 0; i < union.branches().size(); i++) {
                UnionModel.Branch each = union.branches().get(i);
                if (each.meta().location().equals(branch)
                        && (found < 0 || each.tags().contains(name))) {
                    found = i;
                }
            }
            return found;
        }
    }
}
