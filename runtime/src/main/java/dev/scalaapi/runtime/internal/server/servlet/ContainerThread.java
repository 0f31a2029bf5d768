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
 * Runs the work of one request on a thread of the container, inside the application's filters. They expect no other
 * thread to touch the response, and their thread-locals are only on that one. While there is no work, the request is
 * suspended and holds no thread. New work has the container dispatch it again.
 */
final class ContainerThread implements Executor, AsyncListener {
    private final Queue<Runnable> waiting = new ArrayDeque<>(2);
    private volatile @Nullable Thread current = Thread.currentThread();
    private volatile boolean isOver;
    private @Nullable AsyncContext suspension;

    /** Whether the container may have given the request and response objects to another request. */
    boolean isOver() {
        return isOver;
    }

    /** Whether the container's thread is in the request now. */
    boolean isPresent() {
        return current != null;
    }

    /** Once the request is over, work runs on the calling thread. It can then only release resources. */
    @Override
    public void execute(Runnable work) {
        if (Thread.currentThread().equals(current) || !handOver(work)) {
            work.run();
        }
    }

    private boolean handOver(Runnable work) {
        AsyncContext suspended;
        synchronized (this) {
            if (isOver) {
                return false;
            }
            waiting.add(work);
            notifyAll();
            suspended = suspension;
            suspension = null;
        }
        try {
            if (suspended != null) {
                suspended.dispatch();
            }
        } catch (IllegalStateException endedByContainer) {
            end();
        }
        return true;
    }

    /** Returns when the request is over or suspended. */
    void runWork(ServletRequest request, ServletResponse response) {
        current = Thread.currentThread();
        try {
            for (Runnable work = next(request, response); work != null; work = next(request, response)) {
                work.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end();
        } finally {
            current = null;
        }
    }

    private synchronized @Nullable Runnable next(ServletRequest request, ServletResponse response)
            throws InterruptedException {
        while (waiting.isEmpty() && !isOver) {
            if (request.isAsyncSupported()) {
                AsyncContext context = request.startAsync(request, response);
                // A slow handler is not cut.
                context.setTimeout(0);
                context.addListener(this);
                suspension = context;
                return null;
            }
            wait();
        }
        return waiting.poll();
    }

    void end() {
        List<Runnable> left;
        synchronized (this) {
            isOver = true;
            left = List.copyOf(waiting);
            waiting.clear();
            notifyAll();
        }
        left.forEach(Runnable::run);
    }

    @Override
    public void onComplete(AsyncEvent event) {
        end();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        end();
    }

    @Override
    public void onError(AsyncEvent event) {
        end();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
