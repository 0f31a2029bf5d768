package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one access token, and waits for one request for the next at a time. */
public final class TokenCache {
    /** However patient the callers are, a request that takes longer is taken to hang. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private static final Duration LONGEST_MARGIN = Duration.ofSeconds(30);

    private final LongSupplier nanoTime;
    private final AtomicReference<@Nullable CompletableFuture<Held>> current = new AtomicReference<>();

    private record Held(TokenEndpoint.Grant grant, long renewAt) {}

    public TokenCache(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    public CompletableFuture<String> token(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        return token(fetch, LONGEST_WAIT);
    }

    /**
     * Each caller gets a future of its own, so that cancelling one does not fail the others. Once a caller has waited
     * in vain for {@code patience}, nobody waits for that request any more, and those who have time left make another.
     */
    public CompletableFuture<String> token(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch, Duration patience) {
        return within(patience, nanoTime.getAsLong(), fetch)
                .thenApply(held -> held.grant().accessToken());
    }

    private CompletableFuture<Held> within(
            Duration patience, long since, Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        CompletableFuture<Held> shared = shared(fetch);
        if (shared.isDone() && !shared.isCompletedExceptionally()) {
            return shared;
        }
        // Each request gets the whole time, or the callers of the last would give up on one after another.
        return Futures.within(Collections.min(List.of(patience, LONGEST_WAIT)), shared)
                .exceptionallyCompose(
                        fault -> fault instanceof TimeoutException && nanoTime.getAsLong() - since < patience.toNanos()
                                ? within(patience, since, fetch)
                                : CompletableFuture.failedFuture(fault));
    }

    private CompletableFuture<Held> shared(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        while (true) {
            CompletableFuture<Held> known = current.get();
            if (known != null && isUsable(known)) {
                return known;
            }
            CompletableFuture<Held> next = new CompletableFuture<>();
            if (current.compareAndSet(known, next)) {
                renew(next, fetch);
                return next;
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
            Held held = new Held(grant, asked + lifetime - Math.min(lifetime / 10, LONGEST_MARGIN.toNanos()));
            if (!next.complete(held)) {
                keepLate(held);
            }
        });
    }

    /** An endpoint may be only slow, and then its answer serves whoever asks now or next. */
    private void keepLate(Held held) {
        CompletableFuture<Held> known = current.get();
        if (known != null && !known.complete(held) && known.isCompletedExceptionally()) {
            current.compareAndSet(known, CompletableFuture.completedFuture(held));
        }
    }
}
