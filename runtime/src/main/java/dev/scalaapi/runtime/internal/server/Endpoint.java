package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.Piece;
import dev.scalaapi.runtime.internal.json.Casts;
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
final class Endpoint {
    private final Operation operation;
    private final PathTemplate template;
    private final RouteTable.Handler handler;
    private final boolean forJava;
    private final @Nullable Guard guard;
    private final Negotiation negotiation;
    private final @Nullable BodyReader body;
    private final ArgumentReader arguments;
    private final ResultWriter results;

    Endpoint(RouteTable routes, Operation operation, ServerSettings settings) {
        ApiInfo api = routes.operations().apiInfo();
        this.operation = operation;
        template = PathTemplate.parse(operation.path(), operation.arguments());
        handler = routes.handlerOf(operation);
        forJava = routes.kind() == RouteTable.Kind.JAVA;
        guard = routes.kind() == RouteTable.Kind.MOCK || operation.security().isEmpty()
                ? null
                : new Guard(api, operation, settings.authenticators);
        negotiation = new Negotiation(operation);
        body = operation.body() == null ? null : new BodyReader(operation, operation.body(), settings);
        arguments = new ArgumentReader(api, operation, template);
        results = new ResultWriter(operation, forJava);
    }

    Operation operation() {
        return operation;
    }

    PathTemplate template() {
        return template;
    }

    /** How many pairs of the template's query and fragment the request has; negative if it lacks one of the query. */
    int conditionsMet(ActiveRequest request) {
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

    private static boolean hasQueryPair(ActiveRequest request, Map.Entry<String, String> pair) {
        return request.queryPairs().named(pair.getKey()).stream()
                .anyMatch(piece -> piece instanceof Piece.Text text
                        && satisfies(PathTemplate.unescaped(text.raw()), pair.getValue()));
    }

    private static boolean satisfies(String value, String wanted) {
        return wanted.isEmpty() || wanted.contains("{") || wanted.equals(value);
    }

    /** Higher the more of the request's parameters and headers suit this operation. */
    int fit(ActiveRequest request, List<String> pathValues) {
        boolean takesBody = body == null ? !BodyReader.isSent(request.exchange) : body.takes(request.exchange);
        boolean isWanted = negotiation.isAcceptable(request.exchange);
        return 4 * arguments.fit(request, pathValues) + (takesBody ? 2 : 0) + (isWanted ? 1 : 0);
    }

    CompletableFuture<Reply> serve(ActiveRequest request) {
        Headers beforeHandler = request.responseHeaders();
        CompletableFuture<Reply> reply;
        try {
            if (guard != null) {
                guard.admit(request);
            }
            negotiation.require(request.exchange);
            reply = body == null
                    ? invoke(request, RequestBody.ABSENT)
                    : body.read(request).thenCompose(content -> invoke(request, content));
        } catch (Throwable failure) {
            reply = CompletableFuture.failedFuture(failure);
        }
        return reply.exceptionally(failure -> {
            Headers afterHandler = request.responseHeaders();
            // A handler that crashes may have left headers that were meant for a success.
            request.resetResponseHeaders(beforeHandler);
            Reply declared = Dispatcher.replyOrRethrow(failure);
            request.resetResponseHeaders(afterHandler);
            return declared;
        });
    }

    private CompletableFuture<Reply> invoke(ActiveRequest request, RequestBody content) {
        try {
            Call call = Storage.decoding(
                    content.textBytes(),
                    () -> new Call(operation.arguments(), arguments.read(request, content), request, forJava));
            Object result = handler.call(call);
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
        } catch (Throwable failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    private boolean settle(CompletableFuture<Reply> reply, ActiveRequest request, scala.util.Try<Object> outcome) {
        return outcome.isSuccess()
                ? settle(reply, request, outcome.get(), null)
                : settle(reply, request, null, outcome.failed().get());
    }

    private boolean settle(
            CompletableFuture<Reply> reply,
            ActiveRequest request,
            @Nullable Object value,
            @Nullable Throwable failure) {
        try {
            return failure == null
                    ? reply.complete(results.answer(value, request.chosenStatus()))
                    : reply.completeExceptionally(failure);
        } catch (Throwable unwritable) {
            return reply.completeExceptionally(unwritable);
        }
    }
}
