package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.docs.DocsSite;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.routing.Endpoint;
import dev.scalaapi.runtime.internal.server.routing.Invocation;
import dev.scalaapi.runtime.internal.server.routing.RoutedRequest;
import dev.scalaapi.runtime.internal.server.routing.Routing;
import dev.scalaapi.runtime.server.Reply;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes each request from the engine to its reply. Unless something has to wait, it stays on the engine's thread. */
public final class Dispatcher {
    private static final String READY_PATH = "/_ready";
    private static final PreparedReply READY =
            PreparedReply.of(200, MediaType.JSON, "{\"ready\":true}".getBytes(StandardCharsets.UTF_8));

    private final ServerSettings settings;
    private final Routing routing;
    private final Cors cors;
    private final ReplySender sender;
    private final @Nullable DocsHandler docs;
    private final AtomicInteger inFlight = new AtomicInteger();
    private volatile boolean stopping;

    /** Throws {@code StartFailure} if the settings are incomplete. */
    public Dispatcher(ServerSettings settings) {
        this.settings = settings;
        this.routing = new Routing(settings);
        this.cors = new Cors(settings);
        this.sender = new ReplySender(cors);
        this.docs = settings.publishesDocs ? new DocsHandler(settings) : null;
    }

    /** Gives false, having sent nothing, if the reply would be a 404 or 405 that the engine {@code leavesToOthers}. */
    public boolean dispatch(Exchange exchange, IntPredicate leavesToOthers) {
        RoutedRequest request = new RoutedRequest(exchange);
        PreparedReply reply = ownReply(request);
        if (reply == null) {
            boolean isPreflight = cors.isPreflight(exchange);
            if (!isPreflight && routing.bind(request)) {
                String ambiguity = routing.ambiguityOf(request);
                if (ambiguity != null) {
                    refuse(exchange, 400, "The path is ambiguous: " + ambiguity + ".");
                    return true;
                }
                inFlight.incrementAndGet();
                serve(request);
                return true;
            }
            Map<String, List<Endpoint>> endpoints = routing.endpointsOf(request);
            boolean asksAboutOurs =
                    isPreflight && endpoints.containsKey(exchange.header("Access-Control-Request-Method"));
            if (!asksAboutOurs && leavesToOthers.test(endpoints.isEmpty() ? 404 : 405)) {
                return false;
            }
            reply = isPreflight && !endpoints.isEmpty()
                    ? cors.preflight(exchange, endpoints)
                    : refusal(request, endpoints.keySet());
        }
        inFlight.incrementAndGet();
        send(request, reply);
        return true;
    }

    /** For the paths that are the server's own, which neither middleware nor authenticators see. */
    private @Nullable PreparedReply ownReply(RoutedRequest request) {
        if (!request.path().startsWith("/_")
                || !(request.method().equals("GET") || request.method().equals("HEAD"))) {
            return null;
        } else if (request.path().equals(READY_PATH)) {
            return readiness();
        }
        return docs != null && DocsSite.covers(request.path()) ? docs.reply(request) : null;
    }

    /** Answers a request that is refused before it has an operation. */
    public void refuse(Exchange exchange, int status, String detail) {
        inFlight.incrementAndGet();
        send(new RoutedRequest(exchange), ProblemJson.of(status, detail));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The action deals with both outcomes.
    private void serve(RoutedRequest request) {
        request.exchange.allowSlowHandler();
        AtomicReference<@Nullable Thread> ownThread = new AtomicReference<>(Thread.currentThread());
        proceed(request, 0).whenComplete((given, failure) -> {
            PreparedReply reply =
                    given instanceof PreparedReply prepared ? prepared : FailureReplies.failed(request, failure);
            if (reply.stream() != null && !Thread.currentThread().equals(ownThread.get())) {
                // Streaming blocks, which the thread that completed the handler's future may not expect.
                request.exchange.execute(() -> send(request, reply));
            } else {
                send(request, reply);
            }
        });
        // The thread goes on to other requests, whose handlers may complete this one's future.
        ownThread.set(null);
    }

    private CompletionStage<Reply> proceed(RoutedRequest request, int layer) {
        if (layer == settings.middleware.size()) {
            return Invocation.serve(request, settings);
        }
        try {
            return settings.middleware
                    .get(layer)
                    .around(request, () -> proceed(request, layer + 1))
                    .exceptionally(FailureReplies::replyOrRethrow);
        } catch (Throwable failure) {
            return CompletableFuture.<Reply>failedFuture(failure).exceptionally(FailureReplies::replyOrRethrow);
        }
    }

    private PreparedReply refusal(RoutedRequest request, Set<String> allowed) {
        if (!allowed.isEmpty()) {
            String methods = String.join(", ", allowed);
            return ProblemJson.of(405, "This path takes " + methods + ".").withHeader("Allow", methods);
        }
        String hint = request.path().startsWith(routing.basePath()) ? "" : " The API is under " + basePath() + ".";
        return ProblemJson.of(404, "No operation has this path." + hint);
    }

    private PreparedReply readiness() {
        try {
            if (!stopping && settings.readiness.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                return READY;
            }
        } catch (Exception e) {
            ErrorLog.report("A readiness check failed", e);
        }
        return ProblemJson.of(503, "The server is not ready.");
    }

    private void send(RoutedRequest request, PreparedReply reply) {
        sender.send(request, reply, status -> {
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

    public String basePath() {
        return routing.basePath();
    }

    /** Turns readiness off, and waits for the requests in flight. Gives how many did not finish in time. */
    public int drain(Duration grace) throws InterruptedException {
        stopping = true;
        long deadline = System.nanoTime() + grace.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() - deadline < 0) {
            Thread.sleep(10);
        }
        return inFlight.get();
    }
}
