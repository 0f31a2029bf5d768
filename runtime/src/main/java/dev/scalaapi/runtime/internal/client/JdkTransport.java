package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The transport over {@code java.net.http}. */
public final class JdkTransport implements Transport {
    private final HttpClient client;

    private static final class Shared {
        // Java 17's HTTP/2 fails calls when a server retires a connection or limits its streams.
        static final Transport INSTANCE = new JdkTransport(HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(10))
                .build());
    }

    public JdkTransport(HttpClient client) {
        if (client.followRedirects() != HttpClient.Redirect.NEVER) {
            throw new IllegalArgumentException("the HttpClient must not follow redirects, since it would take API keys"
                    + " along to other hosts; generated clients follow them safely themselves");
        }
        this.client = client;
    }

    public static Transport shared() {
        return Shared.INSTANCE;
    }

    @Override
    public ClientResponse send(ClientRequest request, Limits limits) throws IOException, InterruptedException {
        JdkExchange exchange = new JdkExchange(request, limits);
        // An interrupt is the only way to end HttpClient.send, which is faster than waiting for sendAsync.
        exchange.deadline.start(Thread.currentThread()::interrupt);
        Binary body = null;
        IOException fault = null;
        try {
            body = client.send(exchange.request, exchange).body();
        } catch (IOException e) {
            fault = e;
        } catch (InterruptedException e) {
            if (!exchange.deadline.stop()) {
                throw e;
            }
        } finally {
            if (exchange.finish()) {
                Thread.interrupted();
            }
        }
        return body != null ? exchange.response(body) : exchange.responseDespite(fault);
    }

    @Override
    public CompletableFuture<ClientResponse> sendAsync(ClientRequest request, Limits limits) {
        JdkExchange exchange = new JdkExchange(request, limits);
        CompletableFuture<HttpResponse<Binary>> sent = client.sendAsync(exchange.request, exchange);
        CompletableFuture<ClientResponse> result = new CompletableFuture<>();
        exchange.deadline.start(() -> Futures.BACKGROUND.execute(() -> sent.cancel(true)));
        Futures.whenDone(result, fault -> sent.cancel(true), response -> {});
        Futures.whenDone(sent, fault -> fail(exchange, fault, result), response -> {
            exchange.finish();
            if (!result.complete(exchange.response(response.body()))) {
                Payload.giveUp(response.body());
            }
        });
        return result;
    }

    private static void fail(JdkExchange exchange, Throwable fault, CompletableFuture<ClientResponse> result) {
        try {
            exchange.finish();
            result.complete(exchange.responseDespite(fault));
        } catch (IOException | RuntimeException e) {
            result.completeExceptionally(e);
        }
    }
}
