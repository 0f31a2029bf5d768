package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.Deadline;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.flow.Chunks;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A response body that is read as it arrives, by blocking or without. Unlike the JDK's stream, it has a time-out and
 * heeds interrupts.
 */
final class StreamedDownload extends InputStream implements HttpResponse.BodySubscriber<Binary>, Chunks.Arriving {
    private static final int BATCHES_AHEAD = 4;
    private static final Arrival END = new Arrival(List.of(), true, null);

    private final long length;
    private final Duration timeout;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final Deque<ByteBuffer> chunks = new ArrayDeque<>();
    private final AtomicReference<@Nullable Runnable> onArrival = new AtomicReference<>();
    private volatile Flow.@Nullable Subscription subscription;
    private volatile boolean closed;
    private volatile boolean complete;
    private @Nullable IOException failure;
    private boolean ended;
    private long count;

    private record Arrival(
            List<ByteBuffer> chunks,
            boolean isLast,
            @Nullable Throwable fault) {}

    StreamedDownload(long length, Duration timeout) {
        this.length = length;
        this.timeout = timeout;
    }

    @Override
    public CompletionStage<Binary> getBody() {
        return CompletableFuture.completedFuture(content());
    }

    Binary content() {
        return Binary.of(this, length);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        if (closed) {
            given.cancel();
        } else {
            given.request(BATCHES_AHEAD);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> more) {
        arrive(new Arrival(more, false, null));
    }

    @Override
    public void onError(Throwable fault) {
        arrive(new Arrival(List.of(), true, fault));
    }

    @Override
    public void onComplete() {
        complete = true;
        arrive(END);
    }

    private void arrive(Arrival arrival) {
        arrivals.add(arrival);
        wake();
    }

    private void wake() {
        Runnable task = onArrival.getAndSet(null);
        if (task != null) {
            task.run();
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        Objects.checkFromIndexSize(offset, wanted, into.length);
        while (wanted > 0) {
            ByteBuffer chunk = peek();
            if (chunk != null) {
                int taken = Math.min(wanted, chunk.remaining());
                chunk.get(into, offset, taken);
                return taken;
            } else if (ended) {
                return -1;
            }
            await();
        }
        return 0;
    }

    @Override
    public @Nullable ByteBuffer poll() throws IOException {
        return peek() == null ? null : chunks.remove();
    }

    private @Nullable ByteBuffer peek() throws IOException {
        while (failure == null && !closed) {
            ByteBuffer chunk = chunks.peek();
            if (chunk == null) {
                Arrival arrival = ended ? null : arrivals.poll();
                if (arrival == null) {
                    return null;
                }
                accept(arrival);
            } else if (chunk.hasRemaining()) {
                return chunk;
            } else {
                chunks.remove();
            }
        }
        throw failure != null ? failure : new IOException("the body was closed");
    }

    @Override
    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void await() {
        try {
            accept(Objects.requireNonNullElseGet(nextArrival(), StreamedDownload::tooLate));
        } catch (InterruptedException e) {
            fail(TransportFaults.interrupted());
        }
    }

    @Override
    public boolean whenReady(Runnable task) {
        Deadline deadline = new Deadline(timeout);
        deadline.start(() -> arrive(tooLate()));
        onArrival.set(() -> {
            deadline.stop();
            Futures.BACKGROUND.execute(task);
        });
        if (!arrivals.isEmpty()) {
            wake();
        }
        return true;
    }

    private static Arrival tooLate() {
        return new Arrival(List.of(), true, new TimeoutException());
    }

    private void accept(Arrival arrival) {
        if (arrival.fault() instanceof TimeoutException) {
            fail(new HttpTimeoutException(
                    "the body stalled for " + Durations.words(timeout) + ", after " + count + " bytes"));
        } else if (arrival.fault() != null) {
            fail(new IOException("the body was cut short after " + count + " bytes", arrival.fault()));
        } else if (arrival.isLast()) {
            ended = true;
        } else {
            for (ByteBuffer chunk : arrival.chunks()) {
                count += chunk.remaining();
                chunks.add(chunk);
            }
            Objects.requireNonNull(subscription).request(1);
        }
    }

    /** Null if none comes in time. A reader on a fork-join pool has the pool make up for its thread meanwhile. */
    private @Nullable Arrival nextArrival() throws InterruptedException {
        var wait = new ForkJoinPool.ManagedBlocker() {
            @Nullable
            Arrival arrival;

            @Override
            public boolean block() throws InterruptedException {
                arrival = arrival != null ? arrival : arrivals.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
                return true;
            }

            @Override
            public boolean isReleasable() {
                arrival = arrival != null ? arrival : arrivals.poll();
                return arrival != null;
            }
        };
        ForkJoinPool.managedBlock(wait);
        return wait.arrival;
    }

    private void fail(IOException fault) {
        if (!closed) {
            failure = fault;
            close();
        }
    }

    @Override
    public void close() {
        closed = true;
        Flow.Subscription known = subscription;
        if (known != null && !complete) {
            known.cancel();
        }
        // Wakes a reader on another thread.
        arrive(END);
    }
}
