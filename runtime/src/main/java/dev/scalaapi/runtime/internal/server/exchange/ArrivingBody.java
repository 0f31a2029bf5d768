package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.PublishedFeed;
import dev.scalaapi.runtime.server.ErrorReply;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The body of a request. A fault of it is an {@link ErrorReply}, and what waits for it goes on where it may block. */
final class ArrivingBody implements Feed<ByteBuffer> {
    private final Feed<ByteBuffer> feed;
    private final Executor executor;
    private final ServerThreads threads;
    private @Nullable ByteBuffer peeked;
    private @Nullable ErrorReply refusal;

    ArrivingBody(Flow.Publisher<ByteBuffer> bytes, Executor executor, ServerThreads threads) {
        this.feed = PublishedFeed.of(bytes);
        this.executor = executor;
        this.threads = threads;
    }

    /** Waits for the first bytes, and leaves them to be read. */
    CompletableFuture<Boolean> hasBytes() {
        CompletableFuture<Boolean> found = new CompletableFuture<>();
        pump(first -> peeked = first, () -> peeked != null, found);
        return found;
    }

    CompletableFuture<?> passTo(BodySink sink) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        pump(sink, () -> false, done);
        return done;
    }

    /** {@code done} tells whether there was enough before the end. */
    private void pump(BodySink sink, BooleanSupplier isEnough, CompletableFuture<Boolean> done) {
        try {
            while (!isEnough.getAsBoolean()) {
                ByteBuffer chunk = poll();
                if (chunk == null && hasEnded()) {
                    break;
                } else if (chunk == null) {
                    whenReady(() -> pump(sink, isEnough, done));
                    return;
                } else if (chunk.hasRemaining()) {
                    sink.accept(chunk);
                }
            }
        } catch (Throwable failure) {
            done.completeExceptionally(failure);
            return;
        }
        done.complete(isEnough.getAsBoolean());
    }

    @Override
    public @Nullable ByteBuffer poll() {
        if (refusal != null) {
            throw refusal;
        }
        try {
            ByteBuffer chunk = peeked != null ? peeked : feed.poll();
            peeked = null;
            return chunk;
        } catch (ErrorReply fromEngine) {
            throw fromEngine;
        } catch (IOException | RuntimeException e) {
            throw Refusals.unreadable(e);
        }
    }

    @Override
    public boolean hasEnded() {
        return feed.hasEnded();
    }

    @Override
    public void await() {
        if (!threads.readersOfRequests.tryAcquire()) {
            refusal = ServerThreads.busy();
            return;
        }
        try {
            feed.await();
        } finally {
            threads.readersOfRequests.release();
        }
    }

    @Override
    public boolean whenReady(Runnable task) {
        return feed.whenReady(() -> executor.execute(task));
    }

    @Override
    public void close() {
        feed.close();
    }
}
