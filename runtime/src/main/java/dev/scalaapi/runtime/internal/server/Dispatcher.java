package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Takes each request from the engine to its reply. Unless something has to wait, it stays on the engine's thread. */
public final class Dispatcher {
    private static final String READY_PATH = "/_ready";
    private static final Answer READY =
            Answer.of(200, MediaType.JSON, "{\"ready\":true}".getBytes(StandardCharsets.UTF_8));

    private final ServerSettings settings;
    private final Routing routing;
    private final AtomicInteger inFlight = new AtomicInteger();
    private volatile boolean stopping;

    /** Throws {@link StartFailure} if the settings are incomplete. */
    public Dispatcher(ServerSettings settings) {
        this.settings = settings;
        this.routing = new Routing(settings);
    }

    /** Gives false, having done nothing, if the path is unknown and {@code mayDecline}. */
    public boolean dispatch(Exchange exchange, boolean mayDecline) {
        ActiveRequest request = new ActiveRequest(exchange);
        boolean isProbe = request.path().equals(READY_PATH)
                && (request.method().equals("GET") || request.method().equals("HEAD"));
        if (!isProbe && routing.bind(request)) {
            inFlight.incrementAndGet();
            serve(request);
            return true;
        }
        Answer answer = isProbe ? readiness() : refusal(request);
        if (mayDecline && answer.status() == 404) {
            return false;
        }
        inFlight.incrementAndGet();
        send(request, answer);
        return true;
    }

    /** Answers a request that the engine itself refused. */
    public void refuse(Exchange exchange, int status, String detail) {
        inFlight.incrementAndGet();
        send(new ActiveRequest(exchange), ProblemJson.of(status, detail, List.of()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The action deals with both outcomes.
    private void serve(ActiveRequest request) {
        request.exchange.allowSlowHandler();
        AtomicReference<@Nullable Thread> ownThread = new AtomicReference<>(Thread.currentThread());
        proceed(request, 0).whenComplete((reply, failure) -> {
            Answer answer = reply instanceof Answer given ? given : failed(request, failure);
            if (answer.stream() != null && !Thread.currentThread().equals(ownThread.get())) {
                // Streaming blocks, which the thread that completed the handler's future may not expect.
                request.exchange.execute(() -> send(request, answer));
            } else {
                send(request, answer);
            }
        });
        // The thread goes on to other requests, whose handlers may complete this one's future.
        ownThread.set(null);
    }

    private CompletionStage<Reply> proceed(ActiveRequest request, int layer) {
        if (layer == settings.middleware.size()) {
            return request.endpoint().serve(request);
        }
        try {
            return settings.middleware
                    .get(layer)
                    .around(request, () -> proceed(request, layer + 1))
                    .exceptionally(Dispatcher::replyOrRethrow);
        } catch (Throwable failure) {
            return CompletableFuture.<Reply>failedFuture(failure).exceptionally(Dispatcher::replyOrRethrow);
        }
    }

    static Reply replyOrRethrow(Throwable failure) {
        if (Failures.unwrap(failure) instanceof ErrorReply error) {
            return error.reply();
        }
        throw new CompletionException(Failures.unwrap(failure));
    }

    static Answer failed(ActiveRequest request, @Nullable Throwable failure) {
        Throwable cause =
                failure == null ? new IllegalStateException("a middleware gave no reply") : Failures.unwrap(failure);
        if (cause instanceof ErrorReply error && error.reply() instanceof Answer answer) {
            return answer;
        }
        ErrorLog.report("Failed to serve " + request, cause);
        return ProblemJson.of(500, "The server failed to answer. Its log says why.", List.of());
    }

    private Answer refusal(ActiveRequest request) {
        Set<String> allowed = routing.allowedMethods(request);
        if (!allowed.isEmpty()) {
            String methods = String.join(", ", allowed);
            return ProblemJson.of(405, "This path takes " + methods + ".", List.of())
                    .withHeader("Allow", methods);
        }
        String hint = request.path().startsWith(routing.basePath()) ? "" : " The API is under " + basePath() + ".";
        return ProblemJson.of(404, "No operation has this path." + hint, List.of());
    }

    private Answer readiness() {
        try {
            if (!stopping && settings.readiness.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                return READY;
            }
        } catch (Exception e) {
            ErrorLog.report("A readiness check failed", e);
        }
        return ProblemJson.of(503, "The server is not ready.", List.of());
    }

    private void send(ActiveRequest request, Answer answer) {
        Sender.send(request, answer, status -> {
            try {
                request.releaseStorage();
                settings.requestLog.record(
                        request.operationId(), request, status, System.nanoTime() - request.startNanos);
            } catch (Exception e) {
                ErrorLog.report("The request log failed", e);
            } finally {
                inFlight.decrementAndGet();
            }
        });
    }

    String basePath() {
        return routing.basePath();
    }

    /** Turns readiness off, and waits for the requests in flight. Gives how many did not finish in time. */
    int drain(Duration grace) throws InterruptedException {
        stopping = true;
        long deadline = System.nanoTime() + grace.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() - deadline < 0) {
            Thread.sleep(10);
        }
        return inFlight.get();
    }
}
