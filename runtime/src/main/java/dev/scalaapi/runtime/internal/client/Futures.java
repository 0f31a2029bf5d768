package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.internal.http.Failures;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Small aids for {@link CompletableFuture}. */
final class Futures {
    /** For what follows a time-out or a pause, which may be a caller's slow code. Its threads end when idle. */
    static final Executor BACKGROUND = Executors.newCachedThreadPool(task -> daemon(task, "scalaapi-client"));

    private Futures() {}

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(null, task, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    /** The future that {@code start} gives, or one that has failed with what it threw. */
    static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> start) {
        try {
            return start.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Calls one of the two. Whatever {@code onValue} throws goes to {@code onFault}, so that nothing is lost. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static <T> void whenDone(CompletionStage<T> future, Consumer<Throwable> onFault, Consumer<T> onValue) {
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
