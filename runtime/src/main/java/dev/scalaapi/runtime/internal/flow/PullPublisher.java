package dev.scalaapi.runtime.internal.flow;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Publishes what a source gives, by the rules of Reactive Streams. It holds no thread while it waits. The source is
 * asked on a background thread, so neither it nor the subscriber holds up whoever subscribes or asks for more.
 */
public final class PullPublisher<T> implements Flow.Publisher<T> {
    private final Supplier<? extends Source<T>> sources;
    private final Executor threads;

    /** The items of one subscriber. */
    public interface Source<T> {
        /**
         * The next item, or null at the end. It is called only on demand, and after the last future has completed. The
         * subscriber runs on the thread that completes the future.
         */
        CompletableFuture<@Nullable T> next();

        /** Called once: at the end, after a failure, or on cancelling. That may be on any thread, during {@link #next}. */
        void close();
    }

    /** {@code sources} is asked once for each subscriber, who is told of what it throws. */
    public PullPublisher(Supplier<? extends Source<T>> sources) {
        this(sources, Background.THREADS);
    }

    public PullPublisher(Supplier<? extends Source<T>> sources, Executor threads) {
        this.sources = sources;
        this.threads = threads;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super T> subscriber) {
        new Delivery<T>(Objects.requireNonNull(subscriber, "subscriber"), threads).start(sources);
    }

    private static final class Delivery<T> implements Flow.Subscription {
        private final Executor threads;
        private final AtomicLong demand = new AtomicLong();
        private final AtomicReference<@Nullable Source<T>> open = new AtomicReference<>();

        /** Whoever raises this from 0 does the work, also that of those who come meanwhile. So nothing recurses. */
        private final AtomicInteger wakes = new AtomicInteger(1);

        private volatile Flow.@Nullable Subscriber<? super T> subscriber;
        private volatile @Nullable Throwable failure;
        private @Nullable CompletableFuture<@Nullable T> pending;

        Delivery(Flow.Subscriber<? super T> subscriber, Executor threads) {
            this.threads = threads;
            this.subscriber = subscriber;
        }

        void start(Supplier<? extends Source<T>> sources) {
            try {
                open.set(Objects.requireNonNull(sources.get()));
            } catch (RuntimeException e) {
                failure = e;
            }
            try {
                Objects.requireNonNull(subscriber).onSubscribe(this);
            } catch (Throwable e) {
                drop(e);
            }
            threads.execute(this::work);
        }

        @Override
        public void request(long count) {
            if (count > 0) {
                demand.accumulateAndGet(count, (had, more) -> had + more < 0 ? Long.MAX_VALUE : had + more);
            } else {
                failure = new IllegalArgumentException("non-positive subscription request (rule 3.9): " + count);
            }
            if (wakes.getAndIncrement() == 0) {
                threads.execute(this::work);
            }
        }

        @Override
        public void cancel() {
            subscriber = null;
            Source<T> source = open.getAndSet(null);
            try {
                if (source != null) {
                    source.close();
                }
            } catch (RuntimeException e) {
                log("a stream could not be closed", e);
            }
        }

        private void wake() {
            if (wakes.getAndIncrement() == 0) {
                work();
            }
        }

        private void work() {
            for (int seen = 1; seen != 0; seen = wakes.addAndGet(-seen)) {
                try {
                    boolean goesOn = true;
                    while (goesOn) {
                        goesOn = step();
                    }
                } catch (Throwable e) {
                    drop(e);
                }
            }
        }

        /** Tells whether there may be more to do at once. Throws only what the subscriber does. */
        private boolean step() {
            Flow.Subscriber<? super T> target = subscriber;
            Source<T> source = open.get();
            Throwable fault = failure;
            if (target == null) {
                pending = null;
                return false;
            } else if (fault != null) {
                cancel();
                target.onError(fault);
                return true;
            } else if (pending == null && source != null && demand.get() > 0) {
                pending = ask(source);
            }
            if (pending == null || !pending.isDone()) {
                return false;
            }
            T item;
            try {
                item = pending.join();
            } catch (RuntimeException e) {
                failure = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
                return true;
            }
            pending = null;
            if (subscriber == null) {
                return false;
            } else if (item == null) {
                cancel();
                target.onComplete();
            } else {
                demand.decrementAndGet();
                target.onNext(item);
            }
            return true;
        }

        @SuppressWarnings("FutureReturnValueIgnored")
        private CompletableFuture<@Nullable T> ask(Source<T> source) {
            try {
                CompletableFuture<@Nullable T> next = source.next();
                if (!next.isDone()) {
                    next.whenComplete((item, fault) -> wake());
                }
                return next;
            } catch (Throwable e) {
                return CompletableFuture.failedFuture(e);
            }
        }

        /** A subscriber that throws counts as having cancelled (rule 2.13). */
        private void drop(Throwable thrown) {
            cancel();
            log("a subscriber threw, so its stream was closed", thrown);
        }

        private static void log(String message, Throwable cause) {
            System.getLogger("dev.scalaapi.streams").log(System.Logger.Level.WARNING, message, cause);
        }
    }
}
