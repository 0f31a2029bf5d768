package dev.scalaapi.runtime.internal.flow;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads on which the user's callbacks and subscribers run. */
public final class Background {
    /**
     * It has no limit on threads, so a task that blocks holds up no other. Idle threads end soon, since they keep their
     * class loader from being unloaded.
     */
    public static final Executor THREADS = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            2,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            task -> daemon(task, "scalaapi-background"));

    private Background() {}

    /** A thread that neither keeps the JVM alive nor inherits the thread-locals of whoever starts it. */
    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(null, task, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }
}
