package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Bytes or items that arrive over time. Taking them is apart from waiting for them, so that the same code serves a reader
 * that blocks and one that holds no thread. It has one reader at a time.
 */
public interface Feed<T> {
    /** What has arrived, or null if that is nothing. It never waits, and throws any fault that a wait has met. */
    @Nullable
    T poll() throws IOException;

    /** After a poll that gave null: whether no more will come. */
    boolean hasEnded();

    /** After a poll that gave null: blocks until the next one is worth a try. */
    void await();

    /** The same without a thread: the task runs once, on any thread. False if only {@link #await} can wait. */
    boolean whenReady(Runnable task);

    /** Whether it may be one that only {@link #await} can wait for. */
    default boolean needsThread() {
        return false;
    }

    /** Any thread may call this, also to end a wait. */
    void close();

    /** Blocks for the next item, which is null at the end. */
    default @Nullable T take() throws IOException {
        T item = poll();
        while (item == null && !hasEnded()) {
            await();
            item = poll();
        }
        return item;
    }

    default <R> Feed<R> map(Function<T, R> change) {
        Feed<T> source = this;
        return new Derived<R>(source) {
            @Override
            public @Nullable R poll() throws IOException {
                T item = source.poll();
                return item == null ? null : Objects.requireNonNull(change.apply(item), "null cannot be published");
            }
        };
    }

    /** A feed that is made from what another gives, and waits when that does. */
    abstract class Derived<T> implements Feed<T> {
        private final Feed<?> source;

        protected Derived(Feed<?> source) {
            this.source = source;
        }

        @Override
        public boolean hasEnded() {
            return source.hasEnded();
        }

        @Override
        public final void await() {
            source.await();
        }

        @Override
        public final boolean whenReady(Runnable task) {
            return source.whenReady(task);
        }

        @Override
        public final boolean needsThread() {
            return source.needsThread();
        }

        @Override
        public final void close() {
            source.close();
        }
    }
}
