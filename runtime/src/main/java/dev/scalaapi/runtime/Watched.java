package dev.scalaapi.runtime;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One event of a watch: what happened, and to which object. An error is no event, but fails the stream. */
public final class Watched<T> {
    private final String type;
    private final Supplier<T> object;
    private final @Nullable String resourceVersion;

    private Watched(String type, Supplier<T> object, @Nullable String resourceVersion) {
        this.type = type;
        this.object = object;
        this.resourceVersion = resourceVersion;
    }

    /** An event to send. */
    public static <T> Watched<T> of(String type, T object) {
        Objects.requireNonNull(object, "object");
        return new Watched<>(Objects.requireNonNull(type, "type"), () -> object, null);
    }

    /** Internal. */
    public static <T> Watched<T> received(String type, Supplier<T> object, @Nullable String resourceVersion) {
        return new Watched<>(type, object, resourceVersion);
    }

    /** {@code ADDED}, {@code MODIFIED}, {@code DELETED}, {@code BOOKMARK}, or whatever else the server sent. */
    public String getType() {
        return type;
    }

    /**
     * The object after the change, or as it was when it was deleted. That of a bookmark is nearly empty, also where its
     * model requires more. For a type that is none of the four it is decoded now, which may fail.
     */
    public T getObject() {
        return object.get();
    }

    /** Whether nothing changed, and the event only tells how far the watch has come. */
    public boolean isBookmark() {
        return type.equals("BOOKMARK");
    }

    /** The {@code metadata.resourceVersion} of an event that was received. A later watch can go on from it. */
    public Optional<String> resourceVersion() {
        return Optional.ofNullable(resourceVersion);
    }

    public <R> Watched<R> map(Function<T, R> change) {
        return new Watched<>(type, () -> change.apply(object.get()), resourceVersion);
    }

    @Override
    public String toString() {
        return "Watched(" + type + (resourceVersion == null ? "" : " at " + resourceVersion) + ")";
    }
}
