package dev.scalaapi.processor.entry;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Work on another thread. */
final class Task<T> {
    /** Only reserved: pages are used as the stack grows. */
    private static final long STACK_BYTES = 256L << 20;

    private final CompletableFuture<T> result = new CompletableFuture<>();

    private Task() {}

    /** On a thread of its own, with a stack that long chains of references fit in. */
    static <T> Task<T> start(Supplier<T> work) {
        Task<T> task = new Task<>();
        Thread thread = new Thread(null, () -> task.run(work), "scalaapi", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Work that the given executor does. */
    static <T> Task<T> startOn(Executor executor, Supplier<T> work) {
        Task<T> task = new Task<>();
        executor.execute(() -> task.run(work));
        return task;
    }

    /** Waits, even if interrupted. Throws what the work threw. */
    T join() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void run(Supplier<T> work) {
        try {
            result.complete(work.get());
        } catch (RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        }
    }
}
