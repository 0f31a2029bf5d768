package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.server.ErrorReply;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads of one server, and the shares of them that streams may block. It runs handlers for an engine that does not. */
public final class ServerThreads implements Executor {
    private static final int LEAST_STREAM_THREADS = 1000;
    private static final int CLEANING_THREADS = 16;

    /** Open responses whose items can be had only by blocking. They wait on threads of their own. */
    public final Semaphore blockingResponses;

    /** Threads that wait for the next item of a request. They are the handlers', so a quarter is kept from them. */
    final Semaphore readersOfRequests;

    /** They cancel work and close streams. They are few, since thousands of callers may leave at once. */
    final Executor cleaning = pool(CLEANING_THREADS, "scalaapi-cleaner");

    private final Executor handlers;

    public ServerThreads(int maxThreads) {
        handlers = pool(maxThreads, "scalaapi-handler");
        blockingResponses = new Semaphore(Math.max(LEAST_STREAM_THREADS, maxThreads));
        readersOfRequests = new Semaphore(maxThreads - maxThreads / 4);
    }

    @Override
    public void execute(Runnable work) {
        handlers.execute(work);
    }

    public static ErrorReply busy() {
        return Refusals.of(503, "The server has too many open streams.").withHeader("Retry-After", "1");
    }

    /** It takes an idle thread, else a new one, and only then lets the task wait. Idle threads end, so it needs no stop. */
    private static Executor pool(int most, String name) {
        HandOver queue = new HandOver();
        return new ThreadPoolExecutor(
                0, most, 2, TimeUnit.SECONDS, queue, task -> Background.daemon(task, name), queue::keep);
    }

    private static final class HandOver extends LinkedTransferQueue<Runnable> {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean offer(Runnable task) {
            return tryTransfer(task);
        }

        void keep(Runnable task, ThreadPoolExecutor pool) {
            put(task);
            // The last thread may have ended just now.
            if (pool.getPoolSize() == 0 && remove(task)) {
                pool.execute(task);
            }
        }
    }
}
