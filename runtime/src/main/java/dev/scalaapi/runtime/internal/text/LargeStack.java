package dev.scalaapi.runtime.internal.text;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** A second try for another library's work that honest input has made overflow the stack. */
public final class LargeStack {
    private static final long BYTES = 64L << 20;

    private LargeStack() {}

    /** Waits for the result. Null if the work fails again. */
    public static <R> @Nullable R run(String threadName, Callable<R> work) {
        FutureTask<R> task = new FutureTask<>(work);
        new Thread(null, task, threadName, BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }
}
