package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.jdk.JdkTransport;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Drives a call without blocking. Its future is the caller's; if that ends early, so does the exchange. */
final class AsyncCall<R extends @Nullable Object> {
    private final CallAttempts call;
    private final Transport transport;
    private final Function<CallResult, R> present;
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private volatile @Nullable CompletableFuture<ClientResponse> exchange;

    AsyncCall(CallAttempts call, Transport transport, Function<CallResult, R> present) {
        this.call = call;
        this.transport = transport;
        this.present = present;
    }

    CompletableFuture<R> start() {
        Futures.whenDone(result, fault -> abandon(), value -> {});
        guarded(this::attempt);
        return result;
    }

    private void attempt() {
        Futures.whenDoneApart(
                call.secrets(),
                fault -> result.completeExceptionally(call.withoutToken(fault)),
                secrets -> guarded(() -> send(call.request(secrets))));
    }

    private void send(ClientRequest request) {
        CompletableFuture<ClientResponse> sent = transport.sendAsync(request, call.limits());
        exchange = sent;
        if (result.isDone()) {
            sent.cancel(true);
        }
        Consumer<Throwable> onFault = fault -> onFault(request, fault);
        Consumer<ClientResponse> onResponse = response -> onResponse(request, response);
        if (transport instanceof JdkTransport) {
            // It answers on a thread that no other call needs, so a second hand-over would only cost time.
            Futures.whenDone(sent, onFault, onResponse);
        } else {
            Futures.whenDoneApart(sent, onFault, onResponse);
        }
    }

    private void onFault(ClientRequest request, Throwable fault) {
        if (fault instanceof IOException broken) {
            guarded(() -> attemptAfter(call.after(request, broken)));
        } else {
            result.completeExceptionally(fault);
        }
    }

    private void onResponse(ClientRequest request, ClientResponse response) {
        Duration pause = result.isDone() ? null : call.after(request, response);
        if (pause != null) {
            attemptAfter(pause);
        } else if (result.isDone() || !result.complete(present.apply(call.outcome(request, response)))) {
            RequestPayload.giveUp(response.body());
        }
    }

    private void attemptAfter(Duration pause) {
        Futures.after(pause, () -> guarded(this::attempt));
    }

    private void guarded(Runnable step) {
        try {
            if (!result.isDone()) {
                step.run();
            }
        } catch (Throwable e) {
            result.completeExceptionally(e);
        }
    }

    private void abandon() {
        CompletableFuture<ClientResponse> sent = exchange;
        if (sent != null) {
            sent.cancel(true);
        }
        call.abandon();
    }
}
