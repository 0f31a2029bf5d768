package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.ServerThreads;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.server.engine.EngineReply;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Hands replies to the engine, and keeps count of the requests until their responses have ended. */
final class ReplySender {
    private final ServerSettings settings;
    private final Cors cors;
    private final ServerThreads threads;
    private final AtomicInteger inFlight = new AtomicInteger();
    private final CompletableFuture<Boolean> drained = new CompletableFuture<>();
    private volatile boolean isDraining;

    ReplySender(ServerSettings settings, Cors cors, ServerThreads threads) {
        this.settings = settings;
        this.cors = cors;
        this.threads = threads;
    }

    /** The future for the engine, to be given to {@link #send}. Cancelling it says that the caller has left. */
    CompletableFuture<EngineReply> expect(ActiveRequest request) {
        inFlight.incrementAndGet();
        return new CompletableFuture<>() {
            @Override
            public boolean cancel(boolean mayInterrupt) {
                boolean isCancelled = super.cancel(mayInterrupt);
                if (isCancelled) {
                    request.exchange.abandon();
                }
                return isCancelled;
            }
        };
    }

    /** If the reply's body cannot be opened, {@code instead} hears why, and must send another. */
    void send(
            ActiveRequest request,
            PreparedReply given,
            CompletableFuture<EngineReply> answer,
            Consumer<Throwable> instead) {
        PreparedReply reply = request.parked(given);
        Binary content = reply.stream();
        if (content == null) {
            hand(new OutgoingReply(request, reply, null, cors, () -> end(request, reply.status())), answer);
            return;
        }
        request.exchange.closeAtEnd(content);
        // Opening may block, which the thread that completed the handler's future may not expect.
        request.exchange.execute(() -> {
            StreamedBody body = null;
            OutgoingReply outgoing;
            try {
                if (!Statuses.forbidsBody(reply.status()) && !request.method().equals("HEAD")) {
                    body = new StreamedBody(request, content, threads, settings.heartbeatMillis);
                }
                outgoing = new OutgoingReply(request, reply, body, cors, () -> end(request, reply.status()));
            } catch (Throwable failure) {
                if (body != null) {
                    body.close();
                }
                request.resetResponseHeaders(Headers.empty());
                instead.accept(failure);
                return;
            }
            hand(outgoing, answer);
        });
    }

    private static void hand(EngineReply reply, CompletableFuture<EngineReply> answer) {
        if (!answer.complete(reply)) {
            reply.close();
        }
    }

    private void end(ActiveRequest request, int status) {
        try {
            request.exchange.end();
            request.releaseStorage();
            settings.requestLog.record(request.operationId(), request, status, System.nanoTime() - request.startNanos);
        } catch (Exception e) {
            ErrorLog.report("The request log failed", e);
        } finally {
            if (inFlight.decrementAndGet() == 0 && isDraining) {
                drained.complete(true);
            }
        }
    }

    CompletableFuture<?> drain() {
        isDraining = true;
        if (inFlight.get() == 0) {
            drained.complete(true);
        }
        return drained.copy();
    }

    boolean isDraining() {
        return isDraining;
    }

    int inFlight() {
        return inFlight.get();
    }
}
