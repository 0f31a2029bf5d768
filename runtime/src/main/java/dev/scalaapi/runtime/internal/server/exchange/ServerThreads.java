package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.server.ErrorReply;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/** The threads of one server, and the shares of them that streams may block. It runs handlers for an engine that does not. */
public final class ServerThreads implements Executor {
    private static final int LEAST_STREAM_THREADS = 1000;
    private static final int CLEANING_THREADS = 16;

    /** Open responses whose items can be had only by blocking. They wait on threads of their own. */
    public final Semaphore blockingResponses;

    /** Threads that wait for the next item of a request. They are the handlers', so a quarter is kept from them. */
    final Semaphore readersOfRequests;

    /** They cancel work and close streams. They are few, since thousands of callers may leave at once. */
    final Executor cleaning = Background.atMost(CLEANING_THREADS);

    final StallWatch stalls;

    private final Executor handlers;

    public ServerThreads(ServerSettings settings) {
        int maxThreads = settings.maxThreads;
        stalls = new StallWatch(settings.idleMillis);
        handlers = Background.atMost(maxThreads);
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
}
