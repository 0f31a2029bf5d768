package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.PublishedFeed;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The body of a request. A fault of it is an {@link ErrorReply}, and what waits for it goes on where it may block. */
final class ArrivingBody implements Feed<ByteBuffer> {
    private final Feed<ByteBuffer> feed;
    private final Executor executor;
    private final ServerThreads threads;
    private final boolean isWatched;
    private final Runnable onStall = this::giveUp;
    private @Nullable ByteBuffer peeked;
    private volatile @Nullable ErrorReply refusal;

    ArrivingBody(EngineRequest request, Executor executor, ServerThreads threads) {
        this.feed = PublishedFeed.of(request.body());
        this.isWatched = !request.timesOutBody();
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
        throwIfRefused();
        try {
            ByteBuffer chunk = peeked != null ? peeked : feed.poll();
            peeked = null;
            return chunk;
        } catch (ErrorReply fromEngine) {
            throw fromEngine;
        } catch (IOException | RuntimeException e) {
            throwIfRefused();
            throw Refusals.unreadable(e);
        }
    }

    private void throwIfRefused() {
        ErrorReply reason = refusal;
        if (reason != null) {
            throw reason;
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
            startWaiting();
            feed.await();
        } finally {
            stopWaiting();
            threads.readersOfRequests.release();
        }
    }

    @Override
    public boolean whenReady(Runnable task) {
        startWaiting();
        return feed.whenReady(() -> {
            stopWaiting();
            executor.execute(task);
        });
    }

    private void startWaiting() {
        if (isWatched) {
            threads.stalls.watch(onStall);
        }
    }

    private void stopWaiting() {
        if (isWatched) {
            threads.stalls.forget(onStall);
        }
    }

    /** Closing wakes whoever waits, who then finds the 408. */
    private void giveUp() {
        refusal = Refusals.unreadable(new TimeoutException());
        feed.close();
    }

    @Override
    public void close() {
        feed.close();
    }
}
