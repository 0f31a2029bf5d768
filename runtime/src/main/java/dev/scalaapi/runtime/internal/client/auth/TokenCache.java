package dev.scalaapi.runtime.internal.client.auth;

import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.http.Failures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one access token, and waits for one request for the next at a time. */
public final class TokenCache {
    /** However patient the callers are, a request that takes longer is taken to hang. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private static final Duration LEAST_FOR_SINGLE_USE = Duration.ofSeconds(2);
    private static final Duration LONGEST_MARGIN = Duration.ofSeconds(30);

    private final LongSupplier nanoTime;
    private final boolean isSingleUse;
    private final AtomicReference<@Nullable Request> current = new AtomicReference<>();

    private record Held(TokenEndpoint.Grant grant, long renewAt) {}

    private static final class Request extends CompletableFuture<Held> {
        /** The longest that any caller would wait for it, in nanoseconds. */
        final AtomicLong patience = new AtomicLong();
    }

    /** {@code isSingleUse} if a request spends a refresh token, which a server may revoke when it comes twice. */
    public TokenCache(LongSupplier nanoTime, boolean isSingleUse) {
        this.nanoTime = nanoTime;
        this.isSingleUse = isSingleUse;
    }

    /**
     * Each caller gets a future of its own, so that cancelling one does not fail the others. Once a caller has waited
     * in vain, nobody waits for that request any more, and those who have time left make another. A request for single
     * use is given up only by the most patient of its callers.
     */
    public CompletableFuture<String> token(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch, Duration timeout) {
        return within(timeout, nanoTime.getAsLong(), fetch)
                .thenApply(held -> held.grant().accessToken());
    }

    private CompletableFuture<Held> within(
            Duration timeout, long since, Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        Request shared = shared(fetch);
        if (shared.isDone() && !shared.isCompletedExceptionally()) {
            return shared;
        }
        // Each request gets the whole time, or the callers of the last would give up on one after another.
        long patience = Math.min(
                Math.max(timeout.toNanos(), isSingleUse ? LEAST_FOR_SINGLE_USE.toNanos() : 0), LONGEST_WAIT.toNanos());
        shared.patience.accumulateAndGet(patience, Math::max);
        return Futures.within(Duration.ofNanos(patience), shared.copy()).exceptionallyCompose(wrapped -> {
            Throwable fault = Failures.unwrap(wrapped);
            if (!isSingleUse || patience == shared.patience.get()) {
                shared.completeExceptionally(fault);
            }
            // A caller that has gone, or is about to, asks for nothing.
            boolean hasTimeLeft = nanoTime.getAsLong() - since < timeout.toNanos() / 10 * 9;
            return fault instanceof TimeoutException && hasTimeLeft
                    ? within(timeout, since, fetch)
                    : CompletableFuture.failedFuture(fault);
        });
    }

    private Request shared(Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch) {
        while (true) {
            Request known = current.get();
            if (known != null && isUsable(known)) {
                return known;
            }
            Request next = new Request();
            if (current.compareAndSet(known, next)) {
                renew(next, fetch);
                return next;
            }
        }
    }

    /** Drops the token, unless another has already replaced it. */
    public void forget(String token) {
        Request known = current.get();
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
        Request known = current.get();
        if (known != null && !known.complete(held) && known.isCompletedExceptionally()) {
            Request answered = new Request();
            answered.complete(held);
            current.compareAndSet(known, answered);
        }
    }
}
