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
    private final CallAttempts attempts;
    private final Function<CallResult, R> convert;
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private volatile @Nullable CompletableFuture<ClientResponse> exchange;

    AsyncCall(CallAttempts attempts, Function<CallResult, R> convert) {
        this.attempts = attempts;
        this.convert = convert;
    }

    CompletableFuture<R> start() {
        Futures.whenDone(result, fault -> abandon(), value -> {});
        runStep(this::attempt);
        return result;
    }

    private void attempt() {
        Futures.whenDoneInBackground(
                attempts.secrets(),
                fault -> result.completeExceptionally(attempts.tokenFailure(fault)),
                secrets -> runStep(() -> send(attempts.request(secrets))));
    }

    private void send(ClientRequest request) {
        Transport transport = attempts.transport();
        CompletableFuture<ClientResponse> sent = transport.sendAsync(request, attempts.limits());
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
            Futures.whenDoneInBackground(sent, onFault, onResponse);
        }
    }

    private void onFault(ClientRequest request, Throwable fault) {
        if (fault instanceof IOException broken) {
            runStep(() -> attemptAfter(attempts.pauseAfter(request, broken)));
        } else {
            result.completeExceptionally(fault);
        }
    }

    private void onResponse(ClientRequest request, ClientResponse received) {
        ClientResponse response = result.isDone() ? received : attempts.afterHooks(request, received);
        Duration pause = result.isDone() ? null : attempts.pauseAfter(request, response);
        if (pause != null) {
            attemptAfter(pause);
        } else if (result.isDone() || !result.complete(convert.apply(attempts.result(request, response)))) {
            RequestPayload.closeQuietly(response.body());
        }
    }

    private void attemptAfter(Duration pause) {
        Futures.after(pause, () -> runStep(this::attempt));
    }

    /** Does nothing once the call has ended. Whatever the step throws ends it. */
    private void runStep(Runnable step) {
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
        attempts.abandon();
    }
}
