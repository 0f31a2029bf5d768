package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.jdk.JdkTransport;
import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/**
 * Carries one request and its response. Redirects, retries and credentials are the client's work, not a transport's.
 * Implement it to use another HTTP library, or to answer calls in a test. It must be thread-safe.
 */
@FunctionalInterface
public interface Transport {
    /** The default: one pool of HTTP/1.1 connections for the whole JVM, which gives up connecting after 10 seconds. */
    static Transport shared() {
        return JdkTransport.shared();
    }

    /** Sends with a client that has your TLS settings, proxy or HTTP version. It must not follow redirects. */
    static Transport of(HttpClient client) {
        return JdkTransport.of(client);
    }

    /** Fails with an {@link IOException} if no response came. Cancelling the future should end the exchange. */
    CompletableFuture<ClientResponse> sendAsync(ClientRequest request, Limits limits);

    /** The same for a caller that waits. */
    default ClientResponse send(ClientRequest request, Limits limits) throws IOException, InterruptedException {
        CompletableFuture<ClientResponse> response = sendAsync(request, limits);
        try {
            return response.get();
        } catch (InterruptedException e) {
            response.cancel(true);
            throw e;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException fault) {
                throw fault;
            }
            throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
        }
    }

    /** What the client asks of a transport for one exchange. */
    interface Limits {
        /** See {@link ClientConfig#withTimeout}. */
        Duration timeout();

        /** See {@link ClientConfig#withStreamTimeout}. */
        Duration streamTimeout();

        /** A body that is read into memory can be cut off once it is longer than this. */
        int maxResponseBytes();

        /** Whether the body of such a response is to be handed over as a stream, before it has arrived. */
        boolean streams(int status, Headers headers);
    }
}
