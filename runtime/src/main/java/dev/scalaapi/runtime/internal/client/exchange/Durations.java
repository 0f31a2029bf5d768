package dev.scalaapi.runtime.internal.client.exchange;

import java.time.Duration;

/** Durations as time-outs use them. */
public final class Durations {
    private static final Duration CENTURY = Duration.ofDays(36_500);

    private Durations() {}

    /** Callers pass "for ever", which does not fit in nanoseconds. */
    public static Duration bounded(Duration duration) {
        return duration.compareTo(CENTURY) > 0 ? CENTURY : duration;
    }

    public static String words(Duration duration) {
        long millis = duration.toMillis();
        return millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
    }
}
