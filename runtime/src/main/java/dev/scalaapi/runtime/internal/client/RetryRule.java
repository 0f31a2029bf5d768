package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.request.IdempotencyKey;
import dev.scalaapi.runtime.internal.client.settings.Backoff;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether one call can be tried again without the server acting on it twice. */
final class RetryRule {
    private static final Set<String> IDEMPOTENT = Set.of("GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY");

    private final Backoff backoff;
    private final @Nullable IdempotencyKey key;
    private boolean mayBeUnderWay;

    RetryRule(Backoff backoff, @Nullable IdempotencyKey key) {
        this.backoff = backoff;
        this.key = key;
    }

    /** The pause after this many attempts have failed, or null if there is to be no further one. */
    @Nullable
    Duration pause(int failed, String method, ClientResponse response) {
        if (response.status() == 409 && hasKey() && mayBeUnderWay && backoff.hasUsualStatuses()) {
            // That is what a server says while it still works on an earlier attempt with this key.
            return backoff.pause(failed, response.headers());
        }
        return allows(method, Backoff.saysNothingWasDone(response.status(), response.headers()))
                ? backoff.pause(failed, response.status(), response.headers())
                : null;
    }

    @Nullable
    Duration pause(int failed, String method, URI uri, IOException fault) {
        return allows(method, TransportFaults.sentNothing(uri, fault)) ? backoff.pause(failed) : null;
    }

    private boolean allows(String method, boolean nothingWasDone) {
        mayBeUnderWay |= !nothingWasDone;
        return nothingWasDone || IDEMPOTENT.contains(method) || hasKey();
    }

    private boolean hasKey() {
        return key != null && key.protects();
    }
}
