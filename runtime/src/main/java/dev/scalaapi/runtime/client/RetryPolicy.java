package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.settings.Backoff;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a call is tried again. Only idempotent methods are, and only if their body can be read twice: after a fault of
 * the connection, a time-out, or the status 408, 429, 502, 503 or 504. Immutable.
 */
public final class RetryPolicy {
    private final Backoff backoff;

    private RetryPolicy(Backoff backoff) {
        this.backoff = backoff;
    }

    /** Up to this many attempts in all, with pauses that start at 200 ms and double up to 30 s. */
    public static RetryPolicy attempts(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a call needs at least one attempt, not " + count);
        }
        return new RetryPolicy(Backoff.upTo(count));
    }

    /**
     * Pauses start at {@code first} and double up to {@code longest}; each is cut by up to half at random. A {@code
     * Retry-After} header sets the pause instead, and ends the call if it asks for more than {@code longest}.
     */
    public RetryPolicy withBackoff(Duration first, Duration longest) {
        if (first.isNegative() || longest.compareTo(first) < 0) {
            throw new IllegalArgumentException("pauses cannot grow from " + first + " to " + longest);
        }
        return new RetryPolicy(new Backoff(
                backoff.attempts(), Durations.bounded(first), Durations.bounded(longest), backoff.statuses()));
    }

    /** Tries again after exactly these statuses. */
    public RetryPolicy withStatuses(int... statuses) {
        Set<Integer> all = IntStream.of(statuses).boxed().collect(Collectors.toUnmodifiableSet());
        return new RetryPolicy(new Backoff(backoff.attempts(), backoff.first(), backoff.longest(), all));
    }

    Backoff backoff() {
        return backoff;
    }

    @Override
    public String toString() {
        return "RetryPolicy(" + backoff.attempts() + " attempts)";
    }
}
