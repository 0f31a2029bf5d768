package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.flow.BlockingFeed;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedReader;
import dev.scalaapi.runtime.internal.flow.FeedSource;
import dev.scalaapi.runtime.internal.flow.PublishedFeed;
import dev.scalaapi.runtime.internal.flow.PullPublisher;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The items of a body of JSON lines or server-sent events. It is read once: by one thread, where {@link #hasNext} blocks
 * until the next item arrives, or by one {@linkplain #subscribe subscriber}. Close it to stop early.
 */
public final class ItemStream<T> implements Iterator<T>, Flow.Publisher<T>, AutoCloseable {
    private final Iterator<? extends T> items;
    private final Feed<T> feed;
    private final FeedReader<?> reader;

    private ItemStream(Iterator<? extends T> items, Feed<T> feed, FeedReader<?> reader) {
        this.items = items;
        this.feed = feed;
        this.reader = reader;
    }

    public static <T> ItemStream<T> of(Iterable<? extends T> items) {
        return of(items.iterator(), () -> {});
    }

    /** Items that are made as they are asked for; {@code onClose} runs once, when the reader stops. */
    public static <T> ItemStream<T> of(Iterator<? extends T> items, Runnable onClose) {
        FeedReader<T> reader = new FeedReader<>(BlockingFeed.<T>of(items, onClose), UncheckedIOException::new);
        return new ItemStream<>(items, reader.rest(), reader);
    }

    /**
     * The items of a publisher, which holds no thread while it has none. It is subscribed to now, asked for one item at a
     * time, and cancelled when the stream is closed.
     */
    public static <T> ItemStream<T> from(Flow.Publisher<? extends T> publisher) {
        if (publisher instanceof ItemStream<? extends T> stream) {
            return stream.map(item -> item);
        }
        return reading(new FeedReader<>(PublishedFeed.<T>of(publisher), UncheckedIOException::new));
    }

    /** Internal. */
    public static <T> ItemStream<T> reading(FeedReader<T> reader) {
        return new ItemStream<>(reader, reader.rest(), reader);
    }

    /** Internal. */
    public Feed<T> feed() {
        return feed;
    }

    /** Internal. The feed, for the one subscriber that there may be. */
    public Feed<T> claim() {
        reader.claim();
        return feed;
    }

    /**
     * Gives the remaining items as they are asked for, on a background thread that no other call needs. A response of
     * the default transport holds no thread while it waits. A stream that is made from an iterator holds one, which
     * closing interrupts.
     *
     * <p>Cancelling closes the stream, and closing completes the subscriber. A second subscriber gets an
     * {@link IllegalStateException}.
     */
    @Override
    public void subscribe(Flow.Subscriber<? super T> subscriber) {
        new PullPublisher<T>(() -> new FeedSource<>(claim())).subscribe(subscriber);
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
        return new ItemStream<>(changed, feed.map(change), reader);
    }

    /** The remaining items; closing the result closes this. */
    public Stream<T> stream() {
        return StreamSupport.stream(Spliterators.<T>spliteratorUnknownSize(items, Spliterator.ORDERED), false)
                .onClose(this::close);
    }

    @Override
    public void close() {
        reader.close();
    }
}
