package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.flow.Background;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.docs.DocsSite;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.ServerThreads;
import dev.scalaapi.runtime.internal.server.routing.Endpoint;
import dev.scalaapi.runtime.internal.server.routing.Invocation;
import dev.scalaapi.runtime.internal.server.routing.RoutedRequest;
import dev.scalaapi.runtime.internal.server.routing.Routing;
import dev.scalaapi.runtime.internal.validation.SchemaSession;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.ResponseValidation;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import dev.scalaapi.runtime.server.engine.Route;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes each request from the engine to its reply. Unless something has to wait, it stays on one thread. */
@SuppressWarnings("FutureReturnValueIgnored") // Each action deals with both outcomes.
public final class Dispatcher implements ApiHandler {
    private static final String READY_PATH = "/_ready";
    private static final PreparedReply READY =
            PreparedReply.of(200, MediaType.JSON, "{\"ready\":true}".getBytes(StandardCharsets.UTF_8));

    private final ServerSettings settings;
    private final Routing routing;
    private final Cors cors;
    private final ServerThreads threads;
    private final ReplySender sender;
    private final RefusalHook hook;
    private final @Nullable ResponseValidator validator;
    private final @Nullable DocsHandler docs;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    /** Throws {@code StartFailure} if the settings are incomplete. */
    public Dispatcher(ServerSettings settings) {
        this.settings = settings;
        this.routing = new Routing(settings);
        this.cors = new Cors(settings);
        this.threads = new ServerThreads(settings);
        this.sender = new ReplySender(settings, cors, threads);
        this.hook = new RefusalHook(settings);
        if (settings.routes.stream()
                .anyMatch(routes -> routes.operations().apiInfo().hasConditions())) {
            SchemaSession.warnIfLibraryIsMissing();
        }
        this.validator =
                settings.responseValidation == ResponseValidation.OFF ? null : new ResponseValidator(settings, hook);
        this.docs = settings.publishesDocs ? new DocsHandler(settings) : null;
    }

    @Override
    public Route route(EngineRequest sent) {
        RoutedRequest request = requestOf(sent);
        Supplier<PreparedReply> own = ownReply(request);
        if (own != null) {
            return new Found(request, Route.Match.FULL, own);
        }
        boolean isPreflight = cors.isPreflight(request.exchange);
        if (!isPreflight && routing.bind(request)) {
            return new Found(request, Route.Match.FULL, null);
        }
        Map<String, List<Endpoint>> endpoints = routing.endpointsOf(request);
        if (!isPreflight || endpoints.isEmpty()) {
            Route.Match match = endpoints.isEmpty() ? Route.Match.NONE : Route.Match.PATH;
            return new Found(request, match, () -> refusal(request, endpoints.keySet()));
        }
        List<Endpoint> asked = endpoints.get(request.exchange.header("Access-Control-Request-Method"));
        Found preflight = new Found(
                request,
                asked != null ? Route.Match.FULL : Route.Match.PATH,
                () -> cors.preflight(request.exchange, endpoints));
        preflight.endpoint = asked != null ? asked.get(0) : null;
        return preflight;
    }

    @Override
    public CompletableFuture<EngineReply> refuse(EngineRequest sent, int status, String detail) {
        PreparedReply reply = ProblemJson.of(status, detail);
        return new Found(requestOf(sent), Route.Match.NONE, () -> reply).answer();
    }

    private RoutedRequest requestOf(EngineRequest sent) {
        return new RoutedRequest(new Exchange(sent, threads, settings.isMounted));
    }

    /** For the paths that are the server's own, which neither middleware nor authenticators see. */
    private @Nullable Supplier<PreparedReply> ownReply(RoutedRequest request) {
        if (!request.path().startsWith("/_")
                || !(request.method().equals("GET") || request.method().equals("HEAD"))) {
            return null;
        } else if (request.path().equals(READY_PATH)) {
            return this::readiness;
        }
        DocsHandler site = docs;
        return site != null && DocsSite.covers(request.path()) ? () -> site.reply(request) : null;
    }

    private final class Found implements Route {
        private final RoutedRequest request;
        private final Match match;

        /** Null if an operation gives the reply. */
        private final @Nullable Supplier<PreparedReply> direct;

        private @Nullable Endpoint endpoint;

        Found(RoutedRequest request, Match match, @Nullable Supplier<PreparedReply> direct) {
            this.request = request;
            this.match = match;
            this.direct = direct;
            endpoint = direct == null ? request.endpoint() : null;
        }

        @Override
        public Match match() {
            return match;
        }

        @Override
        public Optional<String> pathTemplate() {
            return Optional.ofNullable(endpoint)
                    .map(found -> Routing.basePath(found.routes(), settings)
                            + found.operation().path());
        }

        @Override
        public Headers corsHeaders() {
            return cors.completed(request.exchange, Headers.empty());
        }

        @Override
        public boolean takesInForm(String name) {
            return endpoint != null && endpoint.takesInForm(name);
        }

        @Override
        public CompletableFuture<EngineReply> answer() {
            CompletableFuture<EngineReply> answer = sender.expect(request);
            Runnable serving = () -> reply().whenComplete((given, failure) -> {
                Runnable sending = () -> send(request, FailureReplies.outcome(request, given, failure), answer);
                if (isQuickToSend(given)) {
                    sending.run();
                } else {
                    request.exchange.continueWith(sending);
                }
            });
            if (direct == null) {
                Invocation.begin(request, settings, serving);
            } else {
                request.exchange.execute(serving);
            }
            return answer;
        }

        /** A failure is logged or meets the user's hook, and a large reply may be parked on disk. */
        private boolean isQuickToSend(@Nullable Reply reply) {
            return validator == null
                    && reply instanceof PreparedReply prepared
                    && prepared.status() < 400
                    && prepared.bytes().length <= BodyStorage.LARGEST_UNPARKED;
        }

        private CompletionStage<Reply> reply() {
            try {
                if (direct != null) {
                    return CompletableFuture.completedFuture(direct.get());
                }
                String ambiguity = routing.ambiguityOf(request);
                if (ambiguity == null) {
                    return proceed(request, 0);
                }
                request.unbind();
                return CompletableFuture.completedFuture(
                        ProblemJson.of(400, "The path is ambiguous: " + ambiguity + "."));
            } catch (Throwable failure) {
                return CompletableFuture.failedFuture(failure);
            }
        }
    }

    private CompletionStage<Reply> proceed(RoutedRequest request, int layer) {
        if (layer == settings.middleware.size()) {
            return Invocation.serve(request, settings);
        }
        try {
            return settings.middleware
                    .get(layer)
                    .around(request, () -> hook.whenDone(request, proceed(request, layer + 1)))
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
            if (!sender.isDraining() && settings.readiness.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                return READY;
            }
        } catch (Exception e) {
            ErrorLog.report("A readiness check failed", e);
        }
        return ProblemJson.of(503, "The server is not ready.");
    }

    /** Every reply passes through here. */
    private void send(RoutedRequest request, PreparedReply reply, CompletableFuture<EngineReply> answer) {
        try {
            PreparedReply ready = hook.apply(request, reply);
            sender.send(
                    request,
                    validator == null ? ready : validator.checked(request, ready),
                    answer,
                    failure -> sendInstead(request, failure, answer));
        } catch (Throwable failure) {
            // Else the caller would wait for ever.
            sender.send(request, FailureReplies.crashed(request, failure), answer, last -> {});
        }
    }

    /** For a body that cannot be opened. If the hook's reply has such a body too, the usual one is sent. */
    private void sendInstead(RoutedRequest request, Throwable failure, CompletableFuture<EngineReply> answer) {
        sender.send(
                request,
                hook.apply(request, FailureReplies.failed(request, failure)),
                answer,
                again -> sender.send(request, FailureReplies.crashed(request, again), answer, last -> {}));
    }

    @Override
    public String basePath() {
        return routing.basePath();
    }

    @Override
    public Map<String, Set<String>> methodsByPath() {
        Map<String, Set<String>> all = routing.methodsByPath();
        if (cors.isOn()) {
            all.values().forEach(methods -> methods.add("OPTIONS"));
        }
        List<String> own = docs == null
                ? List.of(READY_PATH)
                : List.of(READY_PATH, DocsSite.SPEC_PATH, DocsSite.PAGE_PATH, DocsSite.PAGE_PATH + "{file+}");
        own.forEach(path -> all.computeIfAbsent(path, unused -> new TreeSet<>()).addAll(List.of("GET", "HEAD")));
        return all;
    }

    @Override
    public Set<String> parametersThatNeedRawUrl() {
        return routing.parametersThatNeedRawUrl();
    }

    @Override
    public CompletableFuture<?> drain() {
        return sender.drain();
    }

    @Override
    public CompletableFuture<?> stop() {
        return drain().thenApply(drained -> true)
                .completeOnTimeout(false, settings.shutdownGrace.toMillis(), TimeUnit.MILLISECONDS)
                .thenRunAsync(this::close, Background.THREADS);
    }

    public int inFlight() {
        return sender.inFlight();
    }

    @Override
    public void close() {
        if (!isClosed.getAndSet(true)) {
            settings.runShutdownHooks();
        }
    }
}
