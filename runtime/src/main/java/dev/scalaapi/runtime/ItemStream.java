package dev.scalaapi.runtime;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The items of a body of JSON lines or server-sent events. {@link #hasNext} blocks until the next one arrives. It is
 * read once, by one thread; close it to stop early.
 */
public final class ItemStream<T> implements Iterator<T>, AutoCloseable {
    private final Iterator<? extends T> items;
    private final Runnable onClose;

    private ItemStream(Iterator<? extends T> items, Runnable onClose) {
        this.items = items;
        this.onClose = onClose;
    }

    public static <T> ItemStream<T> of(Iterable<? extends T> items) {
        return new ItemStream<>(items.iterator(), () -> {});
    }

    /** Items that are made as they are asked for; {@code onClose} runs once, when the reader stops. */
    public static <T> ItemStream<T> of(Iterator<? extends T> items, Runnable onClose) {
        AtomicBoolean closed = new AtomicBoolean();
        return new ItemStream<>(items, () -> {
            if (!closed.getAndSet(true)) {
                onClose.run();
            }
        });
    }

    @Override
    public boolean hasNext() {
        return items.hasNext();
    }

    @Override
    public T next() {
        return items.next();
    }

    /** Runs the action on each item as it arrives, then closes. Scala's {@code for} uses it. */
    public void foreach(Consumer<T> action) {
        try {
            forEachRemaining(action);
        } finally {
            close();
        }
    }

    public <R> ItemStream<R> map(Function<T, R> change) {
        Iterator<R> changed = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public R next() {
                return change.apply(items.next());
            }
        };
        return new ItemStream<>(changed, onClose);
    }

    /** The remaining items; closing the result closes this. */
    public Stream<T> stream() {
        return StreamSupport.stream(Spliterators.<T>spliteratorUnknownSize(items, Spliterator.ORDERED), false)
                .onClose(onClose);
    }

    @Override
    public void close() {
        onClose.run();
    }
}
