package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/**
 * The transport that a client gives a token provider. It also tells our own provider how long the client waits.
 *
 * @param logging adds the client's log, if it has one, to any transport
 */
public record TokenTransport(Transport inner, Duration timeout, UnaryOperator<Transport> logging) implements Transport {
    /** For a provider that is asked by other code than a client. */
    public static TokenTransport of(Transport given) {
        return given instanceof TokenTransport known
                ? known
                : new TokenTransport(given, Duration.ofSeconds(30), UnaryOperator.identity());
    }

    TokenTransport over(Transport other) {
        return new TokenTransport(other, timeout, logging);
    }

    @Override
    public CompletableFuture<ClientResponse> sendAsync(ClientRequest request, Limits limits) {
        return logging.apply(inner).sendAsync(request, limits);
    }
}
