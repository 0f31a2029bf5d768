package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.http.Failures;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transport over {@code java.net.http}. */
public final class JdkTransport implements Transport {
    private static final Transport SHARED = new JdkTransport(SharedClient::get);
    private static final Duration FREE_STREAM_PAUSE = Duration.ofMillis(20);

    /**
     * The JDK completes each {@code sendAsync} on the common pool, which any code can block. So up to this many
     * asynchronous exchanges call {@code send} on a thread of ours. Any more need that pool only to report a fault.
     */
    private static final Semaphore WAITING_THREADS = new Semaphore(64);

    private final Supplier<HttpClient> clients;
    private final ProxyLogin proxyLogin = new ProxyLogin();
    private final UploadVersion uploadVersion = new UploadVersion();
    private final MalformedHeads malformedHeads = new MalformedHeads();
    private @Nullable HttpClient withoutAuthenticator;

    private JdkTransport(Supplier<HttpClient> clients) {
        this.clients = clients;
    }

    public static Transport of(HttpClient client) {
        if (client.followRedirects() != HttpClient.Redirect.NEVER) {
            throw new IllegalArgumentException("the HttpClient must not follow redirects, since it would take API keys"
                    + " along to other hosts; generated clients follow them safely themselves");
        }
        return new JdkTransport(() -> client);
    }

    public static Transport shared() {
        return SHARED;
    }

    @Override
    public ClientResponse send(ClientRequest request, Limits limits) throws IOException, InterruptedException {
        HttpClient client = clients.get();
        ClientRequest first = proxyLogin.prepare(client, request);
        ClientResponse response = exchange(client, first, limits);
        ClientRequest second = proxyLogin.answer(client, first, response);
        return second == null ? response : exchange(client, second, limits);
    }

    private ClientResponse exchange(HttpClient client, ClientRequest request, Limits limits)
            throws IOException, InterruptedException {
        JdkExchange exchange =
                new JdkExchange(request, limits, uploadVersion.needsHttp1(client, request, limits.timeout()));
        // An interrupt is the only way to end HttpClient.send, which is faster than waiting for sendAsync.
        exchange.deadline.start(Thread.currentThread()::interrupt);
        Binary body = null;
        IOException fault = null;
        try {
            body = malformedHeads.cameFrom(request.uri())
                    ? awaitArrival(clientFor(client, request), exchange)
                    : awaitBody(clientFor(client, request), exchange);
        } catch (IOException e) {
            malformedHeads.note(request.uri(), e);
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

    private static Binary awaitBody(HttpClient client, JdkExchange exchange) throws IOException, InterruptedException {
        while (true) {
            try {
                return exchange.bodyOf(client.send(exchange.request, exchange));
            } catch (IOException e) {
                if (!exchange.foundNoFreeStream(e)) {
                    throw e;
                }
                Thread.sleep(FREE_STREAM_PAUSE.toMillis());
            } catch (IllegalArgumentException e) {
                // Without a cause it is about the request. With one, the JDK has met it on the way.
                if (e.getCause() == null) {
                    throw e;
                }
                throw new IOException(e.getMessage(), e.getCause());
            }
        }
    }

    private static Binary awaitArrival(HttpClient client, JdkExchange exchange)
            throws IOException, InterruptedException {
        start(client, exchange);
        try {
            return exchange.arrived.get();
        } catch (InterruptedException e) {
            exchange.arrived.cancel(true);
            Futures.whenDone(exchange.arrived, fault -> {}, RequestPayload::closeQuietly);
            throw e;
        } catch (ExecutionException e) {
            Throwable fault = Failures.unwrap(e);
            throw fault instanceof IOException known ? known : new IOException(fault.getMessage(), fault);
        }
    }

    /** Completes the future on a background thread that serves no other call, so a callback on it may block. */
    @Override
    public CompletableFuture<ClientResponse> sendAsync(ClientRequest request, Limits limits) {
        CompletableFuture<ClientResponse> result = new CompletableFuture<>();
        if (UploadVersion.isLarge(request)) {
            waitOnThread(() -> send(request, limits), () -> {}, result);
        } else if (WAITING_THREADS.tryAcquire()) {
            waitOnThread(() -> send(request, limits), WAITING_THREADS::release, result);
        } else {
            try {
                sendWithoutThread(request, limits, result);
            } catch (IOException e) {
                result.completeExceptionally(e);
            }
        }
        return result;
    }

    private static void waitOnThread(
            Callable<ClientResponse> send, Runnable afterwards, CompletableFuture<ClientResponse> result) {
        CompletableFuture<ClientResponse> outcome = new CompletableFuture<>();
        FutureTask<Boolean> interruptible = new FutureTask<>(() -> {
            try {
                return outcome.complete(send.call());
            } catch (Throwable e) {
                return outcome.completeExceptionally(e);
            }
        });
        Futures.whenDone(result, fault -> interruptible.cancel(true), response -> {});
        Futures.BACKGROUND.execute(() -> {
            interruptible.run();
            afterwards.run();
            Futures.whenDone(outcome, result::completeExceptionally, response -> deliver(response, result));
        });
    }

    private void sendWithoutThread(ClientRequest request, Limits limits, CompletableFuture<ClientResponse> result)
            throws IOException {
        HttpClient client = clients.get();
        ClientRequest first = proxyLogin.prepare(client, request);
        JdkExchange exchange = new JdkExchange(first, limits, false);
        exchange.deadline.start(() -> exchange.arrived.completeExceptionally(new TimeoutException()));
        Futures.whenDone(result, exchange.arrived::completeExceptionally, response -> {});
        Consumer<ClientResponse> onResponse = response -> {
            ClientRequest second = proxyLogin.answer(client, first, response);
            if (second == null) {
                deliver(response, result);
            } else {
                waitOnThread(() -> exchange(client, second, limits), () -> {}, result);
            }
        };
        Futures.whenDone(exchange.outcome(), result::completeExceptionally, onResponse);
        start(clientFor(client, request), exchange);
    }

    private static void start(HttpClient client, JdkExchange exchange) {
        if (exchange.arrived.isDone()) {
            return;
        }
        CompletableFuture<HttpResponse<Binary>> sent =
                Futures.attempt(() -> client.sendAsync(exchange.request, exchange::applyAsync));
        Futures.whenDoneInBackground(exchange.arrived, fault -> sent.cancel(true), body -> {});
        Consumer<Throwable> onFault = fault -> {
            if (exchange.foundNoFreeStream(fault)) {
                Futures.after(FREE_STREAM_PAUSE, () -> start(client, exchange));
            } else {
                MalformedHeads.closeAfter(fault, sent);
                exchange.arrived.completeExceptionally(fault);
            }
        };
        Futures.whenDone(sent, onFault, response -> exchange.arrived.complete(exchange.bodyOf(response)));
    }

    static void deliver(ClientResponse response, CompletableFuture<ClientResponse> result) {
        if (!result.complete(response)) {
            RequestPayload.closeQuietly(response.body());
        }
    }

    /** A client with an authenticator drops these headers (JDK-8326949), so their requests take a twin without it. */
    private HttpClient clientFor(HttpClient client, ClientRequest request) {
        return client.authenticator().isPresent() && ProxyLogin.hasOwnLogin(request) ? twinOf(client) : client;
    }

    private synchronized HttpClient twinOf(HttpClient client) {
        if (withoutAuthenticator == null) {
            HttpClient.Builder twin = HttpClient.newBuilder()
                    .version(client.version())
                    .sslContext(client.sslContext())
                    .sslParameters(client.sslParameters());
            client.proxy().ifPresent(twin::proxy);
            client.cookieHandler().ifPresent(twin::cookieHandler);
            client.connectTimeout().ifPresent(twin::connectTimeout);
            client.executor().ifPresent(twin::executor);
            withoutAuthenticator = twin.build();
        }
        return withoutAuthenticator;
    }
}
