package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.server.engine.EngineRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Whether the caller of a request has left, and what is then to be cancelled. */
public final class Departure {
    private final EngineRequest request;
    private final Executor executor;

    // Guarded by this.
    private final List<Runnable> listeners = new ArrayList<>(0);
    private boolean hasLeft;
    private boolean isOver;

    Departure(EngineRequest request, Executor executor) {
        this.request = request;
        this.executor = executor;
    }

    public synchronized boolean hasLeft() {
        return hasLeft;
    }

    /** If the caller has left already, the task runs now. */
    public void listen(Runnable task) {
        boolean isLate;
        boolean isFirst;
        synchronized (this) {
            isLate = hasLeft;
            isFirst = !hasLeft && !isOver && listeners.add(task) && listeners.size() == 1;
        }
        if (isLate) {
            run(task);
        } else if (isFirst) {
            request.whenCallerLeaves(this::happen);
        }
    }

    /** The listeners are the user's code, so they run neither on this thread nor behind a handler that blocks. */
    public void happen() {
        List<Runnable> tasks;
        synchronized (this) {
            hasLeft = hasLeft || !isOver;
            tasks = List.copyOf(listeners);
            listeners.clear();
        }
        if (!tasks.isEmpty()) {
            executor.execute(() -> tasks.forEach(Departure::run));
        }
    }

    /** The response has ended. */
    synchronized void forget() {
        isOver = true;
        listeners.clear();
    }

    private static void run(Runnable task) {
        try {
            task.run();
        } catch (Exception e) {
            ErrorLog.report("Failed to cancel the work for a caller who left", e);
        }
    }
}
