package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.ServerSentEvent;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.json4s.JString;
import org.json4s.JValue;

/** An event as it is on the wire. A field that it lacks is empty. */
public record RawEvent(String name, String id, String retry, String data) {
    /** What the standard calls an event without a name. */
    static final String UNNAMED = "message";

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    public boolean isUnnamed() {
        return name.isEmpty() || name.equals(UNNAMED);
    }

    String nameOrDefault() {
        return name.isEmpty() ? UNNAMED : name;
    }

    /** The JSON in the data, or else its text. */
    public JValue dataAsTree() {
        return Objects.requireNonNullElseGet(Payload.treeOf(data), () -> new JString(data));
    }

    /** The event as a caller gets it. */
    public <T> ServerSentEvent<T> holding(Supplier<T> item) {
        ServerSentEvent<T> event = ServerSentEvent.ofText(data, unused -> item.get());
        event = name.isEmpty() ? event : event.withName(name);
        return id.isEmpty() ? event : event.withId(id);
    }

    String print() {
        StringBuilder text = new StringBuilder(field("event", name) + field("id", id) + field("retry", retry));
        for (String line : LINE_BREAK.split(data, -1)) {
            text.append("data: ").append(line).append('\n');
        }
        return text.append('\n').toString();
    }

    private static String field(String name, String value) {
        if (LINE_BREAK.matcher(value).find()) {
            throw new IllegalArgumentException("the " + name + " field of an event cannot hold a line break");
        }
        return value.isEmpty() ? "" : name + ": " + value + "\n";
    }
}
