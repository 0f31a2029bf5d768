package dev.scalaapi.runtime.internal.server.jetty;

import java.io.IOException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a caller has left while nothing is written to it. Jetty does not read from an HTTP/1 connection between a
 * request's body and the end of its response, so this tries a read once a second.
 */
final class ConnectionWatch {
    private final EndPoint connection;
    private final Scheduler scheduler;
    private final BooleanSupplier isBodyRead;
    private final Runnable onLeaving;

    // Guarded by this.
    private Scheduler.@Nullable Task nextLook;
    private boolean isStopped;
    private boolean tookByte;

    private ConnectionWatch(Request request, BooleanSupplier isBodyRead, Runnable onLeaving) {
        this.connection = request.getConnectionMetaData().getConnection().getEndPoint();
        this.scheduler = request.getComponents().getScheduler();
        this.isBodyRead = isBodyRead;
        this.onLeaving = onLeaving;
    }

    static ConnectionWatch start(Request request, BooleanSupplier isBodyRead, Runnable onLeaving) {
        ConnectionWatch watch = new ConnectionWatch(request, isBodyRead, onLeaving);
        request.addFailureListener(failure -> onLeaving.run());
        watch.lookLater();
        return watch;
    }

    private synchronized void lookLater() {
        try {
            nextLook = scheduler.schedule(this::look, 1, TimeUnit.SECONDS);
        } catch (RejectedExecutionException stopping) {
            nextLook = null;
        }
    }

    private void look() {
        if (hasLeft(isBodyRead.getAsBoolean())) {
            onLeaving.run();
        }
    }

    private synchronized boolean hasLeft(boolean mayRead) {
        if (isStopped) {
            return false;
        }
        try {
            int count = mayRead ? connection.fill(BufferUtil.allocate(1)) : 0;
            tookByte |= count > 0;
            if (count >= 0 && connection.isOpen()) {
                lookLater();
                return false;
            }
            return true;
        } catch (IOException reset) {
            return true;
        }
    }

    /** For when the response has ended. */
    synchronized void stop() {
        isStopped = true;
        if (nextLook != null) {
            nextLook.cancel();
        }
        if (tookByte) {
            // It was part of a pipelined request, whose sender repeats that if the connection is closed.
            connection.close();
        }
    }
}
