package dev.scalaapi.runtime.internal.server.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Runs the work of one request on a thread of the container, inside the application's filters, whose thread-locals are
 * only on that one. While there is no work, the request is suspended and holds no thread. New work has the container
 * dispatch it again. Only the pieces of a streamed reply are sent outside the filters, which need not run for each.
 */
final class ContainerThread implements Executor, AsyncListener {
    /** As the filters first gave them. Those of a later dispatch would be wrapped once more each time. */
    private final ServletRequest request;

    private final ServletResponse response;
    private volatile @Nullable Thread current = Thread.currentThread();
    private volatile boolean isOver;

    // Guarded by this.
    private final Queue<Runnable> waiting = new ArrayDeque<>(2);
    private @Nullable AsyncContext suspension;
    private Runnable atEnd = () -> {};
    private boolean isStreaming;
    private boolean keepsThread;
    private boolean isOutside;

    ContainerThread(ServletRequest request, ServletResponse response) {
        this.request = request;
        this.response = response;
    }

    /** Whether the container may have given the request and response objects to another request. */
    boolean isOver() {
        return isOver;
    }

    /** The task runs once, whether we or the container end the request. */
    synchronized void atEnd(Runnable task) {
        atEnd = task;
    }

    synchronized void startStreaming(boolean onThisThread) {
        isStreaming = true;
        keepsThread = onThisThread;
    }

    /** Once the request is over, work runs on the calling thread. It can then only release resources. */
    @Override
    public void execute(Runnable work) {
        if (Thread.currentThread().equals(current) || !handOver(work)) {
            work.run();
        }
    }

    /** Runs inside the filters again, so that they see the response end. */
    void executeLast(Runnable work) {
        synchronized (this) {
            isStreaming = false;
        }
        if (!handOver(work)) {
            work.run();
        }
    }

    /**
     * For a read, which must not hold up other work. Unless the request is suspended it runs here, since the container's
     * thread may be blocked in a handler that waits for this one.
     */
    void executeAside(Runnable read) {
        AsyncContext suspended;
        synchronized (this) {
            suspended = suspension;
        }
        try {
            if (suspended != null) {
                suspended.start(read);
                return;
            }
        } catch (RuntimeException noLongerSuspended) {
            // The read finds out whether the request is over.
        }
        read.run();
    }

    private boolean handOver(Runnable work) {
        synchronized (this) {
            if (isOver) {
                return false;
            }
            waiting.add(work);
            notifyAll();
        }
        wake();
        return true;
    }

    private void wake() {
        AsyncContext suspended;
        boolean goesOutside;
        synchronized (this) {
            if (suspension == null || isOutside || waiting.isEmpty()) {
                return;
            }
            suspended = suspension;
            goesOutside = isStreaming;
            isOutside = goesOutside;
            suspension = goesOutside ? suspended : null;
        }
        try {
            if (goesOutside) {
                suspended.start(this::runOutside);
            } else {
                suspended.dispatch();
            }
        } catch (RuntimeException endedByContainer) {
            giveUp(suspended::complete);
        }
    }

    private void runOutside() {
        current = Thread.currentThread();
        try {
            for (Runnable work = nextOutside(); work != null; work = nextOutside()) {
                work.run();
            }
        } finally {
            synchronized (this) {
                current = null;
                isOutside = false;
            }
            wake();
        }
    }

    private synchronized @Nullable Runnable nextOutside() {
        return isStreaming ? waiting.poll() : null;
    }

    /** Returns when the request is over or suspended. */
    void runWork() {
        current = Thread.currentThread();
        try {
            for (Runnable work = next(); work != null; work = next()) {
                work.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end();
        } catch (RuntimeException | Error e) {
            end();
            throw e;
        }
    }

    private synchronized @Nullable Runnable next() throws InterruptedException {
        while (waiting.isEmpty() && !isOver) {
            if (!keepsThread && request.isAsyncSupported()) {
                AsyncContext context = request.startAsync(request, response);
                // A slow handler is not cut.
                context.setTimeout(0);
                context.addListener(this);
                suspension = context;
                current = null;
                return null;
            }
            wait();
        }
        return waiting.poll();
    }

    /** Gives false if it had ended before. */
    boolean end() {
        List<Runnable> left;
        Runnable last;
        synchronized (this) {
            if (isOver) {
                return false;
            }
            isOver = true;
            suspension = null;
            last = atEnd;
            left = List.copyOf(waiting);
            waiting.clear();
            notifyAll();
        }
        last.run();
        left.forEach(Runnable::run);
        return true;
    }

    private void giveUp(Runnable tellContainer) {
        try {
            if (end()) {
                tellContainer.run();
            }
        } catch (IllegalStateException alreadyEnding) {
            // The container has seen to it.
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end();
    }

    /** The filters get to see the end, and release what they hold. Else the container would turn to its error page. */
    @Override
    public void onError(AsyncEvent event) {
        giveUp(event.getAsyncContext()::dispatch);
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
