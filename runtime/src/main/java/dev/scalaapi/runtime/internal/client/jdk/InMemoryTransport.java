package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.EngineRequest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Hands to a server what the JDK's client would send, whatever the host. All else is as with the default transport, so a
 * test meets the same checks, limits and time-outs.
 */
public final class InMemoryTransport implements Transport {
    private final ApiHandler server;

    public InMemoryTransport(ApiHandler server) {
        this.server = server;
    }

    @Override
    public CompletableFuture<ClientResponse> sendAsync(ClientRequest request, Limits limits) {
        JdkExchange exchange = new JdkExchange(request, limits, false);
        Optional<StreamedUpload> upload = exchange.takeUpload();
        Runnable endUpload = () -> upload.ifPresent(StreamedUpload::close);
        CompletableFuture<ClientResponse> result = new CompletableFuture<>();
        exchange.deadline.start(() -> exchange.arrived.completeExceptionally(new TimeoutException()));
        Futures.whenDone(result, exchange.arrived::completeExceptionally, response -> {});
        Futures.whenDone(
                exchange.outcome(), result::completeExceptionally, response -> JdkTransport.deliver(response, result));

        CompletableFuture<EngineReply> answer =
                server.route(Sent.of(exchange.request)).answer();
        Consumer<Throwable> giveUp = fault -> {
            answer.cancel(true);
            endUpload.run();
        };
        Futures.whenDoneInBackground(exchange.arrived, giveUp, body -> {});
        Futures.whenDone(answer, exchange.arrived::completeExceptionally, reply -> {
            Futures.whenDone(exchange.arrived, fault -> reply.close(), body -> {});
            try {
                upload.ifPresent(StreamedUpload::throwAnyFault);
            } catch (RuntimeException ofTheCaller) {
                result.completeExceptionally(ofTheCaller);
                return;
            }
            Runnable end = () -> {
                reply.close();
                endUpload.run();
            };
            reply.body().subscribe(new Receiver(end, exchange.applyAsync(new Head(reply))));
        });
        return result;
    }

    private record Sent(String method, String target, Headers headers, Flow.Publisher<ByteBuffer> body)
            implements EngineRequest {
        static Sent of(HttpRequest request) {
            URI uri = request.uri();
            String path = uri.getRawPath().isEmpty() ? "/" : uri.getRawPath();
            HttpRequest.BodyPublisher body = request.bodyPublisher().orElseGet(HttpRequest.BodyPublishers::noBody);
            Headers headers = Headers.copyOf(request.headers().map()).updated("Host", uri.getRawAuthority());
            return new Sent(
                    request.method(),
                    uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery(),
                    body.contentLength() < 0
                            ? headers.added("Transfer-Encoding", "chunked")
                            : headers.added("Content-Length", String.valueOf(body.contentLength())),
                    body);
        }

        @Override
        public String remoteAddress() {
            return "127.0.0.1";
        }
    }

    private record Head(EngineReply reply) implements HttpResponse.ResponseInfo {
        @Override
        public int statusCode() {
            return reply.status();
        }

        @Override
        public HttpHeaders headers() {
            Headers all = reply.contentType()
                    .map(type -> reply.headers().added("Content-Type", type))
                    .orElse(reply.headers());
            if (reply.length().isPresent()) {
                all = all.added("Content-Length", String.valueOf(reply.length().getAsLong()));
            }
            return HttpHeaders.of(all.toMap(), (name, value) -> true);
        }

        @Override
        public HttpClient.Version version() {
            return HttpClient.Version.HTTP_1_1;
        }
    }

    /** Ends the exchange before the caller hears of its end, so that a test finds the request in the log. */
    private record Receiver(Runnable end, HttpResponse.BodySubscriber<Binary> caller)
            implements Flow.Subscriber<ByteBuffer> {
        @Override
        public void onSubscribe(Flow.Subscription given) {
            caller.onSubscribe(new Flow.Subscription() {
                @Override
                public void request(long count) {
                    given.request(count);
                }

                @Override
                public void cancel() {
                    given.cancel();
                    end.run();
                }
            });
        }

        @Override
        public void onNext(ByteBuffer bytes) {
            caller.onNext(List.of(bytes));
        }

        @Override
        public void onError(Throwable failure) {
            end.run();
            caller.onError(failure);
        }

        @Override
        public void onComplete() {
            end.run();
            caller.onComplete();
        }
    }
}
