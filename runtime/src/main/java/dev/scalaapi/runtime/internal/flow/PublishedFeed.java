package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** What a publisher gives, asked for one at a time. A task that waits for it runs on the publisher's thread. */
public final class PublishedFeed<T> implements Feed<T>, Flow.Subscriber<T> {
    // All guarded by this. Neither the publisher nor a task is called under the lock.
    private final Queue<T> arrived = new ArrayDeque<>(1);
    private Flow.@Nullable Subscription subscription;
    private @Nullable Throwable failure;
    private @Nullable Runnable waiter;
    private boolean isAsking;
    private boolean isOver;
    private boolean isClosed;

    private PublishedFeed() {}

    /** Subscribes at once, so that nothing is missed of a publisher that does not wait for its subscribers. */
    public static <T> Feed<T> of(Flow.Publisher<? extends T> publisher) {
        PublishedFeed<T> feed = new PublishedFeed<>();
        publisher.subscribe(feed);
        return feed;
    }

    @Override
    public @Nullable T poll() throws IOException {
        Flow.Subscription toAsk = null;
        synchronized (this) {
            if (!isAsking && !isReady()) {
                isAsking = true;
                toAsk = subscription;
            }
        }
        if (toAsk != null) {
            toAsk.request(1);
        }
        return takeArrived();
    }

    private synchronized @Nullable T takeArrived() throws IOException {
        if (isClosed) {
            throw new IOException("the stream was closed");
        } else if (!arrived.isEmpty() || failure == null) {
            return arrived.poll();
        } else if (failure instanceof IOException fault) {
            throw fault;
        }
        throw failure instanceof RuntimeException fault ? fault : new CompletionException(failure);
    }

    private boolean isReady() {
        return !arrived.isEmpty() || isOver || isClosed;
    }

    @Override
    public synchronized boolean hasEnded() {
        return isOver && arrived.isEmpty() && failure == null;
    }

    /** A reader on a fork-join pool has the pool make up for its thread, which the publisher may need. */
    @Override
    public void await() {
        CountDownLatch ready = new CountDownLatch(1);
        whenReady(ready::countDown);
        try {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean block() throws InterruptedException {
                    ready.await();
                    return true;
                }

                @Override
                public boolean isReleasable() {
                    return ready.getCount() == 0;
                }
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end(new InterruptedIOException("interrupted while waiting for the stream"));
        }
    }

    @Override
    public boolean whenReady(Runnable task) {
        synchronized (this) {
            waiter = task;
        }
        wake();
        return true;
    }

    private void wake() {
        Runnable task = null;
        synchronized (this) {
            if (isReady()) {
                task = waiter;
                waiter = null;
            }
        }
        if (task != null) {
            task.run();
        }
    }

    @Override
    public void close() {
        Flow.Subscription toCancel;
        synchronized (this) {
            isClosed = true;
            arrived.clear();
            toCancel = subscription;
            subscription = null;
        }
        try {
            if (toCancel != null) {
                toCancel.cancel();
            }
        } finally {
            wake();
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        boolean isWanted;
        boolean asks;
        synchronized (this) {
            isWanted = subscription == null && !isClosed && !isOver;
            asks = isAsking;
            subscription = isWanted ? given : subscription;
        }
        if (!isWanted) {
            given.cancel();
        } else if (asks) {
            given.request(1);
        }
    }

    @Override
    public void onNext(T item) {
        synchronized (this) {
            isAsking = false;
            if (!isClosed) {
                arrived.add(item);
            }
        }
        wake();
    }

    @Override
    public void onError(Throwable fault) {
        endedByPublisher(Objects.requireNonNull(fault));
    }

    @Override
    public void onComplete() {
        endedByPublisher(null);
    }

    /** It is not cancelled afterwards (rule 2.4), which it would take for a caller who left. */
    private void endedByPublisher(@Nullable Throwable fault) {
        synchronized (this) {
            subscription = null;
        }
        end(fault);
    }

    private void end(@Nullable Throwable fault) {
        synchronized (this) {
            failure = isOver ? failure : fault;
            isOver = true;
        }
        wake();
    }
}
