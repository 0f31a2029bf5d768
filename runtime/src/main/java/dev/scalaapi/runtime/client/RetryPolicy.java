package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.request.IdempotencyKey;
import dev.scalaapi.runtime.internal.client.settings.Backoff;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When a call is tried again, if its body can be read twice. Any method is if nothing was done: after no connection,
 * the status 408, 425 or 429, or a 503 with {@code Retry-After}. An idempotent method, or a call with {@linkplain
 * #withIdempotencyKey() a key}, also is after a broken connection, a time-out, or 502, 503 or 504. Immutable.
 */
public final class RetryPolicy {
    private final Backoff backoff;
    private final @Nullable String keyHeader;

    private RetryPolicy(Backoff backoff, @Nullable String keyHeader) {
        this.backoff = backoff;
        this.keyHeader = keyHeader;
    }

    /** Up to this many attempts in all, with pauses that start at 200 ms and double up to 30 s. */
    public static RetryPolicy attempts(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a call needs at least one attempt, not " + count);
        }
        return new RetryPolicy(Backoff.upTo(count), null);
    }

    /**
     * Pauses start at {@code first} and double up to {@code longest}; each is cut by up to half at random. A {@code
     * Retry-After} header sets the pause instead, and ends the call if it asks for more than {@code longest}.
     */
    public RetryPolicy withBackoff(Duration first, Duration longest) {
        if (first.isNegative() || longest.compareTo(first) < 0) {
            throw new IllegalArgumentException("pauses cannot grow from " + first + " to " + longest);
        }
        return new RetryPolicy(
                new Backoff(
                        backoff.attempts(), Durations.bounded(first), Durations.bounded(longest), backoff.statuses()),
                keyHeader);
    }

    /** Tries again after exactly these statuses, where the method makes that safe. */
    public RetryPolicy withStatuses(int... statuses) {
        Set<Integer> all = IntStream.of(statuses).boxed().collect(Collectors.toUnmodifiableSet());
        return new RetryPolicy(new Backoff(backoff.attempts(), backoff.first(), backoff.longest(), all), keyHeader);
    }

    /**
     * Gives each POST and PATCH a key of its own, the same in all its attempts, and tries it again as if it were
     * idempotent. The key goes in the header that the operation declares for it, or else in {@code Idempotency-Key}.
     * An argument for that header is the key. Use this only if the server honours such keys.
     */
    public RetryPolicy withIdempotencyKey() {
        return withIdempotencyKey(IdempotencyKey.USUAL);
    }

    /** The same, with this header where the operation declares none. */
    public RetryPolicy withIdempotencyKey(String header) {
        // Refuses a name that no header can have.
        Headers.of(header, "");
        return new RetryPolicy(backoff, header);
    }

    @Nullable
    String keyHeader() {
        return keyHeader;
    }

    Backoff backoff() {
        return backoff;
    }

    @Override
    public String toString() {
        return "RetryPolicy(" + backoff.attempts() + " attempts)";
    }
}
