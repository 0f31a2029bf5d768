package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** A feed whose source can be read only by blocking. */
public final class BlockingFeed<T> implements Feed<T> {
    private final Callable<@Nullable T> read;
    private final Runnable onClose;
    private @Nullable T arrived;
    private @Nullable Exception failure;
    private boolean ended;

    /** {@code read} gives null at the end. */
    BlockingFeed(Callable<@Nullable T> read, Runnable onClose) {
        this.read = read;
        this.onClose = onClose;
    }

    public static <T> Feed<T> of(Iterator<? extends T> items, Runnable onClose) {
        return new BlockingFeed<T>(
                () -> items.hasNext() ? Objects.requireNonNull(items.next(), "null cannot be published") : null,
                onClose);
    }

    @Override
    public @Nullable T poll() throws IOException {
        if (failure instanceof IOException fault) {
            throw fault;
        } else if (failure != null) {
            throw failure instanceof RuntimeException fault ? fault : new CompletionException(failure);
        }
        T item = arrived;
        arrived = null;
        return item;
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void await() {
        try {
            arrived = read.call();
            ended = arrived == null;
        } catch (Exception e) {
            failure = e;
        }
    }

    @Override
    public boolean needsThread() {
        return true;
    }

    @Override
    public boolean whenReady(Runnable task) {
        return false;
    }

    @Override
    public void close() {
        onClose.run();
    }
}
