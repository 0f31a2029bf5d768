package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedSource;
import dev.scalaapi.runtime.internal.flow.FeedStream;
import dev.scalaapi.runtime.internal.flow.PullPublisher;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.ServerThreads;
import dev.scalaapi.runtime.server.ErrorReply;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The body of a reply that is not in memory. It sends heartbeats while it is quiet, and fails once the caller has left. */
@SuppressWarnings("FutureReturnValueIgnored") // Each action deals with both outcomes.
final class StreamedBody implements PullPublisher.Source<ByteBuffer> {
    private static final ScheduledThreadPoolExecutor HEARTBEATS = heartbeats();

    private final ActiveRequest request;
    private final FeedSource<ByteBuffer> source;
    private final String filler;
    private final long heartbeatMillis;

    /** Whose permit it holds, if it waits on a thread. */
    private final @Nullable Semaphore share;

    /** A read that is asked for as the last one's bytes are written stays on that one's thread. */
    private final Executor reader;

    private final AtomicBoolean isClaimed = new AtomicBoolean();

    // Guarded by this.
    private @Nullable CompletableFuture<@Nullable ByteBuffer> reading;
    private @Nullable CompletableFuture<@Nullable ByteBuffer> wanted;
    private @Nullable Future<?> heartbeat;
    private long wantedSince;
    private boolean hasEnded;
    private boolean isClosed;

    /** Opens the content, which may block. Throws a 503 if it needs a thread to wait, and there is none. */
    StreamedBody(ActiveRequest request, Binary content, ServerThreads threads, long heartbeatMillis) {
        this.request = request;
        this.heartbeatMillis = heartbeatMillis;
        InputStream in = content.open();
        Feed<ByteBuffer> feed = content.isRepeatable() ? Chunks.closing(in) : Chunks.closing(in, content::close);
        source = new FeedSource<>(feed);
        filler = in instanceof FeedStream stream ? stream.filler() : "";
        // Reading a file takes no longer than a handler may.
        share = feed.needsThread() && !content.isRepeatable() ? threads.blockingResponses : null;
        if (share != null && !share.tryAcquire()) {
            throw ServerThreads.busy();
        }
        reader = share == null ? Runnable::run : Background.atMost(1);
        request.exchange.closeAtEnd(feed::close);
    }

    private static ScheduledThreadPoolExecutor heartbeats() {
        ScheduledThreadPoolExecutor timer =
                new ScheduledThreadPoolExecutor(1, task -> Background.daemon(task, "scalaapi-heartbeats"));
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(2, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    boolean waitsOnThread() {
        return share != null;
    }

    StreamedBody claim() {
        if (isClaimed.getAndSet(true)) {
            throw new IllegalStateException("the body of a reply can have only one subscriber");
        }
        request.onCancel(this::close);
        return this;
    }

    @Override
    public CompletableFuture<@Nullable ByteBuffer> next() {
        CompletableFuture<@Nullable ByteBuffer> asked = new CompletableFuture<>();
        CompletableFuture<@Nullable ByteBuffer> started = null;
        synchronized (this) {
            wanted = asked;
            wantedSince = System.nanoTime();
            // A read may be left from before a heartbeat.
            if (reading == null && !isClosed) {
                started = new CompletableFuture<>();
                reading = started;
            }
        }
        if (started != null) {
            read(started);
        }
        answer(false);
        if (!filler.isEmpty()) {
            keepTime();
        }
        return asked;
    }

    /** One timer serves many items, since setting it costs more than sending one. */
    private synchronized void keepTime() {
        if (wanted != null && heartbeat == null && !isClosed) {
            heartbeat = HEARTBEATS.schedule(this::beat, nanosToHeartbeat(), TimeUnit.NANOSECONDS);
        }
    }

    private synchronized long nanosToHeartbeat() {
        return TimeUnit.MILLISECONDS.toNanos(heartbeatMillis) - (System.nanoTime() - wantedSince);
    }

    private void beat() {
        synchronized (this) {
            heartbeat = null;
        }
        answer(true);
        keepTime();
    }

    private void read(CompletableFuture<@Nullable ByteBuffer> result) {
        reader.execute(() -> source.next().whenComplete((chunk, failure) -> {
            complete(result, chunk, failure);
            answer(false);
        }));
    }

    /** Gives the subscriber what it waits for, if there is anything. */
    private void answer(boolean mayBeat) {
        CompletableFuture<@Nullable ByteBuffer> asked;
        CompletableFuture<@Nullable ByteBuffer> outcome;
        synchronized (this) {
            asked = wanted;
            if (asked == null) {
                return;
            } else if (isClosed) {
                outcome = CompletableFuture.failedFuture(new IOException("the caller has left"));
            } else if (reading != null && reading.isDone()) {
                outcome = reading.whenComplete(this::note);
                reading = null;
            } else if (mayBeat && nanosToHeartbeat() <= 0) {
                outcome = CompletableFuture.completedFuture(StandardCharsets.US_ASCII.encode(filler));
            } else {
                return;
            }
            wanted = null;
        }
        outcome.whenComplete((chunk, failure) -> complete(asked, chunk, failure));
    }

    private synchronized void note(@Nullable ByteBuffer chunk, @Nullable Throwable failure) {
        hasEnded = chunk == null;
        if (failure != null && !(failure instanceof ErrorReply)) {
            ErrorLog.report("Failed to finish the response of " + request, failure);
        }
    }

    private static void complete(
            CompletableFuture<@Nullable ByteBuffer> future, @Nullable ByteBuffer chunk, @Nullable Throwable failure) {
        if (failure == null) {
            future.complete(chunk);
        } else {
            future.completeExceptionally(failure);
        }
    }

    /** Never blocks: the content itself is closed when the exchange ends. */
    @Override
    public void close() {
        CompletableFuture<?> last;
        boolean isEarly;
        synchronized (this) {
            if (isClosed) {
                return;
            }
            isClosed = true;
            isEarly = !hasEnded;
            if (heartbeat != null) {
                heartbeat.cancel(false);
            }
            last = reading != null ? reading : CompletableFuture.completedFuture(true);
        }
        if (isEarly) {
            request.exchange.departure.happen();
        }
        if (share != null) {
            // An iterator that heeds neither closing nor an interrupt keeps its thread, and so its permit.
            Semaphore held = share;
            last.whenComplete((unused, failure) -> held.release());
        }
        answer(false);
    }
}
