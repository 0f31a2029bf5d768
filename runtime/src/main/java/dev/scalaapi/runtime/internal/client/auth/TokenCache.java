package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one access token, and has at most one request for the next under way. */
public final class TokenCache {
    private static final Duration LONGEST_MARGIN = Duration.ofSeconds(30);

    private final LongSupplier nanoTime;
    private final AtomicReference<@Nullable CompletableFuture<Held>> current = new AtomicReference<>();

    private record Held(TokenEndpoint.Grant grant, long renewAt) {}

    public TokenCache(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Each caller gets a future of its own, so that cancelling one does not fail the others. */
    public CompletableFuture<String> token(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        while (true) {
            CompletableFuture<Held> known = current.get();
            if (known != null && isUsable(known)) {
                return known.thenApply(held -> held.grant().accessToken());
            }
            CompletableFuture<Held> next = new CompletableFuture<>();
            if (current.compareAndSet(known, next)) {
                renew(next, fetch);
                return next.thenApply(held -> held.grant().accessToken());
            }
        }
    }

    /** Drops the token, unless another has already replaced it. */
    public void forget(String token) {
        CompletableFuture<Held> known = current.get();
        if (known != null
                && known.isDone()
                && !known.isCompletedExceptionally()
                && known.join().grant().accessToken().equals(token)) {
            current.compareAndSet(known, null);
        }
    }

    private boolean isUsable(CompletableFuture<Held> known) {
        return !known.isDone()
                || (!known.isCompletedExceptionally()
                        && nanoTime.getAsLong() - known.join().renewAt() < 0);
    }

    private void renew(CompletableFuture<Held> next, Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        long asked = nanoTime.getAsLong();
        Futures.whenDone(Futures.attempt(fetch), next::completeExceptionally, grant -> {
            long lifetime = Durations.bounded(grant.lifetime()).toNanos();
            next.complete(new Held(grant, asked + lifetime - Math.min(lifetime / 10, LONGEST_MARGIN.toNanos())));
        });
    }
}
