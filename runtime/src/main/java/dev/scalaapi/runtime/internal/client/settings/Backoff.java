package dev.scalaapi.runtime.internal.client.settings;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.values.HttpDates;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How often, and after what pause, a call is tried again. */
public record Backoff(int attempts, Duration first, Duration longest, Set<Integer> statuses) {
    private static final Set<Integer> USUAL = Set.of(408, 425, 429, 502, 503, 504);
    private static final Pattern SECONDS = Pattern.compile("[0-9]+");
    private static final int MOST_DIGITS = 15;

    public static Backoff upTo(int attempts) {
        return new Backoff(attempts, Duration.ofMillis(200), Duration.ofSeconds(30), USUAL);
    }

    public boolean hasUsualStatuses() {
        return statuses.equals(USUAL);
    }

    /**
     * Whether the server says that it did not act on the request. RFC 9110 lets any method be repeated after 408 and
     * 421, and RFC 8470 after 425. A 503 that names no time may be from a proxy that has lost its server midway.
     */
    public static boolean saysNothingWasDone(int status, Headers headers) {
        return switch (status) {
            case 408, 421, 425, 429 -> true;
            case 503 ->
                headers.first("Retry-After").flatMap(Backoff::retryAfter).isPresent();
            default -> false;
        };
    }

    /** The pause after this many attempts have failed, or null if that was the last. */
    @Nullable
    public Duration pause(int failed) {
        if (failed >= attempts) {
            return null;
        }
        double millis = Math.min(Math.scalb((double) first.toMillis(), failed - 1), (double) longest.toMillis());
        return Duration.ofMillis((long) (millis * ThreadLocalRandom.current().nextDouble(0.5, 1)));
    }

    /** The same after a response, which may name the pause itself. */
    @Nullable
    public Duration pause(int failed, int status, Headers headers) {
        return statuses.contains(status) ? pause(failed, headers) : null;
    }

    /** The same whatever its status. */
    @Nullable
    public Duration pause(int failed, Headers headers) {
        if (failed >= attempts) {
            return null;
        }
        Optional<Duration> asked = headers.first("Retry-After").flatMap(Backoff::retryAfter);
        if (asked.isEmpty()) {
            return pause(failed);
        }
        return asked.get().compareTo(longest) > 0 ? null : asked.get();
    }

    private static Optional<Duration> retryAfter(String text) {
        if (SECONDS.matcher(text).matches()) {
            return Optional.of(Duration.ofSeconds(text.length() > MOST_DIGITS ? Long.MAX_VALUE : Long.parseLong(text)));
        }
        return HttpDates.parse(text)
                .map(time -> Duration.between(Instant.now(), time.toInstant()))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }
}
