package dev.scalaapi.runtime.internal.flow;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads on which the user's callbacks and subscribers run. */
public final class Background {
    private static final String NAME = "scalaapi-background";

    /**
     * It has no limit on threads, so a task that blocks holds up no other. Idle threads end soon, since they keep their
     * class loader from being unloaded.
     */
    public static final Executor THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> daemon(task, NAME));

    private Background() {}

    public static boolean isCurrentThread() {
        return Thread.currentThread().getName().equals(NAME);
    }

    /** A share of those threads. A task beyond it waits for its turn. All have the context class loader of this one. */
    public static Executor atMost(int threads) {
        return new Share(
                new Semaphore(threads),
                new ConcurrentLinkedQueue<>(),
                Thread.currentThread().getContextClassLoader());
    }

    private record Share(
            Semaphore free,
            Queue<Runnable> waiting,
            @Nullable ClassLoader loader) implements Executor {
        @Override
        public void execute(Runnable task) {
            waiting.add(task);
            startWorker();
        }

        private void startWorker() {
            if (!waiting.isEmpty() && free.tryAcquire()) {
                THREADS.execute(this::work);
            }
        }

        private void work() {
            Thread thread = Thread.currentThread();
            ClassLoader own = thread.getContextClassLoader();
            try {
                thread.setContextClassLoader(loader);
                for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
                    task.run();
                    Thread.interrupted();
                }
            } finally {
                thread.setContextClassLoader(own);
                free.release();
                startWorker();
            }
        }
    }

    /** A thread that neither keeps the JVM alive nor inherits the thread-locals of whoever starts it. */
    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(null, task, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }
}
