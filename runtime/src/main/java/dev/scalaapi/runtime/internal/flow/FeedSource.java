package dev.scalaapi.runtime.internal.flow;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A feed's items, each as a future. It blocks only for a feed that cannot wait in another way. */
public final class FeedSource<T> implements PullPublisher.Source<T> {
    private final Feed<T> feed;

    public FeedSource(Feed<T> feed) {
        this.feed = feed;
    }

    @Override
    public CompletableFuture<@Nullable T> next() {
        CompletableFuture<@Nullable T> item = new CompletableFuture<>();
        deliver(item);
        return item;
    }

    private void deliver(CompletableFuture<@Nullable T> result) {
        try {
            T item = feed.poll();
            while (item == null && !feed.hasEnded()) {
                if (feed.whenReady(() -> deliver(result))) {
                    return;
                }
                feed.await();
                item = feed.poll();
            }
            result.complete(item);
        } catch (Throwable e) {
            result.completeExceptionally(e);
        }
    }

    @Override
    public void close() {
        feed.close();
    }
}
