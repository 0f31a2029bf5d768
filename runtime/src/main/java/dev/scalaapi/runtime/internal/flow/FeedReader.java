package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a feed's items as an iterator, or as a feed again. It closes the feed at the end, at a fault, or when asked. */
public final class FeedReader<T> implements Iterator<T> {
    private final Feed<T> feed;
    private final Function<IOException, RuntimeException> explain;
    private final AtomicBoolean subscribed = new AtomicBoolean();
    private final AtomicBoolean closed = new AtomicBoolean();
    private @Nullable T next;

    /** The thread that blocks for the reader of {@link #rest}. Guarded by this. */
    private @Nullable Thread waiting;

    public FeedReader(Feed<T> feed, Function<IOException, RuntimeException> explain) {
        this.feed = feed;
        this.explain = explain;
    }

    @Override
    public boolean hasNext() {
        if (subscribed.get()) {
            throw new IllegalStateException("this stream is read by a subscriber");
        }
        while (!hasItemOrEnd()) {
            feed.await();
        }
        return next != null;
    }

    @Override
    public T next() {
        T item = hasNext() ? next : null;
        if (item == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return item;
    }

    /** From now on, only a subscriber may read. */
    public void claim() {
        if (subscribed.getAndSet(true)) {
            throw new IllegalStateException("a stream is read once, and this one already has a subscriber");
        }
    }

    /** The items that are left. Closing ends it. */
    public Feed<T> rest() {
        return new Feed<>() {
            @Override
            public @Nullable T poll() {
                T item = hasItemOrEnd() ? next : null;
                next = null;
                return item;
            }

            @Override
            public boolean hasEnded() {
                return closed.get();
            }

            @Override
            public void await() {
                awaitUnlessClosed();
            }

            @Override
            public boolean whenReady(Runnable task) {
                return feed.whenReady(task);
            }

            @Override
            public boolean needsThread() {
                return feed.needsThread();
            }

            @Override
            public void close() {
                FeedReader.this.close();
            }
        };
    }

    /** Not every source ends a read when it is closed, so the thread is interrupted too. */
    private void awaitUnlessClosed() {
        synchronized (this) {
            waiting = Thread.currentThread();
        }
        try {
            if (!closed.get()) {
                feed.await();
            }
        } finally {
            synchronized (this) {
                waiting = null;
                if (closed.get()) {
                    Thread.interrupted();
                }
            }
        }
    }

    private boolean hasItemOrEnd() {
        try {
            if (next == null && !closed.get()) {
                next = feed.poll();
                if (next == null && feed.hasEnded()) {
                    close();
                }
            }
        } catch (IOException e) {
            // A read that was ended by closing has not failed.
            if (!closed.get()) {
                close();
                throw explain.apply(e);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        return next != null || closed.get();
    }

    /** Another thread may call this, to end a read that waits. */
    public void close() {
        if (!closed.getAndSet(true)) {
            synchronized (this) {
                if (waiting != null) {
                    waiting.interrupt();
                }
            }
            feed.close();
        }
    }
}
