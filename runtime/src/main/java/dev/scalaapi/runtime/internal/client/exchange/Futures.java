package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.http.Failures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Small aids for {@link CompletableFuture}. */
public final class Futures {
    /** Runs whatever may call the user's code. */
    public static final Executor BACKGROUND = Background.THREADS;

    private Futures() {}

    /** The future that {@code start} gives, or one that has failed with what it threw. */
    public static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> start) {
        try {
            return start.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Runs the task in the background. The JDK's own timer is shared with code that may block it. */
    public static void after(Duration pause, Runnable task) {
        if (pause.isZero()) {
            BACKGROUND.execute(task);
        } else {
            new Deadline(pause).start(() -> BACKGROUND.execute(task));
        }
    }

    /** Fails the future with a {@link TimeoutException} unless it ends in time. */
    public static <T> CompletableFuture<T> within(Duration timeout, CompletableFuture<T> future) {
        Deadline deadline = new Deadline(timeout);
        deadline.start(() -> BACKGROUND.execute(() -> future.completeExceptionally(new TimeoutException())));
        whenDone(future, fault -> deadline.stop(), value -> deadline.stop());
        return future;
    }

    /** As {@link #whenDone}, but never on the thread that completes the future, which other calls may be waiting for. */
    public static <T> void whenDoneInBackground(
            CompletableFuture<T> future, Consumer<Throwable> onFault, Consumer<T> onValue) {
        if (future.isDone()) {
            whenDone(future, onFault, onValue);
        } else {
            Runnable apart = () -> BACKGROUND.execute(() -> whenDone(future, onFault, onValue));
            whenDone(future, fault -> apart.run(), value -> apart.run());
        }
    }

    /** Calls one of the two. Whatever {@code onValue} throws goes to {@code onFault}, so that nothing is lost. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static <T> void whenDone(CompletionStage<T> future, Consumer<Throwable> onFault, Consumer<T> onValue) {
        future.whenComplete((value, fault) -> {
            if (fault != null) {
                onFault.accept(Failures.unwrap(fault));
                return;
            }
            try {
                onValue.accept(value);
            } catch (Throwable e) {
                onFault.accept(e);
            }
        });
    }
}
