package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.body.RequestBody;
import dev.scalaapi.runtime.internal.server.body.RequestBodyReader;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.support.Call;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.concurrent.Future;
import scala.util.Try;

/** Takes a routed request to its handler and back: credentials, body, arguments, the call, and its result. */
public final class Invocation {
    private final RoutedRequest request;
    private final Endpoint endpoint;
    private final CompletableFuture<Reply> handled = new CompletableFuture<>();

    /** Middleware goes on where the handler's result is taken, and may block. */
    private final boolean hasMiddleware;

    private Invocation(RoutedRequest request, ServerSettings settings) {
        this.request = request;
        this.hasMiddleware = !settings.middleware.isEmpty();
        this.endpoint = request.endpoint();
    }

    /** Runs the first step where it belongs. Authenticators, checks of a body and middleware may block, and an effect's handler does not. */
    public static void begin(RoutedRequest request, ServerSettings settings, Runnable step) {
        Endpoint endpoint = request.endpoint();
        if (endpoint.routes().kind() == RouteTable.Kind.EFFECT) {
            request.exchange.leadsToEffect(
                    endpoint.checks().isEmpty() && request.candidates().isEmpty() && settings.middleware.isEmpty());
        }
        if (endpoint.guard() == null) {
            request.exchange.advance(step);
        } else {
            request.exchange.execute(step);
        }
    }

    /** Reads the whole body first if a signature is checked, or if the body tells which webhook is meant. */
    public static CompletableFuture<Reply> serve(RoutedRequest request, ServerSettings settings) {
        if (request.endpoint().operation().body() != null && request.exchange.mayHideBody()) {
            return request.exchange
                    .lookForBody()
                    .thenCompose(unused -> serve(request, settings))
                    .exceptionally(FailureReplies::replyOrRethrow);
        } else if (request.endpoint().checks().isEmpty() && request.candidates().isEmpty()) {
            return new Invocation(request, settings).run();
        }
        List<Endpoint> candidates = request.candidates().isEmpty() ? List.of(request.endpoint()) : request.candidates();
        return RequestBodyReader.buffer(request, settings)
                .thenCompose(body -> BodyRouting.choose(candidates, request, body, settings))
                .thenCompose(chosen -> {
                    request.bind(chosen, request.pathValues());
                    return new Invocation(request, settings).run();
                })
                .exceptionally(FailureReplies::replyOrRethrow);
    }

    private CompletableFuture<Reply> run() {
        if (endpoint.negotiates()) {
            request.addResponseHeader("Vary", "Accept");
        }
        Headers beforeHandler = request.responseHeaders();
        CompletableFuture<Reply> reply;
        try {
            if (endpoint.guard() != null) {
                endpoint.guard().admit(request);
            }
            List<MediaVariant> candidates = endpoint.variants().candidates(request.exchange);
            RequestBodyReader reader = candidates.get(0).body();
            reply = reader == null
                    ? invoke(RequestBody.ABSENT, candidates)
                    : reader.read(request).thenCompose(body -> request.holdingBody(() -> invoke(body, candidates)));
        } catch (Throwable failure) {
            reply = CompletableFuture.failedFuture(failure);
        }
        return reply.exceptionally(failure -> {
            Headers afterHandler = request.responseHeaders();
            // A handler that crashes may have left headers that were meant for a success.
            request.resetResponseHeaders(beforeHandler);
            Reply declared = FailureReplies.replyOrRethrow(failure);
            request.resetResponseHeaders(afterHandler);
            if (!(declared instanceof PreparedReply prepared)) {
                return declared;
            }
            PreparedReply negotiated = prepared.negotiated(request.exchange);
            request.keepOnly(negotiated);
            return negotiated;
        });
    }

    /** Calls the first of the candidates that the service implements. */
    private CompletableFuture<Reply> invoke(RequestBody body, List<MediaVariant> candidates) {
        MediaVariant variant = candidates.get(0);
        request.choose(variant);
        try {
            @Nullable Object[] values = variant.arguments().read(request, body);
            Call call = new Call(
                    variant.operation().arguments(),
                    values,
                    request,
                    endpoint.routes().kind() == RouteTable.Kind.JAVA);
            settleWhenDone(answer(variant, endpoint.variants().streamFor(variant, values), call));
            return handled;
        } catch (RouteTable.Unimplemented skipped) {
            if (candidates.size() > 1) {
                return invoke(body, candidates.subList(1, candidates.size()));
            }
            return endpoint.routes().ignoresUnhandled() && endpoint.operation().isWebhook()
                    ? CompletableFuture.completedFuture(PreparedReply.empty(200).from(PreparedReply.Origin.UNHANDLED))
                    : CompletableFuture.failedFuture(endpoint.variants().unimplemented(variant, request.exchange));
        } catch (Throwable failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    /** {@code stream} is what the request's flag asks for, if it is set. */
    private @Nullable Object answer(MediaVariant plain, @Nullable MediaVariant stream, Call call) throws Exception {
        if (stream != null) {
            try {
                request.choose(stream);
                return stream.handler().call(call);
            } catch (RouteTable.Unimplemented skipped) {
                // Before edition 3 the plain method takes these requests too.
                if (plain.operation().streamFlag() != null) {
                    throw Refusals.of(501, "This server does not implement the operation as a stream.");
                }
                request.choose(plain);
            }
        }
        if (plain.negotiation().rank(request.exchange) == 0) {
            throw RouteTable.unimplemented();
        }
        return plain.handler().call(call);
    }

    private void settleWhenDone(@Nullable Object result) {
        if (result instanceof Future<?> future) {
            Future<Object> typed = Casts.value(future);
            if (typed.isCompleted()) {
                settle(typed.value().get());
            } else {
                typed.onComplete(this::settle, ExecutionContext.parasitic$.MODULE$);
            }
        } else if (result instanceof CompletionStage<?> stage) {
            stage.whenComplete(this::settle);
            // In older editions, a service may count on giving one future to many callers.
            boolean isOwn = endpoint.routes().kind() == RouteTable.Kind.EFFECT
                    || endpoint.routes().operations().apiInfo().hasEdition3();
            if (!handled.isDone() && isOwn) {
                cancelIfCallerLeaves(stage);
            }
        } else {
            settle(result, null);
        }
    }

    /** The listener lives until the reply is sent, and must not keep the result in memory for so long. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action throws nothing.
    private void cancelIfCallerLeaves(CompletionStage<?> stage) {
        AtomicReference<@Nullable CompletionStage<?>> pending = new AtomicReference<>(stage);
        handled.whenComplete((reply, failure) -> pending.set(null));
        request.onCancel(() -> {
            CompletionStage<?> unfinished = pending.get();
            if (unfinished != null) {
                unfinished.toCompletableFuture().cancel(true);
            }
        });
    }

    private boolean settle(Try<Object> outcome) {
        if (outcome.isSuccess()) {
            settle(outcome.get(), null);
        } else {
            settle(null, outcome.failed().get());
        }
        return true;
    }

    private void settle(@Nullable Object value, @Nullable Throwable failure) {
        if (hasMiddleware) {
            request.exchange.continueWith(() -> take(value, failure));
        } else {
            take(value, failure);
        }
    }

    private boolean take(@Nullable Object value, @Nullable Throwable failure) {
        try {
            if (failure != null) {
                return handled.completeExceptionally(failure);
            }
            PreparedReply reply = request.variant().results().reply(value, request);
            if (reply.stream() != null) {
                // A middleware may send another reply.
                request.exchange.closeAtEnd(reply.stream());
            }
            request.keepOnly(reply);
            return handled.complete(reply);
        } catch (Throwable unwritable) {
            return handled.completeExceptionally(unwritable);
        }
    }
}
