package dev.scalaapi.runtime;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One event of a {@code text/event-stream} body. */
public final class ServerSentEvent<T> {
    private final Supplier<T> data;
    private final @Nullable String text;
    private final @Nullable String name;
    private final @Nullable String id;

    private ServerSentEvent(Supplier<T> data, @Nullable String text, @Nullable String name, @Nullable String id) {
        this.data = data;
        this.text = text;
        this.name = name;
        this.id = id;
    }

    /** An event to send. */
    public static <T> ServerSentEvent<T> of(T data) {
        return new ServerSentEvent<>(() -> data, null, null, null);
    }

    /** An event whose data on the wire is exactly {@code text}; {@code decode} runs when {@link #data} is called. */
    public static <T> ServerSentEvent<T> ofText(String text, Function<String, T> decode) {
        return new ServerSentEvent<>(() -> decode.apply(text), text, null, null);
    }

    public ServerSentEvent<T> withName(String eventName) {
        return new ServerSentEvent<>(data, text, eventName, id);
    }

    public ServerSentEvent<T> withId(String eventId) {
        return new ServerSentEvent<>(data, text, name, eventId);
    }

    /** The data, decoded on each call, so that an event of another kind can be told by its name or {@link #text} first. */
    public T data() {
        return data.get();
    }

    /** The data as it is on the wire; always there for an event that was received. */
    public Optional<String> text() {
        return Optional.ofNullable(text);
    }

    /** The {@code event} field. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    public <R> ServerSentEvent<R> map(Function<T, R> change) {
        return new ServerSentEvent<>(() -> change.apply(data.get()), text, name, id);
    }

    @Override
    public String toString() {
        return "ServerSentEvent(" + (name == null ? "" : name + ": ") + (text == null ? data.get() : text) + ")";
    }
}
