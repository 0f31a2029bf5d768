package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.server.body.RequestBody;
import dev.scalaapi.runtime.internal.server.body.RequestBodyReader;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.security.SecurityGuard;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.server.BodyCheck;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Call;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** One operation, prepared once: the steps from a routed request to its handler, and back. */
public final class Endpoint {
    private final Operation operation;
    private final PathTemplate template;
    private final boolean forJava;
    private final @Nullable SecurityGuard guard;
    private final MediaVariants variants;
    private final boolean negotiates;
    private final RouteTable routes;
    private final List<BodyCheck> checks;
    private final ServerSettings settings;

    /** {@code operations} are one operation and its variants. */
    Endpoint(RouteTable routes, List<Operation> operations, ServerSettings settings) {
        ApiInfo api = routes.operations().apiInfo();
        this.routes = routes;
        this.settings = settings;
        checks = routes.checks();
        operation = operations.get(0);
        template = PathTemplate.parse(operation.path(), operation.arguments());
        forJava = routes.kind() == RouteTable.Kind.JAVA;
        guard = routes.kind() == RouteTable.Kind.MOCK || operation.security().isEmpty()
                ? null
                : new SecurityGuard(api, operation, settings.authenticators);
        variants = new MediaVariants(routes, operations, template, settings);
        negotiates = variants.negotiates();
    }

    public Operation operation() {
        return operation;
    }

    String tag() {
        return routes.tag();
    }

    List<BodyCheck> checks() {
        return checks;
    }

    MediaVariant baseVariant() {
        return variants.base();
    }

    public RouteTable routes() {
        return routes;
    }

    public PathTemplate template() {
        return template;
    }

    /** How many pairs of the template's query and fragment the request has; negative if it lacks one of the query. */
    int conditionsMet(RoutedRequest request) {
        int met = 0;
        for (Map.Entry<String, String> pair : template.query().entrySet()) {
            if (!hasQueryPair(request, pair)) {
                return -1;
            }
            met++;
        }
        for (Map.Entry<String, String> hint : template.hints().entrySet()) {
            String header = request.exchange.header(hint.getKey());
            if (hasQueryPair(request, hint) || (header != null && satisfies(header, hint.getValue()))) {
                met++;
            }
        }
        return met;
    }

    private static boolean hasQueryPair(RoutedRequest request, Map.Entry<String, String> pair) {
        return request.queryPairs().named(pair.getKey()).stream()
                .anyMatch(piece -> piece instanceof RawValue.Text text
                        && satisfies(PathTemplate.unescaped(text.raw()), pair.getValue()));
    }

    private static boolean satisfies(String value, String wanted) {
        return wanted.isEmpty() || wanted.contains("{") || wanted.equals(value);
    }

    /** Higher the more of the request's parameters and headers suit this operation. */
    int fit(RoutedRequest request, List<String> pathValues) {
        return 4 * variants.base().arguments().fit(request, pathValues)
                + (variants.takesBody(request.exchange) ? 2 : 0)
                + (variants.isAcceptable(request.exchange) ? 1 : 0);
    }

    /** How well the request suits this operation, with its body. */
    BodyRouting.Match match(RoutedRequest request, BodyBuffer body) {
        try {
            MediaVariant variant = variants.candidates(request.exchange).get(0);
            RequestBodyReader reader = variant.body();
            return variant.arguments().match(request, reader == null ? null : reader.preview(request.exchange, body));
        } catch (ErrorReply refusal) {
            return BodyRouting.Match.NONE;
        }
    }

    public CompletableFuture<Reply> serve(RoutedRequest request) {
        if (checks.isEmpty() && request.rivals().isEmpty()) {
            return serveAsBound(request);
        }
        List<Endpoint> candidates = request.rivals().isEmpty() ? List.of(this) : request.rivals();
        return RequestBodyReader.buffer(request, settings)
                .thenCompose(body -> {
                    Endpoint chosen = BodyRouting.choose(candidates, request, body);
                    request.bind(chosen, request.pathValues());
                    return chosen.serveAsBound(request);
                })
                .exceptionally(FailureReplies::replyOrRethrow);
    }

    private CompletableFuture<Reply> serveAsBound(RoutedRequest request) {
        if (negotiates) {
            request.addResponseHeader("Vary", "Accept");
        }
        Headers beforeHandler = request.responseHeaders();
        CompletableFuture<Reply> reply;
        try {
            if (guard != null) {
                guard.admit(request);
            }
            List<MediaVariant> candidates = variants.candidates(request.exchange);
            RequestBodyReader body = candidates.get(0).body();
            reply = body == null
                    ? invoke(request, RequestBody.ABSENT, candidates)
                    : body.read(request).thenCompose(content -> invoke(request, content, candidates));
        } catch (Throwable failure) {
            reply = CompletableFuture.failedFuture(failure);
        }
        return reply.exceptionally(failure -> {
            Headers afterHandler = request.responseHeaders();
            // A handler that crashes may have left headers that were meant for a success.
            request.resetResponseHeaders(beforeHandler);
            Reply declared = FailureReplies.replyOrRethrow(failure);
            request.resetResponseHeaders(afterHandler);
            return declared instanceof PreparedReply answer ? answer.negotiated(request.exchange) : declared;
        });
    }

    private CompletableFuture<Reply> invoke(RoutedRequest request, RequestBody content, List<MediaVariant> candidates) {
        MediaVariant variant = candidates.get(0);
        request.choose(variant);
        try {
            Call call = BodyStorage.decoding(
                    content.textBytes(),
                    () -> new Call(
                            variant.operation().arguments(),
                            variant.arguments().read(request, content),
                            request,
                            forJava));
            Object result = variant.handler().call(call);
            CompletableFuture<Reply> reply = new CompletableFuture<>();
            if (result instanceof scala.concurrent.Future<?> future) {
                scala.concurrent.Future<Object> typed = Casts.value(future);
                if (typed.isCompleted()) {
                    settle(reply, request, typed.value().get());
                } else {
                    typed.onComplete(
                            outcome -> settle(reply, request, outcome),
                            scala.concurrent.ExecutionContext.parasitic$.MODULE$);
                }
            } else if (result instanceof CompletionStage<?> stage) {
                stage.whenComplete((value, failure) -> settle(reply, request, value, failure));
            } else {
                settle(reply, request, result, null);
            }
            return reply;
        } catch (RouteTable.Unimplemented skipped) {
            if (candidates.size() > 1) {
                return invoke(request, content, candidates.subList(1, candidates.size()));
            }
            return routes.ignoresUnhandled() && operation.isWebhook()
                    ? CompletableFuture.completedFuture(PreparedReply.empty(200))
                    : CompletableFuture.failedFuture(variants.unimplemented(variant));
        } catch (Throwable failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    private boolean settle(CompletableFuture<Reply> reply, RoutedRequest request, scala.util.Try<Object> outcome) {
        return outcome.isSuccess()
                ? settle(reply, request, outcome.get(), null)
                : settle(reply, request, null, outcome.failed().get());
    }

    private boolean settle(
            CompletableFuture<Reply> reply,
            RoutedRequest request,
            @Nullable Object value,
            @Nullable Throwable failure) {
        try {
            return failure == null
                    ? reply.complete(request.variant().results().answer(value, request))
                    : reply.completeExceptionally(failure);
        } catch (Throwable unwritable) {
            return reply.completeExceptionally(unwritable);
        }
    }
}
